package org.cortado.generator.madgraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.cortado.generator.card.RunCard;
import org.cortado.lhe.LheHeader.MadGraphCards;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Pdg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MadGraphHeaderTest {
  private static MadGraphCards header(RunCard card) {
    return MadGraphHeader.of(card, 0.13, process -> 3, warning -> {});
  }

  private static RunCard imported(String... texts) {
    return MadGraphImport.of(
            List.of(texts).stream().map(text -> MadGraphFile.of("card", text)).toList(), Set.of())
        .card()
        .build(warning -> {});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "p p > t t~ 2j! lowest! p p > t t~ j j @3",
        "p p > z j j! all! p p > z j j QCD=99 QED=99 @3",
        "p p > z j j, z > e+ e-! 4! p p > z j j QCD=99 QED=99, z > e+ e- @3 QCD=99 QED==4",
        "p p > z j j QED<4 QCD>=1 $$ t =w+ / h! lowest! p p > z j j $$ t t~ w+ / h QED=3 QCD>0 @3",
        "p p > w+{0} j $ =z, w+ > e+ ve! lowest! p p > w+{0} j $ z, w+ > e+ ve @3",
        "p p > w+ > l+ vl! lowest! p p > w- | w+ > l+ vl @3",
        "p p > t t~, t > b w+, w+ > l+ vl, t~ > b~ e- ve~ / h! lowest! p p > t t~, (t > b w+, w+ > l+ vl), t~ > b~ e- ve~ / h @3",
      })
  void processesAreInMadGraphsWords(String process, String order, String line) {
    RunCard card = RunCard.parse("process: '" + process + "'", "ew_order=" + order);
    assertThat(header(card).processes().lines())
        .contains(
            "import model sm-no_b_mass",
            "define p = g d d~ u u~ s s~ c c~ b b~",
            "generate " + line);
  }

  @ParameterizedTest
  @CsvSource({
    "sm, sm",
    "sm-no_masses, sm-no_masses",
    "sm-ckm_no_b_mass, sm-ckm",
    "sm-ckm_lepton_masses, sm-full"
  })
  void theBlocksImportAsTheSameModel(String given, String written) {
    RunCard card =
        imported(
            "import model "
                + given
                + "; generate p p > t t~; launch; set mt 170; set ymt 160; set gf 1.2e-5; set etaws 0.4");
    MadGraphCards blocks = header(card);
    assertThat(blocks.processes()).startsWith("import model " + written + "\n");
    assertThat(blocks.parameters().split("\\s+", -1)).allMatch(word -> word.length() <= 20);
    ModelParameters again = imported(blocks.processes(), blocks.parameters(), blocks.run()).model();
    assertThat(again.alpha()).isCloseTo(card.model().alpha(), within(1e-14));
    for (int id : Pdg.ALL) {
      assertThat(again.mass(id)).isCloseTo(card.model().mass(id), within(1e-10));
      assertThat(again.yukawa(id)).isCloseTo(card.model().yukawa(id), within(1e-10));
      assertThat(again.width(id)).isEqualTo(card.model().width(id));
    }
    for (int entry = 0; entry < 9; entry++) {
      assertThat(
              again
                  .ckm()
                  .get(entry / 3, entry % 3)
                  .subtract(card.model().ckm().get(entry / 3, entry % 3))
                  .abs())
          .isLessThan(1e-12);
    }
  }

  @Test
  void onlyAMatchedRunTellsPythiaToMatch() {
    String card =
        "process: 'p p > z {0-1}j'\nflavours: 4\nscale: clustering\nmerging: {scale: 20, alpha_s_factor: 2}";
    assertThat(header(RunCard.parse(card, "merging.scheme=mlm")).run().lines())
        .contains("1 = ickkw", "20 = xqcut", "4 = maxjetflavor", "2 = alpsfact");
    assertThat(header(RunCard.parse(card, "merging.scheme=mlm-cut")).run()).doesNotContain("ickkw");
  }
}
