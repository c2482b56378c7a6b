package org.cortado.generator.card;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.cortado.generator.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedCardTest {
  private static final String CLEAN =
      """
      process: p p > e+ e- 2j
      energy: 13000
      integrator: csi
      model:
        mass: {w: 80.4}
      unweighting:
        epsilon: 0.002
      events: 20000
      """;

  @Test
  void encodingsAndLineEndsChangeNothing(@TempDir Path directory) throws IOException {
    String word = CLEAN.replace("csi", "\u201ccsi\u201d").replace(" 13", "\u00a013");
    Path file = directory.resolve("card.yaml");
    for (byte[] bytes :
        List.of(
            ("\ufeff" + word).getBytes(UTF_8),
            ("\ufeff" + word).getBytes(UTF_16LE),
            word.getBytes(UTF_16LE),
            word.getBytes(UTF_16),
            word.getBytes(Charset.forName("windows-1252")),
            ("```yaml\n" + CLEAN + "```\n").getBytes(UTF_8),
            // UTF-8 with a byte-order mark, and one byte from an editor that knows no UTF-8.
            ("\u00ef\u00bb\u00bf" + CLEAN + "# H\u00f6che")
                .getBytes(Charset.forName("windows-1252")),
            CLEAN.replace("\n", "\r\n").getBytes(UTF_8),
            CLEAN.replace("\n", "\r").getBytes(UTF_8))) {
      Files.write(file, bytes);
      assertThat(new CardBuilder().file(file).build(w -> {})).isEqualTo(RunCard.parse(CLEAN));
    }
  }

  @Test
  void looseSpellingAndTheLocaleChangeNothing() {
    String typed =
        """
        generate pp > e+e- jj
        ENERGY:13 TeV
        INTEGRATOR:\tCS\uff29
        Model:
        \tMass: {W+:80400 MeV}
        unweighting.epsilon: 2D-3
        events: 20k
        """;
    String expected = RunCard.parse(CLEAN).toYaml();
    Locale locale = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(RunCard.parse(typed).toYaml()).isEqualTo(expected);
    } finally {
      Locale.setDefault(locale);
    }
  }

  @Test
  void letterCaseOfExpressionsDoesNotMakeAnotherCard() {
    assertThat(RunCard.parse(CLEAN + "scale: MZ\ncuts: [PT(J) > 20gev]").toYaml())
        .isEqualTo(RunCard.parse(CLEAN + "scale: mz\ncuts: [pt(j) > 20GeV]").toYaml())
        .contains("20GeV");
  }

  @Test
  void madGraphsProcessLinesMakeAList() {
    String pasted =
        """
        MG5_aMC>generate p p > t t~, t > b w+ @0  # tops

        add process p p > t t~ j @1
        Add Process p p > t t~ j j
        seed: 2
        """;
    assertThat(RunCard.parse(pasted))
        .isEqualTo(
            RunCard.parse(
                "process: ['p p > t t~, t > b w+', p p > t t~ j, p p > t t~ 2j]", "seed=2"));
    assertThatThrownBy(() -> RunCard.parse(pasted.replace("t~ j j", "t~ x")))
        .hasMessageContaining("line 4");
  }

  @Test
  void barsAndCommasInCutsAreNotYamls() {
    assertThat(RunCard.parse(CLEAN + "cuts:\n  - |eta(j)| < 2  # central").cuts().lines())
        .containsExactly("|eta(j)| < 2");
    assertThat(RunCard.parse(CLEAN + "cuts: [dr(j, j) > 1, pt(j) > 9]").cuts().lines())
        .containsExactly("dr(j, j) > 1", "pt(j) > 9");
  }

  /** Each row is a card, with \n for a line break, after the line "process: p p > t t~". */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "enrgy: 7000; line 2: unknown key 'enrgy'; did you mean 'energy'?",
        "mass: {t: 170}; line 2: unknown key 'mass'; did you mean 'model.mass'?",
        "model:\\n  widht: {t: 1}; line 3: unknown key 'model.widht'; did you mean 'model.width'?",
        "seed: 1\\nSeed: 2; line 3: seed: given twice; also at the card, line 2",
        "model.mass: {w: 80, w-: 81}; line 2: model.mass.w; given twice",
        "energy: 13,6 TeV; line 2: energy; comma",
        "unweighting: {epsilon: 0,001}; line 2: unweighting.epsilon; comma",
        "events: 10.000; line 2: events; ambiguous",
        "events: 2.5; line 2: events; not a whole number",
        "events: 0; line 2: events; out of range",
        "energy: .nan; line 2: energy; not a number",
        "energy: 1e999; line 2: energy; too large",
        "energy: [1, 2, 3]; line 2: energy; [E1, E2]",
        "energy:; line 2: energy; value is missing",
        "integrator: rgp; line 2: integrator; did you mean 'rpg'?",
        "preset: lhc4mc; line 2: preset; mc4lhc",
        "alpha_s: running; line 2: alpha_s; pdf or a number",
        "scale: 0; line 2: scale; not positive",
        "cuts:\\n  - pt(j) > 20\\n  - ptt(j) > 1; line 4: cuts; pt",
        "model: {mass: {w: 95}}; line 2: model.mass.w; between 0 and the Z's",
        "model: {mass: {ve: 1}}; line 2: model.mass.ve; cannot be set",
        "model: {alpha_inverse: 128, fermi_constant: 1e-5}; line 2: model.fermi; keep one",
        "model: {ckm: [[1, 0], [0, 1]]}; line 2: model.ckm; three rows",
        "model: sm; line 2: model; write a table",
        "merging: {measure: kt}; line 2: merging; needs its scale",
        "pdf: none; line 1: process; 'p' needs a PDF",
        "particles: {z: [e+]}; line 2: particles.z; is a particle",
        "seed 4\\nevents: 3; line 2: cannot read 'seed 4'; key: value",
        "cuts: [pt(j) > 20\\nseed: 3; line 2: cannot read; close brackets",
        "seed: &a [*a]; line 2; aliases",
        "seed: [[[[[[[[[[1]]]]]]]]]]; line 2; levels deep",
        "add process p p > t t~ j; line 2; must follow 'generate'",
        "import model sm; line 2: 'import model sm' is MadGraph's; remove it",
        "define l+ = e+ mu+; line 2; particles:",
        "---\\nseed: 2; line 3; second card",
      })
  void mistakesNameKeyAndLine(String lines, String place, String cause) {
    assertThatThrownBy(() -> RunCard.parse("process: p p > t t~\n" + lines.replace("\\n", "\n")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(place)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "e+ e- > mu+ mu-; seed=1; no default energy",
        "b b~ > h; flavours=4; a PDF gives massless partons",
        "l+ l- > z h; energy=240; cannot be a beam",
        "w+ w- > z z; energy=1000; no beam of w+",
        "[p p > z, p p~ > z]; seed=1; different beams",
        "[p p > z j, p p > j z]; seed=1; listed twice",
        "p p > z, z > e+ e-; model.width.z=0; width 0",
        "p p > h z, h > w+ w-; seed=1; too light",
        "p p > h z, h > b b~; seed=1; does not couple to massless",
        "p p > ta+ vt, ta+ > e+ ve vt~; seed=1; parton shower",
      })
  void impossibleSetUpsAreRefused(String process, String assignment, String cause) {
    assertThatThrownBy(() -> RunCard.parse("process: " + process, assignment))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void filesThatAreNoCardsAreRefused(@TempDir Path directory) throws IOException {
    Path large = Files.write(directory.resolve("large"), new byte[CardBuilder.MAX_BYTES + 1]);
    Path binary = Files.write(directory.resolve("binary"), new byte[] {0x1f, (byte) 0x8b, 8, 0});
    assertThatThrownBy(() -> new CardBuilder().file(large)).hasMessageContaining("100 kB");
    assertThatThrownBy(() -> new CardBuilder().file(binary)).hasMessageContaining("not plain text");
    assertThatThrownBy(() -> new CardBuilder().file(directory)).hasMessageContaining("cannot read");
  }

  @Test
  void damagedCardsAreReadOrRefusedButNeverCrash() {
    String signs = "{}[]:,-#&*!|>'\"%@?~ \n\t0e.";
    Random random = new Random(3);
    int refused = 0;
    for (int trial = 0; trial < 150; trial++) {
      StringBuilder text = new StringBuilder(CLEAN);
      text.setCharAt(random.nextInt(text.length()), signs.charAt(random.nextInt(signs.length())));
      try {
        RunCard card = RunCard.parse(text.toString());
        assertThat(RunCard.parse(card.toYaml())).isEqualTo(card);
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(50, 149);
  }
}
