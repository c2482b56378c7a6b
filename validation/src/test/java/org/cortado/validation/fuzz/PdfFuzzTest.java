package org.cortado.validation.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.cortado.pdf.Backend;
import org.cortado.pdf.Pdf;
import org.cortado.pdf.PdfException;
import org.cortado.pdf.PdfSet;
import org.cortado.pdf.PdfStore;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PdfFuzzTest {
  private static final String COMMON =
      """
      SetDesc: "A toy"
      Format: lhagrid1
      NumMembers: 1
      Flavors: [21, 2]
      ErrorType: hessian+as
      ErrorConfLevel: 90
      """;
  private static final String MASSES = "MZ: 91.2\nMCharm: 1.3\nMBottom: 4.5\nMTop: 173\n";
  private static final String INFO =
      COMMON
          + "AlphaS_Type: ipol\nAlphaS_Qs: [1, 4, 4, 9, 99]\nAlphaS_Vals: [.4, .3, .3, .2, .1]\n";
  private static final String GRID =
      "PdfType: central\nForcePositive: 1\n---\n"
          + ("1e-4 1e-2 0.5 1\n1 4\n21 2\n" + "2.5 1e-1\n".repeat(8) + "---\n")
          + ("1e-4 1e-2 0.5 1\n4 9 50 99\n21 2\n" + "3 -0.2\n".repeat(16) + "---\n");

  @TempDir static Path folder;

  static Stream<Arguments> infos() {
    return Inputs.of(
        INFO,
        INFO + "Interpolator: linear\nExtrapolator: nearest\nQMax: 99\nNumFlavors: 4\n",
        COMMON + MASSES + "AlphaS_Type: ode\nAlphaS_OrderQCD: 2\nAlphaS_MZ: 0.118\n",
        COMMON + MASSES + "AlphaS_Type: analytic\nAlphaS_OrderQCD: 1\nAlphaS_Lambda5: 0.2\n");
  }

  static Stream<Arguments> grids() {
    return Inputs.of(GRID);
  }

  @MethodSource("infos")
  @FuzzTest(maxDuration = Inputs.DURATION)
  void infoFile(byte[] input) throws IOException {
    open(Inputs.text(input), GRID);
  }

  @MethodSource("grids")
  @FuzzTest(maxDuration = Inputs.DURATION)
  void gridFile(byte[] input) throws IOException {
    open(INFO, Inputs.text(input));
  }

  private static void open(String info, String grid) throws IOException {
    Path files = Files.createDirectories(folder.resolve("Toy"));
    Files.writeString(files.resolve("Toy.info"), info);
    Files.writeString(files.resolve("Toy_0000.dat"), grid);
    try {
      PdfSet set =
          new PdfStore(Map.of("LHAPDF_DATA_PATH", folder + "::")).open("Toy", Backend.JAVA);
      set.flavourWarnings(5);
      Pdf pdf = set.selected();
      for (double q : new double[] {0.5, 4, 30, 1e4}) {
        pdf.alphaS(q);
        pdf.xf(21, 1e-6, q);
        pdf.xf(2, 0.3, q);
      }
      set.uncertainty(new double[set.size()]);
    } catch (PdfException refused) {
      assertThat(refused).hasMessageContaining("Toy");
    }
  }
}
