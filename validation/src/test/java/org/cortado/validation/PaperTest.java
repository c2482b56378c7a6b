package org.cortado.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cortado.validation.paper.PaperRow;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One cheap row of most of the paper's tables, and the command that computes them all. */
class PaperTest {
  @ParameterizedTest
  @ValueSource(strings = {"p p > b b~ j", "p p > e- e+ j", "p p > a a", "p p > a j"})
  void rowsAgree(String process) {
    Measurement ours = Runs.crossSection(Runs.mc4lhc(process), 0.005);
    assertThat(ours.relativeError()).isLessThanOrEqualTo(0.005);
    assertThat(PaperRow.of(process).distance(ours)).as("%s", ours).isLessThan(Checks.SIGMAS);
  }

  @Test
  void eitherGeneratorCountsAndThePdfAddsItsError() {
    PaperRow row = PaperRow.of("p p > e+ ve 3j");
    assertThat(row.distance(Measurement.exact(185.2))).isZero();
    assertThat(row.distance(new Measurement(180, 1)))
        .isCloseTo(3 / Math.sqrt(1 + 0.36 + Math.pow(0.003 * 183, 2)), within(1e-9));
  }

  @Test
  void commandFillsTheManualAndResumes(@TempDir Path root) throws IOException {
    Path page = Files.createDirectory(root.resolve("docs")).resolve("validation.md");
    Files.writeString(
        page, "before\n<!-- cross-sections -->\nold\n<!-- end of cross-sections -->\nafter\n");
    String[] command = {"paper", "--jets=0", "--only=p p > t t~", "--root=" + root};
    ValidationMain.execute(command);
    assertThat(page)
        .content()
        .contains("before", "| p p > t t~ | 7", "after")
        .doesNotContain("old", "Budget");
    Path csv = root.resolve("validation/results/cross-sections.csv");
    String edited = Files.readString(csv).replace(",agrees,", ",DISAGREES,");
    Files.writeString(csv, edited);
    assertThat(ValidationMain.execute(command)).isEqualTo(1);
    assertThat(csv).hasContent(edited);
    assertThat(ValidationMain.execute("paper", "--only=nothing", "--root=" + root)).isEqualTo(2);
  }
}
