package org.cortado.generator.madgraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.cortado.generator.card.PortalModel;
import org.cortado.generator.card.RunCard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UfoImportTest {
  @TempDir Path folder;

  private static MadGraphImport imported(Object model, String process, String settings) {
    String script = "import model " + model + "\ngenerate " + process + "\nlaunch\n" + settings;
    return MadGraphImport.of(List.of(MadGraphFile.of("script", script)), Set.of());
  }

  private static RunCard card(MadGraphImport imported) {
    return imported.card().build(warning -> {});
  }

  @Test
  void aScriptGivesTheModelItsRestrictionAndItsParameters() {
    MadGraphImport imported =
        imported(
            PortalModel.FOLDER + "-light",
            "p p > Zp j, Zp > n1 n1",
            "set mass 32 500\nset gu 0.25\nset portal 5 0.75\nset ys 1\n");
    RunCard card = card(imported);
    assertThat(card.ufoSource().orElseThrow().restriction()).contains("light");
    assertThat(card.ufoSource().orElseThrow().parameters())
        .hasSize(3)
        .containsEntry("MZp", 500.0)
        .containsEntry("gu", 0.25)
        .containsEntry("gn", 0.75);
    assertThat(card.processes().get(0).incoming().get(0).ids()).hasSize(11);
    assertThat(imported.remarks().toString()).contains("ys");
    assertThat(RunCard.parse(card.toYaml()).toYaml()).isEqualTo(card.toYaml());
  }

  @Test
  void aMassiveCharmStaysInTheProtonAsInMadGraph() throws IOException {
    PortalModel.changed(
        folder,
        "antiname='c~', spin=2, color=3, mass=Param.ZERO",
        "antiname='c~', spin=2, color=3, mass=Param.MB");
    assertThat(
            card(imported(folder, "p p > zp j", "set mb 0\n"))
                .processes()
                .get(0)
                .incoming()
                .get(0)
                .ids())
        .contains(4, -4)
        .doesNotContain(5);
    assertThatThrownBy(() -> imported(folder, "p p > zp j", ""))
        .hasMessageContaining("c has a mass");
  }

  @Test
  void aNameThatDiffersFromAnotherInCaseAloneIsRefused() throws IOException {
    PortalModel.changed(folder, "'S0'", "'A'");
    assertThatThrownBy(() -> imported(folder, "p p > A j", ""))
        .hasMessageContaining("its PDG number, 9000035");
  }
}
