package org.cortado.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.sampling.Integral;
import org.cortado.generator.summary.CpuTimes;
import org.cortado.generator.summary.CrossSectionTable;
import org.cortado.generator.summary.NamedCrossSection;
import org.cortado.generator.summary.RunMethod;
import org.cortado.generator.summary.SampleCounts;
import org.cortado.generator.summary.Summary;
import org.cortado.generator.summary.UncertaintyBand;
import org.junit.jupiter.api.Test;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class SummaryTest {
  private static final String ODD_NAME = "a \"b\\c\t.lhe";

  private final Summary summary =
      new Summary(
          new CrossSectionTable(
              new Integral(200, 0.456),
              List.of(
                  new NamedCrossSection("u u~ > t t~", 50, 0.1),
                  new NamedCrossSection("g g > t t~", 150, 1)),
              List.of(),
              List.of(new UncertaintyBand("scale", 40, 60))),
          new SampleCounts(1000, 8000, 9000, 0.001, 990),
          new CpuTimes(3, 0.5),
          new RunMethod(42, "csi", 8),
          List.of(Path.of(ODD_NAME)),
          List.of());

  @Test
  void citationsNameTheMethodAndThePdfIfThereIsOne() {
    assertThat(Citations.of(RunCard.parse("process: p p > z")))
        .contains("Please cite", "arXiv:0808.3674", "hep-ph/0201195");
    assertThat(Citations.of(RunCard.parse("process: p p > z\npdf: CT18LO"))).contains("CT18LO");
    assertThat(Citations.of(RunCard.parse("process: e- e+ > z h\nenergy: 250")))
        .doesNotContain("PDF");
  }

  @Test
  void tableShowsTheLargestSubprocessFirst() {
    assertThat(SummaryTable.of(summary))
        .containsSubsequence(
            "200.00 +- 0.46 pb",
            "+60.0 -40.0 pb (+30.0% -20.0%)",
            "12.5% of 8000 trials",
            "2000 events per second",
            "g g > t t~",
            "75.0%",
            "u u~ > t t~");
  }

  /** A YAML parser reads the summary, since JSON is a subset of YAML 1.2. */
  @Test
  void jsonReadsBack() {
    Object json = new Load(LoadSettings.builder().build()).loadFromString(SummaryJson.of(summary));
    assertThat(json)
        .asInstanceOf(MAP)
        .containsKeys("overweight_fraction", "setup_cpu_s", "generation_cpu_s", "version")
        .containsAllEntriesOf(Map.of("events", 1000, "trials", 8000, "simd_lanes", 8, "seed", 42))
        .containsEntry("cross_section_pb", 200.0)
        .containsEntry("error_pb", 0.456)
        .containsEntry("efficiency", 0.125)
        .containsEntry("files", List.of(ODD_NAME));
  }

  @Test
  void valuesAreRoundedToTheirErrors() {
    assertThat(Formats.measured(3.31e8, 4.2e5)).isEqualTo("(3.3100 +- 0.0042)e8");
    assertThat(Formats.measured(1.234e-5, 5.6e-7)).isEqualTo("(1.234 +- 0.056)e-5");
    assertThat(Formats.measured(5432.1, 123)).isEqualTo("5432 +- 123");
    assertThat(Formats.measured(2.5, 0)).startsWith("2.500000 +- 0");
  }
}
