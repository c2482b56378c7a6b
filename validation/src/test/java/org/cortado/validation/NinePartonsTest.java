package org.cortado.validation;

import static org.cortado.validation.Checks.assertAgree;
import static org.cortado.validation.Checks.checked;

import java.util.function.ToDoubleFunction;
import org.cortado.generator.card.RunCard;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheParticle;
import org.cortado.validation.sample.EventObservables;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.ReadSample;
import org.cortado.validation.sample.Runs;
import org.junit.jupiter.api.Test;

/**
 * A whole run with the defaults for nine partons, which sum colours at linear polarisations and
 * then draw helicities at leading colour, against one that samples colours at the event's
 * helicities.
 */
class NinePartonsTest {
  private static final RunCard CARD =
      Runs.mc4lhc("u u~ > t t~ 5g", "unweighting.epsilon=0.03", "events=600");

  @Test
  void crossSectionAndEventsAreThoseOfExactSums() {
    ReadSample sampled = checked(Runs.with(CARD, "colours=sample"));
    ReadSample summed = checked(Runs.with(CARD, "seed=2"));
    double sigma = summed.crossSection().value();
    assertAgree("generate", sampled.crossSection(), summed.crossSection(), 0.12 * sigma);
    Measurement integrated = Runs.crossSection(Runs.with(CARD, "colours=sample", "seed=3"), 0.015);
    assertAgree(
        "integrate", integrated, Runs.crossSection(Runs.with(CARD, "seed=4"), 0.015), 0.09 * sigma);
    assertSameMean(
        "logarithm of the leading pT",
        sampled,
        summed,
        e -> Math.log(EventObservables.leadingPt(e)),
        0.2);
    assertSameMean(
        "least distance",
        sampled,
        summed,
        e -> EventObservables.smallestDeltaR(EventObservables.jets(e)),
        0.08);
    assertSameMean(
        "squared sum of the gluons' helicities",
        sampled,
        summed,
        e -> Math.pow(gluonHelicity(e), 2),
        2);
    assertSameMean(
        "product of the tops' helicities",
        sampled,
        summed,
        e -> EventObservables.row(e, 6).spin() * EventObservables.row(e, -6).spin(),
        0.35);
  }

  private static void assertSameMean(
      String what,
      ReadSample found,
      ReadSample expected,
      ToDoubleFunction<LheEvent> observable,
      double visible) {
    assertAgree(what, found.mean(observable), expected.mean(observable), visible);
  }

  private static double gluonHelicity(LheEvent event) {
    return EventObservables.outgoing(event).stream()
        .filter(EventObservables::isJet)
        .mapToDouble(LheParticle::spin)
        .sum();
  }
}
