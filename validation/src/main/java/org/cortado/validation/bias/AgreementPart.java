package org.cortado.validation.bias;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.cortado.generator.card.RunCard;
import org.cortado.validation.results.ResultTable;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.Runs;

/**
 * Compares the cross section of each CSI method with the RPG's, for each kind of colour structure.
 */
final class AgreementPart {

  /** The largest relative difference from the RPG that passes. */
  private static final double LIMIT = 0.003;

  /**
   * The relative error of each run. The difference of two runs is then known to a third of {@link
   * #LIMIT}.
   */
  private static final double PRECISION = 0.0007;

  private static final List<String> PROCESSES =
      List.of("g g > 3g", "u g > u g g", "u u > u u g", "u u > u u u u~", "g g > t t~ g");

  private static final List<String> COLUMNS =
      List.of(
          "Process", "Method", "σ (pb)", "Error (%)", "Above rpg (%)", "Pull", "Passes", "CPU (s)");

  private AgreementPart() {}

  static boolean run(BiasCommand options) throws IOException {
    boolean all = true;
    for (String process : options.processesOr(PROCESSES)) {
      RunCard card = options.card(process);
      Measurement rpg = Measurement.exact(0);
      for (IntegrationMethod method :
          List.of(
              IntegrationMethod.RPG,
              IntegrationMethod.SUMMED,
              IntegrationMethod.SAMPLED,
              IntegrationMethod.UNSTAGED)) {
        double start = Runs.cpuSeconds();
        Measurement found =
            Runs.crossSection(method.applyTo(card), PRECISION, Duration.ofSeconds(options.seconds));
        boolean reference = method == IntegrationMethod.RPG;
        rpg = reference ? found : rpg;
        double difference = found.value() / rpg.value() - 1;
        boolean sharp = Math.hypot(found.relativeError(), rpg.relativeError()) <= LIMIT / 2;
        boolean agrees = Math.abs(difference) <= LIMIT;
        all &= agrees && sharp;
        options.results.put(
            "agreement",
            COLUMNS,
            2,
            List.of(
                process,
                method.label(),
                ResultTable.digits(found.value(), 6),
                ResultTable.fixed(100 * found.relativeError(), 3),
                reference ? "" : ResultTable.fixed(100 * difference, 2),
                reference ? "" : ResultTable.fixed(found.pull(rpg), 1),
                reference ? "" : sharp ? BiasCommand.verdict(agrees) : "needs more time",
                ResultTable.fixed(Runs.cpuSeconds() - start, 1)));
      }
    }
    return all;
  }
}
