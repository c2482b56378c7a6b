package org.cortado.pdf.internal.builtin;

import java.util.Arrays;
import java.util.List;
import org.cortado.pdf.Pdf;
import org.cortado.pdf.internal.coupling.Coupling;
import org.cortado.pdf.internal.grid.Extrapolation;
import org.cortado.pdf.internal.grid.GridPdf;
import org.cortado.pdf.internal.grid.GridRules;
import org.cortado.pdf.internal.grid.Interpolation;
import org.cortado.pdf.internal.grid.MemberLabel;
import org.cortado.pdf.internal.grid.PdfGrid;
import org.cortado.pdf.internal.set.AbstractSet;
import org.cortado.pdf.internal.set.SetFacts;

/** The built-in set: CTEQ6L1 (hep-ph/0201195), evolved from its input onto an ordinary grid. */
public final class Cteq6l1 extends AbstractSet {
  public static final String NAME = "cteq6l1";
  public static final int ID = 10042;

  static final String DESCRIPTION =
      "CTEQ6L1, a leading-order fit with one-loop alpha_s, evolved by Cortado from its input";
  static final double INPUT_SCALE = 1.3;
  static final double BOTTOM_MASS = 4.5;
  static final double Z_MASS = 91.188;
  static final double ALPHA_S_AT_Z = 0.129783;
  static final double LARGEST_SCALE = 1e5;

  static final List<Integer> FLAVOURS = List.of(-5, -4, -3, -2, -1, 1, 2, 3, 4, 5, 21);
  // These are the numbers of knots in Q. Far fewer would make the cubic interpolation coarse, and
  // more cost memory.
  private static final int KNOTS_BELOW_BOTTOM = 16;
  private static final int KNOTS_ABOVE_BOTTOM = 48;

  public Cteq6l1(int selected) {
    super(
        new SetFacts(NAME, DESCRIPTION, "built in", ID, 1, "hessian", SetFacts.ONE_SIGMA),
        selected);
  }

  @Override
  protected Pdf load(int member) {
    return new GridPdf(new MemberLabel(NAME, 0, ID), grid(), rules(), new OneLoopCoupling());
  }

  private static GridRules rules() {
    return new GridRules(Interpolation.LOGCUBIC, Extrapolation.CONTINUATION, 0);
  }

  /** The grid that the build has stored. Classes that were compiled without Maven evolve it. */
  static PdfGrid grid() {
    return StoredEvolution.read().orElseGet(Cteq6l1::evolve);
  }

  /** The knots, with densities of zero. */
  static PdfGrid emptyGrid() {
    double[] x = Arrays.copyOf(FractionKnots.all(), FractionKnots.COUNT + 1);
    x[FractionKnots.COUNT] = 1;
    return new PdfGrid(x, scales(KNOTS_BELOW_BOTTOM, KNOTS_ABOVE_BOTTOM), FLAVOURS);
  }

  static PdfGrid evolve() {
    PdfGrid grid = emptyGrid();
    double[] x = FractionKnots.all();
    double[] q = grid.q();
    SplittingMatrices matrices = new SplittingMatrices(x);
    double[][] f = InputDensities.at(x);
    for (int flavours = 4; flavours <= 5; flavours++) {
      int first = flavours == 4 ? 0 : KNOTS_BELOW_BOTTOM;
      int last = (flavours == 4 ? KNOTS_BELOW_BOTTOM : q.length) - 1;
      Evolution evolution = new Evolution(matrices, flavours, f, time(flavours, q[first], q[last]));
      for (int iq = first; iq <= last; iq++) {
        f = evolution.at(time(flavours, q[first], q[iq]));
        for (Parton parton : Parton.values()) {
          store(grid, parton.pdg, iq, f[parton.slot]);
          if (parton.standsForAntiquarkToo()) {
            store(grid, -parton.pdg, iq, f[parton.slot]);
          }
        }
      }
    }
    return grid;
  }

  /** Two subgrids that meet at the bottom mass, each with equal steps in ln ln(Q / 0.2 GeV). */
  static double[] scales(int below, int above) {
    double[] q = new double[below + above];
    space(q, 0, below, INPUT_SCALE, BOTTOM_MASS);
    space(q, below, above, BOTTOM_MASS, LARGEST_SCALE);
    return q;
  }

  private static void space(double[] q, int first, int count, double from, double to) {
    double start = StrictMath.log(from / 0.2);
    double ratio = StrictMath.log(to / 0.2) / start;
    for (int i = 1; i < count - 1; i++) {
      q[first + i] = 0.2 * StrictMath.exp(start * StrictMath.pow(ratio, i / (count - 1.0)));
    }
    q[first] = from;
    q[first + count - 1] = to;
  }

  /** The evolution variable s of {@link Evolution} between two scales. */
  private static double time(int flavours, double from, double to) {
    Coupling alphaS = new OneLoopCoupling();
    double ratio = alphaS.at(from * from) / alphaS.at(to * to);
    return 2 / OneLoopCoupling.beta0(flavours) * StrictMath.log(ratio);
  }

  private static void store(PdfGrid grid, int pdg, int iq, double[] f) {
    int column = FLAVOURS.indexOf(pdg);
    for (int ix = 0; ix < f.length; ix++) {
      grid.set(column, ix, iq, f[ix]);
    }
  }
}
