package org.cortado.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheParticle;
import org.cortado.validation.sample.EventObservables;
import org.cortado.validation.sample.FourMomentum;
import org.cortado.validation.sample.ReadSample;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Compares samples with distributions from Comix and AmpliCol; shapes.yaml says which. */
final class Shapes {
  private Shapes() {}

  /**
   * The χ² of each distribution, converted to standard deviations by Wilson and Hilferty's formula.
   */
  static Map<String, Double> deviations(ReadSample sample, String process) {
    Map<?, ?> all =
        (Map<?, ?>)
            new Load(LoadSettings.builder().build())
                .loadFromInputStream(Shapes.class.getResourceAsStream("shapes.yaml"));
    Map<?, ?> histograms = (Map<?, ?>) ((Map<?, ?>) all.get(process)).get("histograms");
    Map<String, Double> deviations = new LinkedHashMap<>();
    histograms.forEach(
        (name, reference) ->
            deviations.put((String) name, deviation(sample, (String) name, (Map<?, ?>) reference)));
    return deviations;
  }

  static void assertMatch(ReadSample sample, String process) {
    assertThat(deviations(sample, process))
        .hasSizeGreaterThan(4)
        .allSatisfy((name, deviation) -> assertThat(deviation).as(name).isLessThan(Checks.SIGMAS));
  }

  private static double deviation(ReadSample sample, String name, Map<?, ?> reference) {
    double[] edges = numbers(reference, "edges");
    double[] differences = numbers(reference, "share");
    double[] variances = numbers(reference, "variance");
    double total = sample.weights().sum();
    for (LheEvent event : sample.events()) {
      int place = Arrays.binarySearch(edges, observable(name, event));
      int bin = place < 0 ? -place - 1 : place + 1;
      differences[bin] -= event.weight() / total;
      variances[bin] += Math.pow(event.weight() / total, 2);
    }
    double chiSquared =
        IntStream.rangeClosed(0, edges.length)
            .mapToDouble(bin -> differences[bin] * differences[bin] / variances[bin])
            .sum();
    double spread = 2.0 / (9 * edges.length);
    return (Math.cbrt(chiSquared / edges.length) - 1 + spread) / Math.sqrt(spread);
  }

  private static double[] numbers(Map<?, ?> reference, String key) {
    return ((List<?>) reference.get(key))
        .stream().mapToDouble(n -> ((Number) n).doubleValue()).toArray();
  }

  private static double observable(String name, LheEvent event) {
    return switch (name) {
      case "sqrt_s_hat" -> EventObservables.total(event).mass();
      case "abs_y_system" -> Math.abs(EventObservables.total(event).rapidity());
      case "incoming_gluons" -> gluons(event.particles().subList(0, 2));
      case "outgoing_gluons" -> gluons(EventObservables.outgoing(event));
      case "pt_hardest_jet" -> EventObservables.leadingPt(event);
      case "abs_eta_hardest_jet" -> Math.abs(EventObservables.jets(event).get(0).eta());
      case "pt_softest_jet" ->
          EventObservables.jets(event).stream().mapToDouble(FourMomentum::pt).min().orElseThrow();
      case "min_dr_jets" -> EventObservables.smallestDeltaR(EventObservables.jets(event));
      case "pt_lowest_pdg" -> lowestPdg(event).pt();
      case "abs_eta_lowest_pdg" -> Math.abs(lowestPdg(event).eta());
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static long gluons(List<LheParticle> rows) {
    return rows.stream().filter(row -> row.pdg() == 21).count();
  }

  private static FourMomentum lowestPdg(LheEvent event) {
    return FourMomentum.of(
        EventObservables.outgoing(event).stream()
            .filter(row -> !EventObservables.isJet(row))
            .min(Comparator.comparingInt(LheParticle::pdg))
            .orElseThrow());
  }
}
