package org.cortado.generator.madgraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.cortado.generator.card.Matching;
import org.cortado.generator.card.RunCard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchingSettingsTest {
  private static MadGraphImport read(String settings) {
    String script =
        "generate p p > z, z > j j\nadd process p p > z j, z > j j\nlaunch\nset pdlabel cteq6l1\nset "
            + settings.replace(", ", "\nset ");
    return MadGraphImport.of(List.of(MadGraphFile.of("script", script)), Set.of());
  }

  private static RunCard card(String settings) {
    return read(settings).card().build(warning -> {});
  }

  @Test
  void severalMultiplicitiesAreMatchedByDefault() {
    RunCard card = card("ptj 50");
    assertThat(card.matching()).contains(new Matching(30, 45, true, true, 1, true, 5));
    assertThat(card.cuts().lines()).containsExactly("abs(eta(direct(jet))) < 5");
    assertThat(read("ptj 50").remarks()).anyMatch(line -> line.matches("Lowered to xqcut.*ptj"));
    assertThat(card("ickkw 0, xqcut 0").matching()).isEmpty();
    assertThat(card("ickkw 0").matching().orElseThrow().matches()).isFalse();
  }

  @Test
  void theCutChangesTheCutsOnJets() {
    assertThat(card("cut_decays True").cuts().lines())
        .contains("pt(jet) > 30", "mass(jet, jet) > 30");
    RunCard loose = card("auto_ptj_mjj False, ptj 5, mmjj 80, ejmax 1d5");
    assertThat(loose.matching().orElseThrow().jetCuts()).isFalse();
    assertThat(loose.cuts().lines())
        .containsExactly("pt(direct(jet)) > 5", "abs(eta(direct(jet))) < 5");
  }

  @Test
  void systematicsOverrideTheFactorOnTheCouplingsScale() {
    assertThat(card("alpsfact 2").matching().orElseThrow().alphaSFactor()).isEqualTo(1);
    assertThat(card("alpsfact 2, use_syst F").matching().orElseThrow().alphaSFactor()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "ickkw 2; 'set ickkw 2': only 0 and 1",
        "ickkw 1, xqcut 0; needs its cut",
        "fixed_fac_scale True; twice",
        "ktscheme 2; only the kT measure"
      })
  void whatCannotBeMatchedIsRefused(String settings, String message) {
    assertThatThrownBy(() -> read(settings)).hasMessageContaining(message);
  }
}
