package org.cortado.generator.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergingReaderTest {
  private static RunCard card(String merging) {
    return RunCard.parse("process: p p > z {0-2}j\nmerging: " + merging);
  }

  @Test
  void matchingReadsBackAsItWasWritten() {
    RunCard usual = card("{scheme: MLM, scale: 20}");
    assertThat(usual.matching()).contains(new Matching(20, 30, true, true, 1, true, 5));
    assertThat(usual.merging()).isEmpty();
    assertThat(usual.cuts().lines()).noneMatch(cut -> cut.startsWith("pt(direct(j))"));
    RunCard own =
        card(
            "{scheme: mlm, scale: 10, shower_scale: 19, jet_cuts: no, alpha_s_factor: 2, pdf_weights: off, weighted_flavours: 4}");
    assertThat(RunCard.parse(own.toYaml()).matching())
        .contains(new Matching(10, 19, true, false, 2, false, 4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{scheme: mlm}; merging needs its scale",
        "{scheme: fxfx, scale: 20}; merging.scheme: unknown value",
        "{scheme: mlm, scale: 20, shower_scale: 15}; give at least 20",
        "{scheme: mlm, scale: 20, d: 0.4}; merging.d: this key is for CKKW-L",
        "{scheme: mlm, scale: 20, clustered_alpha_s: true}; this key is for CKKW-L",
        "{scale: 20, shower_scale: 30}; merging.shower_scale: this key is for MLM"
      })
  void keysOfTheOtherSchemeAreRefused(String merging, String message) {
    assertThatThrownBy(() -> card(merging)).hasMessageContaining(message);
  }
}
