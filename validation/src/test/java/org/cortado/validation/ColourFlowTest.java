package org.cortado.validation;

import static org.cortado.validation.Checks.assertAgree;
import static org.cortado.validation.Checks.checked;

import org.cortado.generator.card.RunCard;
import org.cortado.lhe.LheEvent;
import org.cortado.validation.sample.EventObservables;
import org.cortado.validation.sample.ReadSample;
import org.cortado.validation.sample.Runs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * g g > t t~ at 1 TeV, where the cross section and the probabilities of the two flows have closed
 * forms.
 */
class ColourFlowTest {
  @ParameterizedTest
  @CsvSource({"csi, sum", "csi, sample", "rpg, sum", "rpg, sample", "rambo, sum", "rambo, sample"})
  void flowsAreWrittenWithTheProbabilitiesOfTheirAmplitudes(String integrator, String colours) {
    RunCard card =
        Runs.mc4lhc(
            "g g > t t~",
            "pdf=none",
            "energy=1000",
            "events=20000",
            "integrator=" + integrator,
            "colours=" + colours);
    ReadSample sample = checked(card);
    double sigma = Formulas.gluonsToTops(card, 1e6);
    assertAgree("cross section", sample.crossSection(), sigma, 0.03 * sigma);
    assertAgree("likelier flow", sample.mean(ColourFlowTest::excessOfLikelierFlow), 0, 0.01);
    assertAgree("first gluon", sample.share(event -> joinsTop(event, 0)), 0.5, 0.025);
  }

  private static boolean joinsTop(LheEvent event, int beam) {
    return event.particles().get(beam).colour() == EventObservables.row(event, 6).colour();
  }

  /** The ordered amplitude in which a gluon is next to the top goes as 1 / (their product). */
  private static double excessOfLikelierFlow(LheEvent event) {
    double first =
        Math.pow(EventObservables.incoming(event, 0).dot(EventObservables.momentum(event, 6)), -2);
    double second =
        Math.pow(EventObservables.incoming(event, 1).dot(EventObservables.momentum(event, 6)), -2);
    return (joinsTop(event, first > second ? 0 : 1) ? 1 : 0)
        - Math.max(first, second) / (first + second);
  }
}
