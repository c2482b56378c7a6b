package org.cortado.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.cortado.generator.card.PortalModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UfoCommandsTest {
  private static final String MODEL = "model.ufo=" + PortalModel.FOLDER;

  private static Invocation integrate(String process, Object... more) {
    Stream<Object> start =
        Stream.of(
            "integrate", "--set", MODEL, "-p", process, "--precision", "0.05", "--threads", "1");
    return Invocation.of(Stream.concat(start, Stream.of(more)).toArray());
  }

  @Test
  void modelShowListsAUfoModel() {
    String text =
        Invocation.of(
                "model",
                "show",
                "--set",
                MODEL,
                "--set",
                "model.restriction=light",
                "--set",
                "model.mass.zp=450")
            .succeeded()
            .out();
    assertThat(text.replaceAll(" +", " ").lines())
        .contains(
            "Model portal, restriction light",
            "zp zp 32 1 1 0 450 8 MZp, WZp",
            "n1 n1 9000012 1/2 1 0 -30 0 MN1, invisible",
            "b b~ 5 1/2 3 -1/3 0 0",
            "Loop 1 1",
            "MZp 450 MASS 32",
            "MB 0 MASS 5 frozen by the restriction")
        .anyMatch(line -> line.startsWith("gr gr 9000039") && line.contains("spin 3/2"));
  }

  @Test
  void modelShowListsTheBuiltInModel() {
    String text =
        Invocation.of("model", "show", "--set", "preset=mc4lhc", "--set", "model.width.t=2")
            .succeeded()
            .out();
    assertThat(text.replaceAll(" +", " ").lines())
        .contains(
            "t t~ 6 1/2 3 2/3 174.3 2",
            "w+ w- 24 1 1 1 80.419 2.048",
            "QED 2 none",
            "width_scheme fixed");
  }

  /** The momenta of two dipoles cancel the pole of the electron between them. */
  @Test
  void anEffectiveVertexMayCancelAPole() {
    Object[] bare = {"--set", "energy=100", "--set", "cuts=[]"};
    integrate("e+ e- > a a QED=0 NP=2", bare).succeeded();
    assertThat(integrate("e+ e- > a a", bare).err())
        .contains("diverges: a can be soft or run along a beam");
  }

  @Test
  void aNewResonanceNeedsItsWidth() {
    assertThat(integrate("p p > zp > b b~", "--set", "model.width.zp=0").err())
        .contains("zp has no width", "model.width.zp");
  }

  @Test
  void processesMayShareASubprocessButNotItsTerms() {
    String process = "u u~ > b b~ QCD=0 ";
    integrate(process + "NP=0", "-p", process + "NP=1 NP^2==2").succeeded();
    assertThat(integrate(process + "NP=0", "-p", process + "NP=1").err())
        .contains("would count twice");
  }

  @Test
  void aGridBelongsToOneParameterPoint(@TempDir Path folder) {
    Path grid = folder.resolve("zp.grid");
    integrate("p p > zp", "--grid", grid).succeeded();
    integrate("p p > zp", "--grid", grid).succeeded();
    assertThat(integrate("p p > zp", "--grid", grid, "--set", "model.parameters.gu=0.3").err())
        .contains("'model.parameters.gu' is not set there, and 0.3 here");
  }
}
