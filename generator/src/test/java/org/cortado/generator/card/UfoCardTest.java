package org.cortado.generator.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cortado.generator.card.PortalModel.builder;
import static org.cortado.generator.card.PortalModel.card;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UfoCardTest {
  private static final String PROCESS = "p p > zp";

  private static void copyModel(Path target) throws IOException {
    Files.createDirectories(target);
    try (Stream<Path> files = Files.list(PortalModel.FOLDER)) {
      for (Path file : files.toList()) {
        Files.copy(file, target.resolve(file.getFileName().toString()));
      }
    }
  }

  @Test
  void pathsStartAtTheCardAndParametersBeatTheParameterCard(@TempDir Path folder)
      throws IOException {
    copyModel(folder.resolve("models/portal"));
    Files.writeString(
        folder.resolve("point.dat"), "BLOCK MASS\n 32 500\n 9000035 160\nDECAY 32 9\n");
    Path file = folder.resolve("run.yaml");
    Files.writeString(
        file,
        """
        process: p p > zp
        model: {ufo: models/portal, param_card: point.dat, parameters: {MS0: 170, WZp: 7}}
        """);
    RunCard card = new CardBuilder().file(file).set("model.width.zp=6").build(warning -> {});
    assertThat(card.model().mass(32)).isEqualTo(500);
    assertThat(card.model().mass(9000035)).isEqualTo(170);
    assertThat(card.model().width(32)).isEqualTo(6);

    Files.delete(folder.resolve("point.dat"));
    RunCard again = RunCard.parse(card.toYaml());
    assertThat(again).isEqualTo(card);
    assertThat(again.model().ufo().orElseThrow().hash())
        .isEqualTo(card.model().ufo().orElseThrow().hash());
  }

  @Test
  void aResolvedCardFindsAMovedModelAndRefusesAChangedOne(@TempDir Path folder) throws IOException {
    copyModel(folder.resolve("old/portal"));
    Path file = folder.resolve("run.yaml");
    Files.writeString(file, "process: p p > zp\nmodel: {ufo: old/portal, restriction: light}\n");
    Files.writeString(file, new CardBuilder().file(file).build(warning -> {}).toYaml());
    Files.move(folder.resolve("old/portal"), folder.resolve("portal"));
    assertThat(new CardBuilder().file(file).build(warning -> {}).model().mass(5)).isZero();

    Path couplings = folder.resolve("portal/couplings.py");
    Files.writeString(couplings, Files.readString(couplings).replace("1j*gu", "2j*gu"));
    assertThatThrownBy(() -> new CardBuilder().file(file).build(warning -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("model.hash: the files or the restriction");
  }

  @Test
  void massesAndWidthsSetTheirParameters() {
    RunCard card =
        card(
            PROCESS,
            "model.parameters.mzp=1",
            "model.mass={zp: 1.2 TeV, x1: 250, 9000012: -40}",
            "model.parameters.GU=0.7");
    assertThat(card.ufoSource().orElseThrow().parameters())
        .isEqualTo(Map.of("MZp", 1200.0, "MX1", 250.0, "MN1", -40.0, "gu", 0.7));
  }

  @Test
  void protonsAndJetsHoldTheMasslessQuarks() {
    assertThat(card("p p > zp j").processes().get(0).outgoing().get(1).ids())
        .containsExactlyInAnyOrder(21, 1, -1, 2, -2, 3, -3, 4, -4);
    assertThat(card(PROCESS, "model.mass.b=0").processes().get(0).incoming().get(0).ids())
        .contains(5);
    List<String> warnings = new ArrayList<>();
    assertThat(builder(PROCESS).build(warnings::add).flavours()).isEqualTo(4);
    assertThat(warnings).isEmpty();
    builder(PROCESS, "flavours=5").build(warnings::add);
    assertThat(warnings).singleElement().asString().contains("p and j leave out b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "p p > X1+ x1- 2j np=1 LOOP^2==0; p p > x1+ x1- 2j NP=1 Loop^2==0",
        "pp > 2n1 jj; p p > n1 n1 2j",
        "p p > s0 > 9000012 n1 / zp; p p > s0 > n1 n1 / zp",
        "p p > x1+x1-; p p > x1+ x1-",
      })
  void namesMayHoldDigits(String typed, String spelling) {
    assertThat(card(typed).processTexts()).containsExactly(spelling);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "model.fermi_constant=1e-5; set them with model.parameters",
        "model.yukawa.b=3; set them with model.parameters",
        "model.width_scheme=complex-mass; fixed widths",
        "ew_order=all; limit the orders in the process",
        "preset=mc4lhc; a preset fixes the built-in model",
        "decays=madspin; write chain",
        "model.mass.zq=3; portal has no particle 'zq'",
        "model.mass.u=3; gives u no mass",
        "model.width.zp=-1; out of range",
        "model.parameters.G=1; model.parameters.G: G is an internal parameter",
        "model.parameters.gx=1; no parameter 'gx'",
        "model={mass: {zp: 1}, parameters: {mzp: 2}}; MZp is set twice",
        "model={restriction: light, mass: {b: 5}}; freezes MB at 0",
        "model.restriction=heavy; no restriction 'heavy'",
        "model.param_card=absent.dat; absent.dat does not exist",
        "model.ufo=absent; There is no model 'absent'",
        "model={ufo: none, parameters: {gu: 1}}; this belongs to a UFO model",
        "process=p p > t t~; unknown particle 't'",
        "process=p p > ag; unknown particle 'ag'",
        "process=p p > zp HIG=1; has the order HIG",
        "process=p p > gr n1; spin 3/2",
        "process=p p > s0{0} j; s0 has no spin",
        "process=p p > x1+ j; the quantum number (x1+: 1) is not conserved",
        "process=u u > zp zp a a; charge is not conserved",
        "process=p p > e+ x1-; electron number is not conserved",
        "process=u u~ > d s~; the quantum number (d: 1) is not conserved",
        "process=p p > x1+ x1-, x1+ > x1+ a; x1+ decays but has width 0",
        "process=zp zp > b b~; there is no beam of zp",
      })
  void mistakesAreRefusedWithTheirMend(String assignment, String message) {
    assertThatThrownBy(() -> card(PROCESS, assignment))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void expressionsKnowTheNewParticles() {
    RunCard card =
        card(
            "p p > n1 n1 x1+ x1- s0 a",
            "cuts=['met > 5', 'pt(x1) > 5', 'pt(n1[2]) > 5', 'pt(9000035) > 5']",
            "scale=mzp + mn1 + gb");
    assertThat(card.cuts().conditions().stream().map(cut -> cut.particles().iterator().next()))
        .containsExactly(
            Set.of(9000012), Set.of(9000024, -9000024), Set.of(9000012), Set.of(9000035));
    assertThat(card.renormalisationScale().constant()).hasValue(430.4);
    assertThat(card(PROCESS, "model.width.s0=0").model().isInvisible(9000035)).isTrue();
  }

  @Test
  void namesThatCouldMeanTwoThingsAreRefused(@TempDir Path copy) throws IOException {
    String model = "model.ufo=" + PortalModel.changed(copy, "'S0'", "'S'", "'MS0'", "'MS'");
    assertThat(card("p p > 9000035 a", model, "scale=mb").renormalisationScale().constant())
        .hasValue(5);
    assertThatThrownBy(() -> card("p p > S a", model))
        .hasMessageContaining("its PDG number, 9000035");
    assertThatThrownBy(() -> card("p p > x a", model, "particles.x=[S]"))
        .hasMessageContaining("its PDG number, 9000035");
    assertThatThrownBy(() -> card("p p > 9000035 a", model, "model.mass.S=90"))
        .hasMessageContaining("could be any of the particles");
    assertThatThrownBy(() -> card("p p > 9000035 a", model, "scale=MS + 10"))
        .hasMessageContaining("[0.0, 150.0]");
  }
}
