package org.cortado.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeCommandTest {
  private static final String INCOMING = "500 0 0 500\n500 0 0 -500\n";
  private static final String POINTS =
      INCOMING + "500 500 0 0\n500 -500 0 0\n\n" + INCOMING + "500 0 400 300\n500 0 -400 -300\n";

  /** The textbook's (9/2) g⁴ (3 − tu/s² − su/t² − st/u²) at s = 1, halved for identical gluons. */
  private static double gluons(double cosine) {
    double t = -(1 - cosine) / 2;
    double u = -(1 + cosine) / 2;
    return Math.pow(4 * Math.PI * 0.118, 2) * 2.25 * (3 - t * u - u / (t * t) - t / (u * u));
  }

  @Test
  void printsOneNumberForEachPoint(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("points.txt"), POINTS);
    Invocation run =
        Invocation.of("me", "-p", "g g > g g", "--set", "alpha_s=0.118", "--momenta", file);
    List<Double> values = run.succeeded().out().lines().map(Double::valueOf).toList();
    assertThat(values).hasSize(2);
    assertThat(values.get(0)).isCloseTo(gluons(0), withinPercentage(1e-9));
    assertThat(values.get(1)).isCloseTo(gluons(0.6), withinPercentage(1e-9));
  }

  @Test
  void couplingRunsAsThatOfTheCardsPdf(@TempDir Path directory) throws IOException {
    Invocation.of("pdf", "export", "--dir", directory).succeeded();
    Path set = directory.resolve("cteq6l1");
    Path info = set.resolve("cteq6l1.info");
    Files.writeString(
        info,
        Files.readString(info).replaceAll("(?m)^AlphaS_(Type|Qs|Vals):.*\n", "")
            + "AlphaS_Type: ipol\nAlphaS_Qs: [1, 10, 100, 10000]\nAlphaS_Vals: [0.118, 0.118, 0.118, 0.118]\n");
    Invocation run =
        Invocation.withInput(
            POINTS, "me", "-p", "g g > g g", "--set", "pdf=" + set, "--momenta", "-");
    assertThat(Double.parseDouble(run.succeeded().out().lines().findFirst().orElseThrow()))
        .isCloseTo(gluons(0), withinPercentage(1e-9));
  }

  /**
   * Gluons that keep equal helicities have s⁴ where the sum has 2 (s⁴ + t⁴ + u⁴), and no average is
   * taken.
   */
  @Test
  void polarisedGluonsGiveTheirPartOfTheSum() {
    Invocation run =
        Invocation.withInput(
            POINTS, "me", "-p", "g{+} g{+} > g{+} g{+}", "--set=alpha_s=0.118", "--momenta", "-");

    assertThat(Double.parseDouble(run.succeeded().out().lines().findFirst().orElseThrow()))
        .isCloseTo(4 * gluons(0) / (2 * (1 + 2 * Math.pow(0.5, 4))), withinPercentage(1e-9));
  }

  @Test
  void badPointPrintsNoNumberAtAll() {
    String points = POINTS.replace("500 0 400 300", "500 0 400 301");
    Invocation.withInput(points, "me", "-p", "g g > g g", "--set=alpha_s=0.118", "--momenta", "-")
        .refused("stdin, line 8", "mass shell");
    Invocation.of("me", "-p", "g g > g g", "--momenta", "absent.txt").refused("does not exist");
    Invocation.of("me", "-p", "g g > g g").refused("--momenta");
  }
}
