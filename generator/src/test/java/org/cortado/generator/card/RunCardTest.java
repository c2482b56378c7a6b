package org.cortado.generator.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cortado.generator.cuts.MergingCut;
import org.cortado.processes.model.EwOrder;
import org.cortado.processes.model.ModelParameters;
import org.junit.jupiter.api.Test;

class RunCardTest {
  private static final String TOPS = "process: p p > t t~\n";

  private static List<String> warnings(String yaml) {
    List<String> warnings = new ArrayList<>();
    new CardBuilder().text(yaml, "card").build(warnings::add);
    return warnings;
  }

  @Test
  void defaultsAreTodaysLhc() {
    RunCard card = RunCard.parse(TOPS);
    assertThat(card.beams())
        .containsExactly(new Beam(2212, 6800, true), new Beam(2212, 6800, true));
    assertThat(card.pdf()).contains("cteq6l1");
    assertThat(card.alphaS()).isEmpty();
    assertThat(card.ewOrder()).isEqualTo(EwOrder.LOWEST);
    assertThat(card.factorisationScale().text()).isEqualTo("ht / 2");
    assertThat(card.model().masses()).containsOnlyKeys(6, 15, 23, 24, 25);
    assertThat(card.model().complexMass()).isTrue();
    assertThat(card.model().width(24)).isCloseTo(2.044, within(0.001));
    assertThat(card.defaultCuts()).isTrue();
    assertThat(card.unweighting())
        .contains(new Unweighting(1e-3, Unweighting.OverweightPolicy.KEEP, true));
    assertThat(card.variations().any()).isFalse();
    assertThat(warnings(TOPS)).isEmpty();
  }

  /** The numbers are those of the MC4LHC table in arXiv:0808.3674. */
  @Test
  void mc4lhcIsThePapersTable() {
    RunCard card = RunCard.parse(TOPS + "preset: mc4lhc");
    ModelParameters model = card.model();
    assertThat(1 / model.alpha()).isCloseTo(132.507, within(5e-4));
    assertThat(model.ckm().get(0, 0).getReal()).isCloseTo(0.975, within(1e-15));
    assertThat(model.mass(5)).isEqualTo(4.7);
    assertThat(model.width(6)).isEqualTo(1.508);
    assertThat(model.complexMass()).isFalse();
    assertThat(card.sqrtS()).isEqualTo(14000);
    assertThat(card.renormalisationScale().constant()).hasValue(91.188);
    assertThat(card.processes().get(0).incoming().get(0).ids()).hasSize(9).doesNotContain(5);
    assertThat(card.cuts().classOf(15)).isEqualTo(card.cuts().classOf(11));
    assertThat(card.cuts().classOf(5)).isEqualTo(card.cuts().classOf(12));
  }

  @Test
  void optionsBeatAssignmentsWhichBeatTheCardWhichBeatsThePreset() {
    RunCard card =
        new CardBuilder()
            .text(TOPS + "energy: 8000\nseed: 2\nevents: 5\nmodel: {mass: {h: 125}}", "card")
            .set("seed=3")
            .set("events=6")
            .set("preset=mc4lhc")
            .set("model.mass={T: 170}")
            .option("-n", "events", List.of("7k"))
            .build(warning -> {});
    assertThat(List.of(card.seed(), card.events())).containsExactly(3L, 7000L);
    assertThat(card.sqrtS()).isEqualTo(8000);
    assertThat(card.model().masses())
        .containsEntry(25, 125.0)
        .containsEntry(6, 170.0)
        .containsEntry(24, 80.419);
  }

  @Test
  void changedMassGetsAComputedWidth() {
    String yaml = TOPS + "preset: mc4lhc\nmodel.mass: {h: 300, t: 174.3}";
    assertThat(RunCard.parse(yaml).model().width(25)).isBetween(8.0, 9.0);
    assertThat(RunCard.parse(yaml).model().width(6)).isEqualTo(1.508);
    assertThat(RunCard.parse(yaml, "model.width.h=2").model().width(25)).isEqualTo(2);
    assertThat(warnings(yaml)).singleElement().asString().contains("mass of h");
  }

  @Test
  void lightQuarksAreMasslessUnlessGivenAMassAndThenLeaveTheProton() {
    assertThat(RunCard.parse(TOPS, "flavours=4").model().mass(5)).isEqualTo(4.7);
    assertThat(RunCard.parse(TOPS, "preset=mc4lhc", "flavours=5").model().mass(5)).isZero();
    String yaml = "process: p p~ > z j\nmodel: {mass: {b: 4.7}}";
    RunCard card = RunCard.parse(yaml);
    assertThat(card.processes().get(0).incoming()).noneMatch(slot -> slot.ids().contains(5));
    assertThat(card.processes().get(0).outgoing().get(1).ids()).contains(5);
    assertThat(warnings(yaml)).singleElement().asString().contains("left out of p");
  }

  @Test
  void beamsFollowFromTheProcess() {
    assertThat(RunCard.parse("process: u p~ > z").beams())
        .extracting(Beam::id)
        .containsExactly(2212, -2212);
    assertThat(RunCard.parse("process: e- p > e- j\nenergy: [27.5, 0.92 TeV]").beams())
        .containsExactly(new Beam(11, 27.5, false), new Beam(2212, 920, true));
    RunCard partons = RunCard.parse("process: g g > 3g\npdf: none\nenergy: 1500");
    assertThat(partons.beams()).containsOnly(new Beam(21, 750, false));
    assertThat(partons.pdf()).isEmpty();
    RunCard leptons = RunCard.parse("process: e- e+ > 3j\nenergy: 91.2");
    assertThat(leptons.pdf()).isEmpty();
    assertThat(leptons.cuts().lines()).anyMatch(cut -> cut.contains("durham"));
  }

  @Test
  void matrixElementsNeedNoCollider() {
    RunCard card =
        new CardBuilder()
            .set("process=b b~ > h z")
            .set("model={alpha_inverse: 132.507, mass: {b: 4.7}, width: {z: 0, w: 0, h: 0, t: 0}}")
            .buildWithoutCollider(warning -> {});
    assertThat(card.model().alpha()).isEqualTo(1 / 132.507);
    assertThat(card.model().widths().values()).containsOnly(0.0);
    assertThat(card.toYaml()).contains("alpha_inverse: 132.507\n");
  }

  @Test
  void cutsThatCannotActAreWarnedOf() {
    String decayed = "process: p p > z j, z > mu+ mu-\ncuts: ";
    assertThat(warnings(decayed + "['dr(z, j) > 1']"))
        .singleElement()
        .asString()
        .contains("'dr(z, j) > 1'", "products");
    assertThat(warnings(decayed + "[pt(e) > 25, pt(j) > 20, met > 9]"))
        .singleElement()
        .asString()
        .endsWith("do not apply: pt(e) > 25; met > 9");
    assertThat(warnings(decayed + "[pt(l) > 25, 'dr(a, j) > 1', ht > 99, pt(direct(a)) > 20]"))
        .isEmpty();
    assertThat(warnings("process: p p > t t~, t > b w+\ncuts: [pt(t~) > 50]")).isEmpty();
  }

  @Test
  void mergingTakesTheDefaultCutsOffTheJets() {
    for (String preset : List.of("default", "mc4lhc")) {
      RunCard card =
          RunCard.parse("process: p p > e+ e- {0-2}j\nmerging: {scale: 20}", "preset=" + preset);
      assertThat(card.merging())
          .contains(new MergingCut(MergingCut.Measure.KT, 20, 1, card.flavours()));
      assertThat(card.cuts().lines()).isNotEmpty().noneMatch(cut -> cut.matches("pt.*\\(j\\).*"));
      assertThat(card.defaultCuts()).isTrue();
    }
    assertThat(warnings("process: p p > z {0-1}j")).singleElement().asString().contains("twice");
  }

  @Test
  void sectionsAreSwitchedByTheLatestWord() {
    String weighted = TOPS + "unweighting: off";
    assertThat(RunCard.parse(weighted).unweighting()).isEmpty();
    assertThat(RunCard.parse(weighted, "unweighting.epsilon=0.01").unweighting()).isPresent();
    assertThat(RunCard.parse(TOPS + "merging: {scale: 9}", "merging=off").merging()).isEmpty();
    assertThat(RunCard.parse(TOPS, "variations.scale=on", "variations=off").variations().any())
        .isFalse();
  }

  @Test
  void subprocessesAreSelectedByInitialStateAndOutgoingQuarks() {
    SubprocessSelection selection =
        RunCard.parse(TOPS + "subprocesses: {initial: [gq], quarks: 1}").subprocesses();
    assertThat(selection.keeps(List.of(-2, 21, -2, 21))).isTrue();
    assertThat(selection.keeps(List.of(21, 2, 2, 1, -1))).isFalse();
    assertThat(selection.keeps(List.of(2, 11, 2, 11))).isFalse();
    assertThat(RunCard.parse(TOPS).subprocesses().keeps(List.of(11, -11, 6, -6))).isTrue();
  }

  @Test
  void randomCardsSurviveTheRoundTrip() {
    List<String> choices =
        List.of(
            "preset=mc4lhc",
            "process=['p p > t t~ {0-1}j, (t > b w+, w+ > l+ vl)', p p > z > e+ e- / a]",
            "particles={v: [z, w+, w-], l+: e+ mu+ ta+}",
            "subprocesses={initial: [qq, gg], quarks: [4, 2]}",
            "ew_order=2",
            "energy=[4 TeV, 1580.5]",
            "pdf=\"it's #1: <a&b>/3\"",
            "pdf_backend=java",
            "alpha_s=0.118",
            "scale={renormalisation: max(mz, ht / 4), factorisation: mw}",
            "flavours=3",
            "model.mass={b: 4.75, mu: 105.66 MeV, h: 130}",
            "model.ckm=[[0.6, 0.8, 0], [0, 0, 1], [0.8, -0.6, 0]]",
            "model.ckm.cabibbo=0.2",
            "cuts=[dr(j, j) > 0.7, 66 < mass(e+, e-) < 116]",
            "cuts=[]",
            "integrator=rpg",
            "csi_map=haag",
            "colours=sample",
            "unweighting=off",
            "unweighting={overweights: cap, staged: no}",
            "variations={scale: true, sets: [A/1, B], alpha_s: [0.117, 0.119]}",
            "merging={measure: ptlund, scale: 15}",
            "bias=pt(j1)^2");
    Random random = new Random(7);
    for (int trial = 0; trial < 25; trial++) {
      List<String> sets = new ArrayList<>(choices);
      sets.add("model.alpha_inverse=" + random.nextDouble(100, 200));
      sets.removeIf(choice -> random.nextBoolean());
      RunCard card = RunCard.parse(TOPS, sets.toArray(String[]::new));
      RunCard again = RunCard.parse(card.toYaml());
      assertThat(again).isEqualTo(card);
      assertThat(fields(again)).isEqualTo(fields(card));
      CardBuilder builder = new CardBuilder().text(TOPS, "card");
      sets.forEach(builder::set);
      assertThat(RunCard.parse(builder.template())).isEqualTo(card);
    }
  }

  /** Cards compare by their YAML, so what it might leave out is compared here. */
  private static List<Object> fields(RunCard card) {
    return List.of(
        card.processes(),
        card.particles(),
        card.subprocesses(),
        card.ewOrder(),
        card.beams(),
        card.pdf(),
        card.pdfBackend(),
        card.alphaS(),
        card.renormalisationScale().text(),
        card.factorisationScale().text(),
        card.model(),
        card.ufoSource(),
        card.cuts().lines(),
        card.defaultCuts(),
        List.of(card.integrator(), card.csiMap(), card.helicities(), card.colours()),
        card.unweighting(),
        card.variations(),
        card.merging(),
        card.bias().toString());
  }
}
