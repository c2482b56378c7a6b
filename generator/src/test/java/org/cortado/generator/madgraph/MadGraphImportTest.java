package org.cortado.generator.madgraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.CardBuilder;
import org.cortado.generator.card.RunCard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MadGraphImportTest {
  private static final String RUN_CARD =
      """
      #***  A run card  ***
        tag_1 = run_tag ! name of the run
        2k    = nevents ! number = of events
        7     = iseed
        4d3   = ebeam1
        4000. = ebeam2
      'lhapdf' = pdlabel
        10042 = lhaid
      .true.  = fixed_ren_scale
        50    = scale
        F     = use_syst
        5     = maxjetflavor
        30    = ptj
      """;

  static MadGraphImport imported(String... texts) {
    return MadGraphImport.of(
        IntStream.range(0, texts.length)
            .mapToObj(i -> MadGraphFile.of("file" + i, texts[i]))
            .toList(),
        Set.of());
  }

  static RunCard card(String... texts) {
    RunCard card = imported(texts).card().build(warning -> {});
    assertThat(RunCard.parse(card.toYaml())).isEqualTo(card);
    return card;
  }

  /**
   * Makes a script of commands that are parted by semicolons, and of settings for after the launch.
   */
  private static String script(String commands, String settings) {
    return commands + "; launch\n" + settings.replaceAll("([^;]+);?", "set $1\n");
  }

  @Test
  void aBareScriptGetsMadGraphsDefaults() {
    RunCard card = card("generate p p > e+ ve j\noutput w\n");
    assertThat(card.processes().get(0).incoming().get(0).ids()).hasSize(9).doesNotContain(5);
    assertThat(card.sqrtS()).isEqualTo(13_000);
    assertThat(card.pdf()).contains("NNPDF23_lo_as_0130_qed");
    assertThat(card.factorisationScale().text()).isEqualTo("clustering");
    assertThat(card.model().mass(24)).isCloseTo(80.419002, withinPercentage(1e-6));
    assertThat(card.model().complexMass()).isFalse();
    assertThat(card.decayWindow().widths()).isEqualTo(15);
    assertThat(card.cuts().lines())
        .containsExactly(
            "pt(jet) > 20",
            "abs(eta(jet)) < 5",
            "pt(e+) > 10",
            "abs(eta(e+)) < 2.5",
            "dr(jet, jet) > 0.4",
            "dr(e+, e+) > 0.4",
            "dr(jet, e+) > 0.4");
  }

  @Test
  void filesAreKnownByTheirContentAndCustomisingComesLast() {
    String parameters =
        "Block mass\n 6 1.7e2 # MT\n 24 80.0\n 21 0\nBLOCK YUKAWA\n 6 1.6e2\nDECAY 6 Auto\n 1.0 2 5 24\nDECAY 23 2.5\n";
    String[] files = {
      "set run_card ptj 40\nset param_card mass 25 130\n",
      RUN_CARD,
      parameters,
      "import model sm-no_b_mass\ngenerate p p > t t~ j @1\n"
    };
    RunCard card = card(files);
    assertThat(List.of(card.events(), card.seed())).containsExactly(2000L, 7L);
    assertThat(card.sqrtS()).isEqualTo(8000);
    assertThat(card.pdf()).contains("10042");
    assertThat(card.renormalisationScale().constant()).hasValue(50);
    assertThat(card.cuts().lines()).contains("pt(jet) > 40");
    assertThat(card.processes().get(0).incoming().get(0).ids()).contains(5);
    assertThat(
            List.of(
                card.model().mass(6),
                card.model().yukawa(6),
                card.model().mass(25),
                card.model().width(23)))
        .containsExactly(170.0, 160.0, 130.0, 2.5);
    assertThat(card.model().width(6)).isBetween(1.3, 1.45);
    assertThat(String.join("\n", imported(files).remarks()))
        .contains("run_tag", "MW", "branching ratios");
  }

  @Test
  void aProcessWithoutATagHasItsPlaceAsItsId() {
    assertThat(
            card("generate p p > z; add process p p > w+ @0; add process p p > w-; output")
                .processIds()
                .listed())
        .containsExactly(1, 0, 3);
  }

  @Test
  void anEmptyFileIsPointedOut() {
    assertThat(imported("generate p p > z", "# nothing\n").remarks())
        .contains("Empty, so it changes nothing: file1");
  }

  @Test
  void restrictionsKeepWhatTheyRemovedAtZero() {
    String script =
        script("import model loop_sm-ckm_no_b_mass; generate p p > w+", "mb 4.7; etaws 0.5");
    assertThat(card(script).model().mass(5)).isZero();
    assertThat(imported(script).remarks()).anyMatch(remark -> remark.endsWith("lacks it: mb"));
    assertThat(card(script).model().ckm().get(0, 2).getImaginary())
        .isCloseTo(-0.808 * Math.pow(0.2253, 3) * 0.5, withinPercentage(1e-10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "generate p p > t > b w+ b~ w- $$ t~ z! p p > =t > b w+ b~ w- $$ =t~ z",
        "generate p p > e+ ve j j $$ t t~ h QED<=4 QCD = 0! p p > e+ ve 2j $$ t t~ h QED<=4 QCD=0",
        "generate p p > e+ ve b b~ $ t! p p > e+ ve b b~ $ =t",
        "generate p p > w+ w- j j $ t t~ QCD^2==2! p p > w+ w- 2j $ t t~ QCD^2==2",
        "define v1 = w+ w-; generate p p > v1{0, +} z{T} 2j{L}! p p > group_a{0,+} z{T} j{L} j{L}",
        "define w = w+ | w-; generate p p > w > l+ vl! p p > w > l+ vl",
        "define v = w+ w-; generate p p > v > e+ ve mu- vm~! p p > =w+ =w- > e+ ve mu- vm~",
        "define q1 = j / g; generate p p > z, z > q1 q1! p p > z, z > group_a group_a",
        "define lepton e+ mu+; generate p p > lepton vl! p p > group_a vl",
        "generate p p > l+ l-; define l+ = ta+; define l- = ta-; add process p p > l+ l-! p p > group_a group_b",
        "add process p p > t t~, (t > b l+ vl) / h! p p > t t~, t > b l+ vl / h",
      })
  void processesKeepTheirMeaning(String commands, String last) {
    assertThat(card(script(commands, "")).processTexts()).last().isEqualTo(last);
  }

  @Test
  void theFrameOfPolarisationsIsCarriedOverWhereItMatters() {
    String polarised = "generate p p > w+{0} w- j";
    assertThat(card(script(polarised, "")).polarisationFrame().particles()).containsExactly(1, 2);
    assertThat(card(script(polarised, "me_frame [3, 4]")).polarisationFrame().particles())
        .containsExactly(3, 4);
    assertThatThrownBy(() -> card(script(polarised, "me_frame 3, 6")))
        .hasMessageContaining("from 1 to 5");
    assertThat(imported(script("generate p p > w+ w-", "me_frame 3, 6")).remarks())
        .anyMatch(remark -> remark.contains("me_frame"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "p p > z j, z > e+ e-! mmll 50! mass(direct(e+), direct(e-)) > 50",
        "p p > z j, z > e+ e-! cut_decays T; ptlmax 90! 10 < pt(lepton) < 90",
        "p p > e+ e-! mmll 100; mmllmax 80! abs(mass(e+, e-) - 90) > 10",
        "p p > b b~ j! drbj 0.3; etab 2! sqrt(dy(bjet, jet)^2 + dphi(bjet, jet)^2) > 0.3",
        "p p > b b~ j! etab 2! abs(y(bjet)) < 2",
        "p p > j j j! ptj2min 50! count(jet) >= 2",
        "p p > j j j! ht2max 500! pt(jet[1]) + pt(jet[2]) < 500",
        "p p > e+ ve mu- vm~! mmnl 150! mass(any_lepton, any_lepton, any_lepton, any_lepton) > 150",
        "p p > e+ ve! ptllmin 5; misset 3! pt(e+, ve) > 5",
        "p p > t t~! mxx_min_pdg {6: 500}! mass(top, top) > 500",
        "p p > t t~ h! ptheavy 100! max(pt(heavy)) > 100",
        "p p > h j j QCD=0! xetamin 1! abs(y(jet[1])) > 1 or count(jet) < 2",
        "p p > a j! ptgmin 30; xn 2! isolated(a, jet, r = 0.4, epsilon = 1, n = 2)",
        "e+ e- > mu+ mu-! el 20! energy(lepton) > 20",
      })
  void cutsKeepTheirMeaning(String process, String settings, String cut) {
    assertThat(card(script("generate " + process, settings)).cuts().lines()).contains(cut);
  }

  @Test
  void importingAModelFitsEarlierPartonsToItsBottomQuark() {
    Function<String, List<Integer>> beam =
        commands ->
            card(script(commands + "; generate p p > z", ""))
                .processes()
                .get(0)
                .incoming()
                .get(0)
                .ids();
    assertThat(beam.apply("define p = u u~; import model sm-no_b_mass"))
        .containsExactly(2, -2, 5, -5);
    assertThat(beam.apply("define p = u u~ b b~ a; import model sm")).containsExactly(2, -2);
    assertThat(beam.apply("import model sm-no_b_mass; define p = u u~")).containsExactly(2, -2);
  }

  @Test
  void aSettingForBothBeamsReplacesThoseForEach() {
    RunCard card =
        card(
            "generate p p > z",
            "1 = iseed\nnn23lo1 = pdlabel1\nnn23lo1 = pdlabel2\nF = fixed_fac_scale1\nF = fixed_fac_scale2\n",
            "set pdlabel cteq6l1\nset fixed_scale 50");
    assertThat(card.pdf()).contains("cteq6l1");
    assertThat(card.factorisationScale().constant()).hasValue(50);
  }

  @Test
  void aScaleOfTheUserReplacesOneThatCannotBeImported() {
    MadGraphFile file =
        MadGraphFile.of(
            "script", script("generate p p > z", "dynamical_scale_choice 0; fixed_fac_scale F"));
    assertThat(
            MadGraphImport.of(List.of(file), new CardBuilder().set("scale=mz").givenKeys())
                .card()
                .set("scale=mz")
                .build(warning -> {})
                .factorisationScale()
                .text())
        .isEqualTo("mz");
  }

  @Test
  void noPartonCutRemovesEarlierCutsAlone() {
    assertThat(
            card(script("generate p p > z, z > e+ e-", "cut_decays T; no_parton_cut; ptl 5"))
                .cuts()
                .lines())
        .containsExactly("pt(direct(lepton)) > 5");
    assertThat(card(script("generate p p > t t~ j", "etaj 3; no_parton_cut; ptj 5")).cuts().lines())
        .containsExactly("pt(jet) > 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "import model heft; generate p p > h! ! file0, line 1: There is no model 'heft'",
        "import model sm-mine; generate p p > z! ! restriction is not known",
        "generate p p > z! ptjj 10! 'ptjj' is no setting",
        "generate p p > z! ptj ten! ptj: 'ten' is not a number",
        "generate p p > z! polbeam1 80! polarised beams",
        "generate p p > z! pdlabel lhapdf; lhaid $DEFAULT_PDF_SETS! --set pdf=NAME",
        "generate p p > z j! ej 10! in the partons' rest frame",
        "generate p p > z! dynamical_scale_choice 0! only -1 and 1 to 4",
        "generate p p > z! htjmin 10! leaves nothing",
        "generate p p > z! param_card frblock 1 2! no such parameter",
        "generate e+ e- > j j j! dynamical_scale_choice 3! --set alpha_s",
        "generate e+ e- > mu+ mu-! lpp 3! beams that radiate",
        "generate p p > z [QCD]! ! only leading order",
        "generate p p > t t~, t > b w+, w+ > e+ ve! ! MadGraph discards a decay",
        "generate p p > z a! ptgmin 20; xn 0! xn must be above 0",
        "define p = p b b~; generate p p > z! ! b has a mass",
        "set complex_mass_scheme True; generate p p > z! ! only as false",
        "generate p p > z; generate p p > h! ! one sample",
        "generate p p > z; shell rm -r x! ! cannot be imported",
      })
  void whatCannotBeCarriedOverIsRefusedByName(String commands, String settings, String message) {
    assertThatThrownBy(() -> card(script(commands, Objects.requireNonNullElse(settings, ""))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "launch --rwgt_name=a! Reweighting",
        "subroutine cuts! is no process",
        "generate p p > h! both a process card"
      })
  void otherFilesAreRefused(String text, String message) {
    assertThatThrownBy(() -> card("generate p p > z", text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("file1")
        .hasMessageContaining(message);
  }

  private static MadGraphImport withKey(String key, String script) {
    return MadGraphImport.of(List.of(MadGraphFile.of("script", script)), Set.of(key));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "process | generate p p > t t~; output | edit the 'generate' line",
        "energy | generate e+ e- > j j j; output | --set alpha_s",
        "merging.scale | generate p p > z j; launch; set xqcut 30; set cut_decays T | change xqcut",
        "model.mass.h | generate p p > h z; launch; madspin=on; decay h > all all | set mh"
      })
  void aKeyIsRefusedIfOthersWereDerivedFromWhatItReplaces(String key, String script, String mend) {
    assertThat(withKey("events", script).card().build(warning -> {}).processes()).isNotEmpty();
    assertThatThrownBy(() -> withKey(key, script))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(mend);
  }

  @Test
  void whatIsReplacedOrUnusedIsListedAsThat() {
    assertThat(withKey("pdf", script("generate p p > t t~", "lhaid 10042; as 0.13")).remarks())
        .containsExactlyInAnyOrder(
            "Replaced by --set: lhaid",
            "Not used, as in MadGraph, since the PDF set has its own: aS");
  }

  @Test
  void noPartonCutRemovesTheCutOfMatchingToo() {
    assertThat(card(script("generate p p > z j", "xqcut 30")).matching()).isPresent();
    assertThat(card(script("generate p p > z j", "xqcut 30; no_parton_cut; ptj 5")).matching())
        .isEmpty();
  }

  @Test
  void aBackslashLosesNoLine() {
    RunCard card =
        card("generate p p > t t~\nadd process p p > z h \\", "5 = nevents ! see C:\\\n7 = iseed");
    assertThat(card.processes()).hasSize(2);
    assertThat(card.seed()).isEqualTo(7);
  }

  @Test
  void aLabelKeepsThePartonsOfTheImportBeforeIt() {
    RunCard card =
        card("import model sm; define q = p; import model sm-no_b_mass; generate p q > z");
    assertThat(card.processes().get(0).incoming().get(0).ids()).contains(5);
    assertThat(card.processes().get(0).incoming().get(1).ids()).doesNotContain(5);
  }
}
