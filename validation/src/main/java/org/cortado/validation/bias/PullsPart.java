package org.cortado.validation.bias;

import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;
import org.cortado.generator.card.RunCard;
import org.cortado.validation.results.ResultTable;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.Runs;

/** Tests the quoted errors against the scatter of short runs that differ in the seed alone. */
final class PullsPart {
  private static final List<String> COLUMNS =
      List.of(
          "Process",
          "Method",
          "Seeds",
          "Mean σ (pb)",
          "Its error (%)",
          "Width of pulls",
          "Largest pull",
          "Passes",
          "CPU (s)");

  private PullsPart() {}

  static boolean run(BiasCommand options) throws IOException {
    boolean all = true;
    for (String process : options.processesOr(List.of("g g > t t~ g"))) {
      RunCard card = options.card(process);
      for (IntegrationMethod method :
          List.of(IntegrationMethod.RPG, IntegrationMethod.SUMMED, IntegrationMethod.SAMPLED)) {
        double start = Runs.cpuSeconds();
        Pulls pulls =
            Pulls.of(
                LongStream.rangeClosed(1, options.seeds)
                    .mapToObj(i -> Runs.with(card, "seed=" + (1000 * card.seed() + i)))
                    .map(seeded -> Runs.crossSection(method.applyTo(seeded), 0.01))
                    .toList());
        boolean passes = Math.abs(pulls.width().pull(Measurement.exact(1))) < 3;
        all &= passes;
        options.results.put(
            "pulls",
            COLUMNS,
            2,
            List.of(
                process,
                method.label(),
                String.valueOf(options.seeds),
                ResultTable.digits(pulls.mean().value(), 6),
                ResultTable.fixed(100 * pulls.mean().relativeError(), 3),
                ResultTable.fixed(pulls.width().value(), 2)
                    + " ± "
                    + ResultTable.fixed(pulls.width().error(), 2),
                ResultTable.fixed(pulls.largest(), 1),
                BiasCommand.verdict(passes),
                ResultTable.fixed(Runs.cpuSeconds() - start, 1)));
      }
    }
    return all;
  }
}
