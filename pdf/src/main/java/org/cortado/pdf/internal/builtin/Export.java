package org.cortado.pdf.internal.builtin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.cortado.pdf.internal.coupling.Coupling;
import org.cortado.pdf.internal.format.GridWriter;
import org.cortado.pdf.internal.format.SetFiles;
import org.cortado.pdf.internal.grid.PdfGrid;
import org.cortado.pdf.internal.install.Staging;

/** Writes the built-in set in LHAPDF's format: the very grid that is used, and α_s as a table. */
public final class Export {
  private static final String INFO =
      """
      SetDesc: "%s"
      SetIndex: %s
      Authors: J. Pumplin, D.R. Stump, J. Huston, H.L. Lai, P. Nadolsky, W.K. Tung
      Reference: hep-ph/0201195
      Format: lhagrid1
      DataVersion: 1
      NumMembers: 1
      Particle: 2212
      Flavors: %s
      OrderQCD: 0
      FlavorScheme: variable
      NumFlavors: 5
      ErrorType: hessian
      Interpolator: logcubic
      Extrapolator: continuation
      ForcePositive: 1
      XMin: %s
      XMax: 1
      QMin: %s
      QMax: %s
      MZ: %s
      MUp: 0
      MDown: 0
      MStrange: 0
      MCharm: %s
      MBottom: %s
      MTop: 180
      AlphaS_MZ: %s
      AlphaS_OrderQCD: 0
      AlphaS_Type: ipol
      AlphaS_Qs: %s
      AlphaS_Vals: %s
      """;

  private Export() {}

  /** Makes the set's folder in a parent folder, and returns it. */
  public static Path write(Path parent, boolean replace) {
    try (Staging staging = new Staging(parent, replace)) {
      Path folder = staging.begin(Cteq6l1.NAME);
      PdfGrid grid = Cteq6l1.grid();
      Files.writeString(folder.resolve(Cteq6l1.NAME + ".info"), info(grid));
      GridWriter.write(grid, folder.resolve(SetFiles.memberFileName(Cteq6l1.NAME, 0)));
      return staging.commit(Cteq6l1.NAME);
    } catch (IOException e) {
      throw Staging.cannotWrite(parent, e);
    }
  }

  private static String info(PdfGrid grid) {
    Coupling alphaS = new OneLoopCoupling();
    double[] scales = Cteq6l1.scales(60, 200);
    return INFO.formatted(
        Cteq6l1.DESCRIPTION,
        Cteq6l1.ID,
        Cteq6l1.FLAVOURS,
        grid.x()[0],
        Cteq6l1.INPUT_SCALE,
        Cteq6l1.LARGEST_SCALE,
        Cteq6l1.Z_MASS,
        Cteq6l1.INPUT_SCALE,
        Cteq6l1.BOTTOM_MASS,
        Cteq6l1.ALPHA_S_AT_Z,
        Arrays.toString(scales),
        Arrays.toString(Arrays.stream(scales).map(q -> alphaS.at(q * q)).toArray()));
  }
}
