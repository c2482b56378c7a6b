package org.cortado.generator.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheInit;
import org.cortado.lhe.LheParticle;
import org.cortado.lhe.LheReader;
import org.cortado.lhe.VariationWeights;
import org.cortado.lhe.WeightGroup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class ReportTest {
  @TempDir Path folder;

  private static Object at(Object json, Object... path) {
    Object node = json;
    for (Object step : path) {
      node =
          step instanceof Integer index
              ? ((List<?>) node).get(index)
              : ((Map<?, ?>) node).get(step);
    }
    return node;
  }

  private static double[] numbers(Object json, Object... path) {
    return ((List<?>) at(json, path))
        .stream().mapToDouble(n -> ((Number) n).doubleValue()).toArray();
  }

  private static Map<Object, Object> plots(Path... files) {
    Object json =
        new Load(LoadSettings.builder().build()).loadFromString(Report.of(List.of(files)).data());
    return ((List<?>) at(json, "plots"))
        .stream().collect(Collectors.toMap(plot -> at(plot, "title"), plot -> plot));
  }

  @Test
  void binsHoldTheCrossSectionWithErrorsAndBands() {
    // The first file has more events than the preview that chooses the axes, so that later events
    // are tested too.
    Map<Object, Object> plots =
        plots(
            DijetFiles.write(folder.resolve("a.lhe"), 1, 6250, 200),
            DijetFiles.write(folder.resolve("b.lhe"), 2, 10, 50));
    assertThat(plots)
        .containsKey("Leading jet η")
        .doesNotContainKeys("Third jet pT", "Missing pT", "Δφ of the two leading jets");
    Object plot = plots.get("Leading jet pT");
    double[] edges = numbers(plot, "edges");
    double width = edges[1] - edges[0];
    assertThat(edges[0]).isEqualTo(25);
    Map<String, Double> firstBin =
        Map.of("value", 20.0, "error", 20.0 / 25, "scaleLow", 16.0, "scaleHigh", 26.0, "pdf", 2.0);
    firstBin.forEach(
        (key, pb) ->
            assertThat(numbers(plot, "series", 0, key)[0] * width)
                .as(key)
                .isCloseTo(pb, within(1e-5)));
    assertThat(Arrays.stream(numbers(plot, "series", 0, "value")).sum() * width)
        .isCloseTo(200, within(1e-4));
    assertThat(Arrays.stream(numbers(plot, "series", 1, "value")).sum() * width)
        .isCloseTo(50, within(1e-4));
    assertThat(
            Arrays.stream(numbers(plots.get("Weight spectrum"), "series", 0, "value"))
                .filter(x -> x > 0))
        .containsExactly(1.0);
  }

  @Test
  void unitWeightsAreNormalisedToTheDeclaredCrossSection() throws IOException {
    String text = Files.readString(DijetFiles.write(folder.resolve("a.lhe"), 1, 10, 1));
    Object plot =
        plots(
                Files.writeString(
                    folder.resolve("b.lhe"), text.replace("4 1\n1 1.5 1 1", "3 1\n70 1.5 1 1")))
            .get("Leading jet pT");
    double[] edges = numbers(plot, "edges");
    assertThat(Arrays.stream(numbers(plot, "series", 0, "value")).sum() * (edges[1] - edges[0]))
        .isCloseTo(70, within(1e-4));
  }

  @Test
  void tablesGiveTheTotalsAndKeepTextAsText() {
    String html =
        Report.of(List.of(DijetFiles.write(folder.resolve("<i>.lhe"), 1, 20, 200))).html();
    assertThat(html)
        .contains(
            "<h1>p p &gt; j j</h1>",
            "200.0 ± 1.5 pb",
            "+30.0% -20.0%",
            "± 10.0% (3 replicas)",
            "&amp;amp; $1 {{data}}")
        .containsSubsequence("g g &gt; g g", "150.0 ± 1.0", "75%", "50.00 ± 0.50", "25%")
        .doesNotContain("<b id", "<i>", " src=", " href=")
        .hasSizeLessThan(150_000);
  }

  @Test
  void observablesOfAKnownEvent() {
    EventView event =
        new EventView(
            new LheEvent(
                1,
                1,
                80,
                1,
                1,
                List.of(
                    new LheParticle(2, -1, 0, 0, 0, 0, 0, 0, 100, 100, 0, 0, 9),
                    new LheParticle(21, -1, 0, 0, 0, 0, 0, 0, -25, 25, 0, 0, 9),
                    new LheParticle(1, 1, 1, 2, 0, 0, 0, 12, 0, 12, 0, 0, 9),
                    new LheParticle(21, 1, 1, 2, 0, 0, 40, 0, -30, 50, 0, 0, 9),
                    new LheParticle(-11, 1, 1, 2, 0, 0, 9, 0, 0, 9, 0, 0, 9),
                    new LheParticle(12, 1, 1, 2, 0, 0, -16, 0, 0, 16, 0, 0, 9))),
            Map.of());
    Map<String, Double> values =
        PlottedQuantities.all().stream()
            .collect(Collectors.toMap(PlottedQuantity::title, o -> o.value().applyAsDouble(event)));
    Map.of(
            "Leading jet pT",
            40.0,
            "Second jet pT",
            12.0,
            "Leading jet η",
            -Math.log(2),
            "Mass of the two leading jets",
            Math.sqrt(1200),
            "ΔR of the two leading jets",
            Math.hypot(Math.log(2), Math.PI / 2),
            "Missing pT",
            16.0,
            "mT of the leading lepton and missing pT",
            24.0,
            "HT, the sum of transverse masses",
            77.0,
            "Partonic energy √ŝ",
            100.0,
            "Rapidity of the collision",
            Math.log(2))
        .forEach(
            (title, value) ->
                assertThat(values.get(title)).as(title).isCloseTo(value, within(1e-12)));
    assertThat(values.get("Third jet pT")).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"hessian, 5", "symmhessian, 7.745967", "replicas, 4.123106"})
  void pdfErrorsFollowTheKindOfSet(String combine, double expected) {
    WeightTotals totals = new WeightTotals(5);
    totals.add(new LheEvent(1, 10, 1, 1, 1, List.of(), VariationWeights.of(10, 15, 9, 15, 7)));
    // Pairs give 3² + 4², shifts 5² + 1² + 5² + 3², and replicas a variance of 51 / 3.
    assertThat(new Uncertainties(List.of(WeightGroup.pdfMembers(1, 5, combine))).pdf(totals))
        .isCloseTo(expected, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"-4, 5, 0.1", "4, 5, 0.025", "-4, 4000, 20"})
  void weightsOfBothSignsAreNotRescaledByTheirNoisySum(
      int strategy, double crossSection, double picobarnsPerWeight) {
    try (LheReader reader = LheReader.open(DijetFiles.write(folder.resolve("a.lhe"), 1, 10, 100))) {
      LheInit.Beam beam = reader.init().first();
      LheInit init =
          new LheInit(
              beam, beam, strategy, List.of(new LheInit.ProcessInfo(crossSection, 1, 100, 1)));
      ReportedFile file = new ReportedFile("a", reader.header(), init, List.of());
      for (int i = 0; i < 10; i++) {
        file.add(Objects.requireNonNull(reader.next()).scaled(i < 6 ? 1 : -1));
      }
      assertThat(file.picobarnsPerWeight()).isCloseTo(picobarnsPerWeight, within(1e-12));
    }
  }
}
