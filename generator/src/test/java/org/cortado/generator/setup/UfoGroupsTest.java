package org.cortado.generator.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cortado.generator.card.PortalModel.card;
import static org.cortado.generator.card.PortalModel.squared;

import java.util.List;
import org.cortado.generator.card.RunCard;
import org.cortado.processes.subprocess.Grouping;
import org.cortado.processes.subprocess.SubprocessGroup;
import org.cortado.processes.subprocess.Subprocesses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The groups of a UFO model's subprocesses. */
class UfoGroupsTest {
  private static List<SubprocessGroup> groups(RunCard card) {
    return Grouping.of(
        new Subprocesses(card.processes().get(0), card.model(), card.ewOrder()),
        ids -> true,
        id -> Math.abs(id) < 5 ? 0 : Math.abs(id),
        true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        // The contact vertices of d and u are alike; that of c differs in colour, and that of s in
        // spin.
        "p p > b b~; / zp a s0 NP==1; 3",
        "p p > b b~; QED=0 NP=0; 2",
        "p p > e+ e- j; NP=0; 2",
        "p p > b b~ j; QED=0 NP=0; 3",
        "p p > s0 j; Loop=1 QED=0; 3",
        // A chiral coupling keeps quarks and antiquarks apart.
        "p p > zp j; NP=0; 3",
        "p p > b b~; / a s0 NP=1 NP^2==1; 4",
      })
  void everyMemberHasItsGroupsAmplitude(String process, String limits, int count) {
    RunCard card = card(process + " " + limits);
    List<SubprocessGroup> groups = groups(card);
    assertThat(groups).hasSize(count);
    for (SubprocessGroup group : groups) {
      double shared = squared(group.subprocess() + " " + limits);
      for (SubprocessGroup.Member member : group.members()) {
        List<String> names = member.ids().stream().map(card.model().particles()::name).toList();
        String own =
            "%s %s > %s %s"
                .formatted(
                    names.get(0),
                    names.get(1),
                    String.join(" ", names.subList(2, names.size())),
                    limits);
        assertThat(squared(own))
            .as(own)
            .isCloseTo(member.factor() * shared, withinPercentage(1e-8));
      }
    }
  }

  @Test
  void aTinyCouplingTellsFlavoursApart() {
    String process = "p p > b b~ NP=0 QCD=0 Loop=0";
    String small = "model.parameters={gb: 1e-9, gu: 1e-9, gc: %s}";
    assertThat(groups(card(process, small.formatted("2e-9"))))
        .hasSize(groups(card(process, small.formatted("1e-9"))).size() + 1);
  }
}
