package org.cortado.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.cortado.generator.card.RunCard;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.ReadSample;

/** Assertions that the statistical tests share. Their tolerance holds for any seed. */
final class Checks {
  static final double SIGMAS = 4;

  /** (hbar c)^2 in pb GeV^2. */
  static final double PICOBARN = 0.3893793721e9;

  private Checks() {}

  /** Asserts agreement within four errors, and that a difference of {@code visible} would fail. */
  static void assertAgree(String what, Measurement found, Measurement expected, double visible) {
    assertThat(Math.abs(found.pull(expected)))
        .as("%s: the pull of %s on %s", what, found, expected)
        .isLessThan(SIGMAS);
    assertThat(SIGMAS * Math.hypot(found.error(), expected.error()))
        .as("%s: the tolerance between %s and %s", what, found, expected)
        .isLessThan(visible);
  }

  static void assertAgree(String what, Measurement found, double expected, double visible) {
    assertAgree(what, found, Measurement.exact(expected), visible);
  }

  /**
   * Generates a sample, and asserts that it has exactly the card's events, the right mean weight
   * and no finding of the checker.
   */
  static ReadSample checked(RunCard card) {
    ReadSample sample = ReadSample.of(card);
    // A card with several process ids asks for the file that this rule warns of.
    assertThat(sample.findings()).allMatch(finding -> finding.rule().equals("several processes"));
    assertThat(sample.events().size()).isEqualTo(card.events());
    if (card.processTexts().stream().anyMatch(text -> text.contains("^2"))
        && sample.init().strategy() < 0) {
      // The weights of an interference are not scaled to their mean.
      Measurement mean =
          Measurement.ofSums(
              sample.weights().sum(), sample.weights().map(w -> w * w).sum(), card.events());
      assertThat(Math.abs(mean.pull(sample.crossSection()))).isLessThan(SIGMAS);
    } else {
      assertThat(sample.weights().average().orElseThrow())
          .isCloseTo(sample.summary().crossSection(), withinPercentage(1e-4));
    }
    assertThat(sample.init().crossSection())
        .isCloseTo(sample.summary().crossSection(), withinPercentage(1e-4));
    return sample;
  }
}
