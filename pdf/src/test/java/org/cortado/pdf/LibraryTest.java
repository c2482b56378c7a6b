package org.cortado.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The two back ends against each other, with the real LHAPDF library. */
class LibraryTest {
  @TempDir Path folder;

  @BeforeEach
  void needsTheLibrary() {
    RealLibrary.require();
  }

  private PdfSet open(Backend backend) {
    return TestSet.store(folder).open("Toy", backend);
  }

  @ParameterizedTest
  @CsvSource({
    "logcubic, continuation, 0",
    "logcubic, continuation, 1",
    "logcubic, nearest, 2",
    "log, continuation, 0",
    "linear, nearest, 0"
  })
  void everyMemberAgrees(String interpolator, String extrapolator, int forcePositive) {
    new TestSet()
        .with("Interpolator", interpolator)
        .with("Extrapolator", extrapolator)
        .with("ForcePositive", forcePositive)
        .write(folder);
    List<Pdf> java = open(Backend.JAVA).members();
    List<Pdf> library = open(Backend.LHAPDF).members();
    for (int member = 0; member < 5; member++) {
      assertThat(library.get(member).lhapdfId()).isEqualTo(TestSet.ID + member);
      assertSameDensities(java.get(member), library.get(member));
    }
  }

  @Test
  void tabulatedCouplingsAgree() {
    new TestSet().write(folder);
    assertSameCoupling(0.3);
  }

  @ParameterizedTest
  @CsvSource({
    "0, variable, 5",
    "1, variable, 5",
    "2, fixed, 4",
    "3, variable, 4",
    "4, variable, 6"
  })
  void analyticCouplingsAgree(int order, String scheme, int flavours) {
    coupling("analytic", order, scheme, flavours)
        .with("AlphaS_Lambda3", 0.339)
        .with("AlphaS_Lambda4", 0.296)
        .with("AlphaS_Lambda5", 0.213)
        .write(folder);
    assertSameCoupling(0.8);
  }

  /**
   * The scales are low because LHAPDF takes steps of 0.0005 GeV². It may take one long step with
   * the wrong flavours after a threshold, unless a knot is near, so each has one on both sides.
   */
  @ParameterizedTest
  @CsvSource({"2, fixed, 4, 1", "3, variable, 6, 1", "4, variable, 6, 1.5", "5, variable, 5, 1.2"})
  void solvedCouplingsAgree(int order, String scheme, int flavours, double thresholdOverMass) {
    TestSet set = coupling("ode", order, scheme, flavours).with("MZ", 7).with("AlphaS_MZ", 0.19);
    List<Double> knots = new ArrayList<>(List.of(1.05, 3.0, 14.0));
    Map.of("Down", 0.0, "Up", 0.0, "Strange", 0.0, "Charm", 1.3, "Bottom", 4.2, "Top", 8.0)
        .forEach(
            (quark, mass) -> {
              double threshold = mass * thresholdOverMass;
              set.with("M" + quark, mass).with("AlphaS_Threshold" + quark, threshold);
              if (mass > 0) {
                knots.addAll(List.of(threshold - 0.05, threshold, threshold, threshold + 0.05));
              }
            });
    knots.sort(null);
    set.with("AlphaS_Qs", knots).write(folder);
    Pdf java = open(Backend.JAVA).selected();
    Pdf library = open(Backend.LHAPDF).selected();
    knots.forEach(q -> CouplingTest.assertSolvedAsByLhapdf(java, q, library.alphaS(q)));
  }

  /** Where a subgrid has two Q knots, this interpolator of LHAPDF divides by zero. */
  @Test
  void theCubicInXAndQAgreesWhereTheLibraryHasAValue() {
    new TestSet().with("Interpolator", "cubic").write(folder);
    Pdf java = open(Backend.JAVA).selected();
    Pdf library = open(Backend.LHAPDF).selected();
    for (double q : new double[] {1.7, 2.5, 4, 12, 30, 100, 1500}) {
      assertThat(java.xf(21, 0.02, q) / library.xf(21, 0.02, q)).isCloseTo(1, within(1e-12));
    }
    assertThatThrownBy(() -> library.xf(21, 0.02, 6)).hasMessageContaining("java back end");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"blank lines", "dos", "gluon as 0", "no format", "odd header", "own coupling"})
  void unusualMemberFilesAgree(String oddity) throws IOException {
    TestSet.edit(
        TestSet.memberFile(new TestSet().write(folder), 0),
        text ->
            switch (oddity) {
              case "blank lines" -> text.replace("---\n", "---\n\n# note\n");
              case "dos" -> text.replace("\n", "\r\n");
              case "gluon as 0" -> text.replace("\n21 -4", "\n0 -4");
              case "no format" -> text.replace("Format: lhagrid1\n", "");
              case "odd header" -> "Empty:\nNested: {a: 1}\n" + text;
              default -> "AlphaS_Type: analytic\nAlphaS_Lambda5: 0.2\n" + text;
            });
    assertSameDensities(open(Backend.JAVA).selected(), open(Backend.LHAPDF).selected());
    assertSameCoupling(1);
  }

  @Test
  void threadsShareASet() {
    new TestSet().write(folder);
    PdfSet java = open(Backend.JAVA);
    PdfSet library = open(Backend.LHAPDF);
    List<CompletableFuture<Void>> jobs = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      int member = i % 3;
      jobs.add(
          CompletableFuture.runAsync(
              () -> assertSameDensities(java.member(member), library.member(member)),
              job -> new Thread(job).start()));
    }
    jobs.forEach(CompletableFuture::join);
  }

  @Test
  void whatWouldAbortTheLibraryIsCaughtFirst() throws IOException {
    Path set = new TestSet().write(folder);
    Pdf pdf = open(Backend.LHAPDF).selected();
    Files.delete(TestSet.memberFile(set, 0));
    assertThatThrownBy(() -> pdf.xf(21, 0.1, 10)).hasMessageContaining("removed during the run");
    new TestSet().with("MinLHAPDFVersion", 990000).write(folder);
    assertThatThrownBy(() -> open(Backend.LHAPDF)).hasMessageContaining("needs LHAPDF version");
    assertThatThrownBy(() -> TestSet.store(folder).open("cteq6l1", Backend.LHAPDF))
        .hasMessageContaining("cortado pdf export");
  }

  @Test
  void aHalfCopiedLibraryIsRefused() throws IOException {
    new TestSet().write(folder);
    byte[] whole = Files.readAllBytes(Path.of(System.getenv(RealLibrary.SETTING)));
    Path half = Files.write(folder.resolve("half.so"), Arrays.copyOf(whole, whole.length / 2));
    PdfStore store = new PdfStore(Map.of(RealLibrary.SETTING, half.toString()));
    assertThatThrownBy(() -> store.open(folder + "/Toy", Backend.LHAPDF))
        .hasMessageContaining("Cannot load the LHAPDF library " + half);
  }

  /** In a new process, with the library found through lhapdf-config. */
  @Test
  void theLibraryPrintsNothingAndLeavesNothing() throws Exception {
    new TestSet().write(folder);
    Path library = Path.of(System.getenv(RealLibrary.SETTING)).toAbsolutePath();
    Path config = folder.resolve("lhapdf-config");
    Files.writeString(
        config,
        "#!/bin/sh\ncase $1 in --libdir) echo '%s';; --datadir) echo '%s';; esac\n"
            .formatted(library.getParent(), folder));
    assertThat(config.toFile().setExecutable(true)).isTrue();
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + temporary,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().keySet().removeAll(List.of(RealLibrary.SETTING, "LHAPDF_DATA_PATH"));
    builder.environment().put("PATH", folder.toString());
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isZero();
    assertThat(out).isEqualTo("0.118");
    assertThat(temporary).isEmptyDirectory();
  }

  static final class Child {
    public static void main(String[] args) {
      Pdf pdf = Pdfs.open("Toy", Backend.LHAPDF).selected();
      System.out.print(CompletableFuture.supplyAsync(() -> pdf.alphaS(91)).join());
    }
  }

  private static TestSet coupling(String type, int order, String scheme, int flavours) {
    return new TestSet()
        .without("AlphaS_Qs", "AlphaS_Vals")
        .with("AlphaS_Type", type)
        .with("AlphaS_OrderQCD", order)
        .with("FlavorScheme", scheme)
        .with("NumFlavors", flavours);
  }

  private void assertSameCoupling(double lowest) {
    Pdf java = open(Backend.JAVA).selected();
    Pdf library = open(Backend.LHAPDF).selected();
    for (double q = lowest; q < 1e4; q *= 1.03) {
      assertThat(java.alphaS(q) / library.alphaS(q)).as("Q = %s", q).isCloseTo(1, within(1e-12));
    }
  }

  private static void assertSameDensities(Pdf java, Pdf library) {
    SplittableRandom random = new SplittableRandom(java.member());
    for (int i = 0; i < 1000; i++) {
      double x = i % 50 == 0 ? 1 : Math.pow(10, random.nextDouble(-6, 0));
      double q = i % 9 == 0 ? TestSet.Q[i % 4][0] : Math.pow(10, random.nextDouble(-0.3, 4));
      int pdg = i % 10 == 1 ? 22 : random.nextInt(-6, 7);
      double expected = library.xf(pdg, x, q);
      assertThat(java.xf(pdg, x, q))
          .as("parton %s at x = %s, Q = %s", pdg, x, q)
          .isCloseTo(expected, within(1e-9 * Math.abs(expected) + 1e-14));
    }
  }
}
