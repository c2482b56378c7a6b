package org.cortado.processes.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.cortado.processes.ProcessException;
import org.cortado.processes.current.PeakVetoes;
import org.cortado.processes.current.PropagatorRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessParserTest {
  private final ParticleNames names = ParticleNames.standard(4).withGroup("v", "z w+ w-");
  private final ProcessParser parser = new ProcessParser(names);

  private static String tree(List<ParticleSlot> slots) {
    return slots.stream()
        .map(s -> s.name() + (s.products().isEmpty() ? "" : "[" + tree(s.products()) + "]"))
        .collect(Collectors.joining(" "));
  }

  @Test
  void namesStandForTheirParticles() {
    ProcessDefinition process = parser.parse("p u~ > l- vl~ 2j").get(0);
    assertThat(process.incoming().get(0).ids()).containsExactly(21, 1, -1, 2, -2, 3, -3, 4, -4);
    assertThat(process.incoming().get(1).ids()).containsExactly(-2);
    assertThat(process.outgoing().get(0).ids()).containsExactly(11, 13);
    assertThat(process.outgoing().get(1).ids()).containsExactly(-12, -14, -16);
    assertThat(tree(process.outgoing())).isEqualTo("l- vl~ j j");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "pp > e+e- jj; p p > e+ e- 2j",
        "Generate P P > W+ J @1; p p > w+ j",
        "add process p p~ > tt~h; p p~ > t t~ h",
        "e+e->jj; e+ e- > 2j",
        "e+ e- -> ta+ta-; e+ e- > ta+ ta-",
        "e+e-->mu+mu-; e+ e- > mu+ mu-",
        "pp->e+ve2j; p p > e+ ve 2j",
        "p\u00a0p \u2192 e\u2212 ve\u02dc; p p > e- ve~",
        "21 21 > 6 -6 2g; g g > t t~ g g",
        "p p > z 0j; p p > z",
        "pp>z|a>e+e-/h$$w+; p p > z | a > e+ e- $$ w+ / h",
        "pp>z{0 - 2} j,z>e+e-; p p > z {0-2}j, z > e+ e-",
      })
  void typedTextGivesTheCleanResult(String typed, String clean) {
    assertThat(parser.spelling(typed)).isEqualTo(clean);
    assertThat(parser.parse(typed)).isEqualTo(parser.parse(clean));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "p p > t t~ j, t > b e+ ve, t~ > b~ j j; t[b e+ ve] t~[b~ j j] j",
        "p p > t t~, (t > b w+, w+ > l+ vl), t~ > b~ w-; t[b w+[l+ vl]] t~[b~ w-]",
        "p p > t t~, t > b w+, w+ > l+ vl; t[b w+[l+ vl]] t~",
        "p p > t t~ w+, t > b w+, w+ > l+ vl; t[b w+] t~ w+[l+ vl]",
        "p p > z z, z > e+ e-; z[e+ e-] z[e+ e-]",
        "p p > z z, z > e+ e-, z > j j; z[e+ e-] z[j j]",
        "p p > z h, z > j j, (h > z z, z > e+ e-, z > b b~); z[j j] h[z[e+ e-] z[b b~]]",
      })
  void decaysAttachAsInMadGraph(String text, String expected) {
    assertThat(tree(parser.parse(text).get(0).outgoing())).isEqualTo(expected);
  }

  @Test
  void rangeGivesOneDefinitionForEachMultiplicity() {
    List<ProcessDefinition> processes = parser.parse("p p > {1-3}j e+ e-");
    assertThat(processes)
        .extracting(ProcessDefinition::text)
        .containsExactly("p p > e+ e- j", "p p > e+ e- 2j", "p p > e+ e- 3j");
    assertThat(processes).extracting(ProcessDefinition::extraJets).containsExactly(0, 1, 2);
  }

  @Test
  void aBeamMayHaveTheNameOfACoupling() {
    assertThat(
            new ProcessParser(ParticleNames.standard(4).withGroup("qcd", "g u u~"))
                .spelling("qcd qcd > 2j QED>0"))
        .isEqualTo("qcd qcd > 2j QED>0");
  }

  @Test
  void namesOfSChannelsStandForBothChargesUnlessTheyAreExact() {
    assertThat(parser.parse("p p > v =t | h > e- ve~ j j $$ =w+ b~ / a").get(0).rules())
        .isEqualTo(
            new PropagatorRules(
                List.of(List.of(Set.of(23, 24, -24), Set.of(6)), List.of(Set.of(25))),
                Set.of(24, 5, -5),
                Set.of(22),
                Map.of(),
                PeakVetoes.NONE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "p p > z j j qed = 3 QCD<=0 / h, z > e+ e- QED==1 @ 2; p p > z 2j / h QED=3 QCD<=0, z > e+ e- QED==1",
        "p p > z j@1, z > e+ e-; p p > z j, z > e+ e-",
        "p p > z j j, z > e+ e- @1 QED>2; p p > z 2j, z > e+ e- @0 QED>2",
        "p p > t t~, (t > b l+ vl) / h; p p > t t~, t > b l+ vl / h",
        "p p > =t t~ > b b~ w+ w- QCD^2==4; p p > =t t~ > b b~ w+ w- QCD^2==4",
      })
  void conditionsKeepTheirPlaceInTheCleanSpelling(String typed, String clean) {
    assertThat(parser.spelling(typed)).isEqualTo(clean);
    assertThat(parser.parse(clean)).isEqualTo(parser.parse(typed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "p p > tau+ tau-; did you mean 'ta+'?",
        "p p > tau vt; did you mean 'ta-'?",
        "p p > t tbar; did you mean 't~'?",
        "p p > muu+ mu-; did you mean 'mu+'?",
        "p p > z 2 j; write 2j for a count",
        "p p > 99; not the PDG number",
        "p p > e+ e+ e+ ve ve ve; charge is not conserved",
        "p p > t t~, t > b e- ve~; charge is not conserved in t > b e- ve~",
        "p p > e+ ve~; electron number",
        "p p > 13j; 15 particles are too many",
        "p p > 5z, z > e+ e- a; 17 particles are too many",
        "p p > e+ e- $; a particle must follow '$'",
        "p p > v j, z > e+ e-; member of the group 'v'",
        "p p > v j, v > e+ e-; charge is not conserved in w+ > e+ e-",
        "p p > z, z > e+ e-, z > j j; 2 decays are listed for 1 z",
        "p p > z, w+ > e+ ve; no undecayed w+",
        "p p > t t~, (t > b w+; ')' is missing",
        "p p > t t~, t > w+ > b e+ ve; no second '>'",
        "p p > t t~, t > b e+ ve / h, t~ > b~ e- ve~; must rule out the same",
        "p p > z > e+ e- / z; both required and ruled out",
        "p p > z | > e+ e-; between two '>'",
        "p p > z z > e+ e- mu+ mu-; required only once",
        "p p > t w- b~ $$ = t~; right before a name",
        "p p > w+ {0} w-; follows its particle without a space",
        "p p > t{0} t~; a fermion is {L} or {R}",
        "p p > z h{+}; has no spin",
        "p p > z{2} j; is no polarisation",
        "p p > z{} j; is no polarisation",
        "p p > a{0} j; is massless",
        "p p > z{A} j; only a boson that decays",
        "p p > z{0} > e+ e-; comes in or goes out",
        "p p > z j, z{0} > e+ e-; comes in or goes out",
        "p p > e+ e- $ z{0}; comes in or goes out",
        "p p > t t~ [QCD]; only leading order",
        "t > b w+; two particles must come in",
        "p p; '>' must follow",
        "p p >; nothing goes out",
        "p p > z {3-1}j; not a range",
        "p p > z {0-1}j {0-1}a; one range",
      })
  void mistakesNameTheCause(String text, String message) {
    assertThatThrownBy(() -> parser.parse(text))
        .isInstanceOf(ProcessException.class)
        .hasMessageContaining(message);
  }

  @Test
  void groupsAreChecked() {
    assertThatThrownBy(() -> names.withGroup("z", "e+")).hasMessageContaining("is a particle");
    assertThatThrownBy(() -> names.withGroup("j", "g a")).hasMessageContaining("only gluons");
    assertThatThrownBy(() -> names.withGroup("jj", "g").slots("jjj"))
        .hasMessageContaining("two ways");
    assertThat(names.withGroup("l+", "l+ ta+").groups().get("l+")).containsExactly(-11, -13, -15);
  }

  @Test
  void randomTextIsRefusedOrRoundTrips() {
    String[] pieces = {
      "j",
      "2j",
      "z",
      "a",
      "e+e-",
      "t t~",
      " ",
      " ",
      " ",
      ">",
      ",z>jj",
      ",(t>bw+,w+>jj)",
      "(",
      ")",
      "{0-1}j",
      "{",
      "/h",
      "$$",
      "|",
      "-",
      "21",
      ","
    };
    Random random = new Random(1);
    int accepted = 0;
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder text = new StringBuilder("pp>");
      random.ints(1 + random.nextInt(6), 0, pieces.length).forEach(i -> text.append(pieces[i]));
      List<ProcessDefinition> parsed;
      try {
        parsed = parser.parse(text.toString());
      } catch (ProcessException refused) {
        continue;
      }
      accepted++;
      assertThat(parser.parse(parser.spelling(text.toString()))).isEqualTo(parsed);
    }
    assertThat(accepted).isGreaterThan(200);
  }
}
