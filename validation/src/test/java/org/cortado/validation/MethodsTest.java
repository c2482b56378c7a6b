package org.cortado.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cortado.validation.Checks.assertAgree;

import java.util.List;
import org.cortado.generator.card.RunCard;
import org.cortado.lhe.LheParticle;
import org.cortado.validation.bias.IntegrationMethod;
import org.cortado.validation.bias.Pulls;
import org.cortado.validation.sample.EventObservables;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.ReadSample;
import org.cortado.validation.sample.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every integration method gives the same cross section; {@code validation/run bias} is the strict
 * form of this test.
 */
class MethodsTest {
  @ParameterizedTest
  @ValueSource(strings = {"g g > 3g", "u u > u u g"})
  void stagesColoursAndHelicitiesLeaveTheCrossSection(String process) {
    RunCard card = Runs.mc4lhc(process);
    Measurement plain = Runs.crossSection(IntegrationMethod.RPG.applyTo(card), 0.004);
    for (IntegrationMethod method :
        List.of(
            IntegrationMethod.SUMMED,
            IntegrationMethod.SAMPLED,
            IntegrationMethod.UNSTAGED,
            IntegrationMethod.HELICITIES)) {
      assertAgree(
          method.label(),
          Runs.crossSection(method.applyTo(card), 0.004),
          plain,
          0.025 * plain.value());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"e- e+ > u u~ g | 200 | none", "g g > t t~ | 2000 | cteq6l1"})
  void recursiveAndFlatPhaseSpaceAgree(String process, int energy, String pdf) {
    RunCard card = Runs.mc4lhc(process, "energy=" + energy, "pdf=" + pdf);
    Measurement flat = Runs.crossSection(Runs.with(card, "integrator=rambo"), 0.004);
    assertAgree(
        "rpg",
        Runs.crossSection(IntegrationMethod.RPG.applyTo(card), 0.002),
        flat,
        0.02 * flat.value());
  }

  /** Here the second stage draws the helicities, and computes only one of two mirror images. */
  @ParameterizedTest
  @ValueSource(strings = {"sum", "sample"})
  void drawnHelicitiesKeepParityAndTheQuarksChirality(String colours) {
    RunCard card = Runs.mc4lhc("u g > u g g g", "events=3000", "colours=" + colours);
    ReadSample sample = Checks.checked(card);
    assertThat(sample.events())
        .allMatch(
            event ->
                event.particles().stream()
                        .filter(row -> row.pdg() == 2)
                        .mapToDouble(LheParticle::spin)
                        .distinct()
                        .count()
                    == 1);
    assertAgree(
        "quark helicity", sample.mean(event -> EventObservables.row(event, 2).spin()), 0, 0.1);
    Measurement plain =
        Runs.crossSection(Runs.with(card, "helicities=sample", "colours=sum"), 0.01);
    assertAgree("cross section", sample.crossSection(), plain, 0.06 * plain.value());
  }

  @Test
  void pullsShowErrorsThatAreTooSmall() {
    List<Measurement> results =
        List.of(new Measurement(8, 1), new Measurement(10, 1), new Measurement(12, 1));
    assertThat(Pulls.of(results).width()).isEqualTo(new Measurement(2, 0.5));
  }
}
