package org.cortado.generator.madgraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cortado.generator.madgraph.MadGraphImportTest.card;
import static org.cortado.generator.madgraph.MadGraphImportTest.imported;

import java.util.List;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MadSpinImportTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "p p > t w-! decay t > w+ b, w+ > l+ vl; decay t~ > w- b~; decay w- > e- ve~! p p > t w-, (t > w+ b, w+ > l+ vl), w- > e- ve~",
        "p p > z z! decay z > e+ e-! p p > z z, z > e+ e-",
        "p p > z z! decay z > l+ l-; decay z > j j! p p > z z, z > l+ l-, z > 2j",
        "p p > z j! decay z > e+ e-; decay z > b b~! p p > z j, z > e+ e-; p p > z j, z > b b~",
        "p p > z z h! decay z > e+ e-; decay z > b b~; decay t > w+ b! p p > z z h, z > e+ e-, z > b b~",
        "p p > z z z! decay z > e+ e-; decay z > b b~! p p > z z z, z > e+ e-; p p > z z z, z > e+ e-, z > e+ e-, z > b b~;"
            + " p p > z z z, z > e+ e-, z > b b~, z > b b~; p p > z z z, z > b b~",
        "p p > t t~! decay t > all all, w+ > e+ ve, w+ > u d~! p p > t t~, (t > b w+, w+ > e+ ve); p p > t t~, (t > b w+, w+ > u d~)",
        "p p > w+ w-! decay w+ > e+ ve @1; decay w- > d u~ @1; decay w+ > u d~ @2; decay w- > e- ve~ @2"
            + "! p p > w+ w-, w+ > e+ ve, w- > d u~; p p > w+ w-, w+ > u d~, w- > e- ve~",
        "p p > v v! decay w+ > e+ ve; decay w- > e- ve~ QED=1! p p > w+ w-, w+ > e+ ve, w- > e- ve~",
        "p p > v j! define x = e+ e- ve ve~; decay v > x x! p p > w+ j, w+ > ve e+; p p > w- j, w- > e- ve~",
      })
  void decaysAreDealtOutAsInMadGraph(String process, String madSpin, String processes) {
    RunCard card = card("define v = w+ w-; generate " + process + " @6", madSpin + "; launch");
    assertThat(card.processTexts()).containsExactly(processes.split("; ", -1));
    assertThat(card.processIds().listed()).containsOnly(6);
    assertThat(card.decays()).isEqualTo(RunCard.Decays.MADSPIN);
  }

  @Test
  void aScriptEditsTheDefaultCard() {
    RunCard card =
        card(
            "generate p p > w+ z; launch; shower=OFF madspin=ON; set spinmode full; decay z > e+ e-; decay z > b b~ --add");
    assertThat(card.processTexts())
        .containsExactly(
            "p p > w+ z, w+ > all_a all_b, z > e+ e-", "p p > w+ z, w+ > all_a all_b, z > b b~");
    assertThat(card.particles().get("all_a")).containsExactlyInAnyOrder(2, 4, 12, 14, 16);
    assertThat(card.particles().get("all_b")).containsExactlyInAnyOrder(-1, -3, -11, -13, -15);
    assertThat(card("generate p p > z; launch; madspin=on; set nodecay").decays())
        .isEqualTo(RunCard.Decays.CHAIN);
  }

  @Test
  void settingsAreCarriedOverOrListed() {
    String[] files = {
      "generate p p > t t~ j; launch; set wt 0; set pt_min_pdg {6: 50}",
      "set ms_dir ./grid\nset BW_cut 10\ndefine j = u d~ c s~\ndecay t > w+ b, w+ > j j\ndecay z > all all\nlaunch"
    };
    RunCard card = card(files);
    assertThat(card.processTexts()).containsExactly("p p > t t~ j, (t > w+ b, w+ > j_a j_a)");
    assertThat(card.decayWindow().widths()).isEqualTo(10);
    assertThat(card.model().width(6)).isBetween(1.4, 1.5);
    assertThat(card.cuts().lines()).contains("pt(jet) > 20", "pt(top) > 50");
    assertThat(String.join("\n", imported(files).remarks()))
        .contains("MadSpin's ms_dir", "decay z > all all", "wt = 0");
  }

  @Test
  void theFrameOfAPolarisationMovesToTheProducts() {
    RunCard card =
        card(
            "generate p p > w+{0} j z; launch; set me_frame 3,5",
            "decay w+ > e+ ve; decay z > b b~");
    assertThat(card.processTexts()).containsExactly("p p > w+{0} j z, w+ > e+ ve, z > b b~");
    assertThat(card.polarisationFrame().particles()).isEqualTo(List.of(3, 4, 6, 7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "generate p p > z! set spinmode none; decay z > e+ e-! file1, line 1: 'set spinmode none': MadSpin's spinmode",
        "generate p p > z! set cross_section {0: 1}; decay z > e+ e-! 'cross_section' cannot",
        "generate p p > z! import model sm card; decay z > e+ e-! only set, define, decay and launch",
        "generate p p > z! launch; decay z > e+ e-! move this line",
        "generate p p > t t~! decay t > b e+ ve! two particles at a time",
        "generate p p > t t~! decay t > w+ b, z > e+ e-! discards the decay of z",
        "generate p p > t t~! decay t > w+{0} b! without conditions and polarisations",
        "generate p p > t t~! decay (t > w+ b! write a decay as in",
        "generate p p > z! decay z > e+ x! 'x' is no particle",
        "generate p p > z h! decay h > w+ w-! no branching ratio",
        "generate p p > ta+ ta-! decay ta- > vt w-! only t, w, z and h",
        "generate p p > z h; launch; set wh auto! decay h > b b~! give WH a number",
        "generate p p > z; add process p p > w+! decay z > e+ e-! nothing to decay in 'p p > w+'",
        "generate p p > t t~, t > w+ b! decay w+ > e+ ve! cannot be imported together",
        "generate p p > z; launch; madspin=off! decay z > e+ e-! MadSpin is off",
        "generate p p > z; launch; decay z > e+ e-! set ptj 1! write madspin=on",
        "generate p p > z; launch; madspin=onshell! set ptj 1! MadSpin's spinmode",
      })
  void whatCannotBeCarriedOverIsRefusedByName(String script, String other, String message) {
    assertThatThrownBy(() -> card(script, other))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void branchingRatiosOfTheParameterCardAreRefused() {
    assertThatThrownBy(
            () ->
                card(
                    "generate p p > z",
                    "decay z > e+ e-",
                    "Block mass\n23 91\nDECAY 23 2.5\n1.0 2 11 -11"))
        .hasMessageContaining("file2, line 4");
  }
}
