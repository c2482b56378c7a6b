package org.cortado.processes.subprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.Fixtures;
import org.cortado.processes.ProcessException;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.amplitude.SubprocessAmplitudes.Helicities;
import org.cortado.processes.model.EwOrder;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Pdg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupingTest {
  private static final ModelParameters MIXED = Fixtures.model(Fixtures.WIDTHS.widths(), 0.22);

  private static List<SubprocessGroup> groups(
      String process, EwOrder order, IntFunction<Object> classOf) {
    return Grouping.of(Fixtures.subprocesses(process, MIXED, order), ids -> true, classOf, true);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"p p > 3j", "p p > l+ vl 2j", "p p > e- e+ 2j", "p p > t t~ j", "p p > w+ w- j"})
  void everyMemberHasItsGroupsAmplitudeTimesItsFactor(String process) {
    UniformRandomProvider random = Fixtures.random(3);
    for (SubprocessGroup group : groups(process, EwOrder.LOWEST, id -> "same")) {
      Subprocess shared = group.subprocess();
      double[][] p = Fixtures.point(shared, random);
      double value =
          Fixtures.squared(new SubprocessAmplitudes(shared, Helicities.SUMMED, Fixtures.PLANS), p);
      for (SubprocessGroup.Member member : group.members()) {
        List<String> names = new ArrayList<>(member.ids().stream().map(Pdg::name).toList());
        names.add(2, ">");
        EwOrder order = EwOrder.exactly(shared.orders()[0]);
        Subprocess own = Fixtures.subprocesses(String.join(" ", names), MIXED, order).only();

        assertThat(
                Fixtures.squared(
                    new SubprocessAmplitudes(own, Helicities.SUMMED, Fixtures.PLANS), p))
            .isCloseTo(value * member.factor(), withinPercentage(1e-7));
      }
    }
  }

  @Test
  void twoJetsAreTheEightTextbookProcessesAndTheirCrossings() {
    List<SubprocessGroup> groups = groups("p p > 2j", EwOrder.LOWEST, id -> "jet");

    // gg: 1 + 4; qg: 16; qq: 8 + 24; q q~': 24; q q~ of one flavour: 8 * (1 + 1 + 3).
    assertThat(groups.stream().mapToInt(group -> group.members().size()).sum()).isEqualTo(117);
    assertThat(groups).hasSize(9);
  }

  @Test
  void particlesThatCutsTellApartAreKeptApart() {
    for (SubprocessGroup group : groups("p p > 2j", EwOrder.LOWEST, id -> id == 4)) {
      assertThat(group.members().stream().map(m -> m.ids().subList(2, 4).contains(4)).distinct())
          .hasSize(1);
    }
  }

  @Test
  void identicalDecaysCountOnce() {
    assertThat(Fixtures.summed("u u~ > z z, z > e- e+").subprocess().symmetry()).isEqualTo(2);
    assertThat(Fixtures.summed("u u~ > e- e+ e- e+").subprocess().symmetry()).isEqualTo(4);
  }

  @Test
  void requiredAndExcludedChannelsPickDiagrams() {
    double[][] p =
        Fixtures.point(Fixtures.summed("e- e+ > e- e+").subprocess(), Fixtures.random(4));
    ToDoubleFunction<String> squared = process -> Fixtures.squared(Fixtures.summed(process), p);

    // Bhabha scattering's s-channel diagrams are those of muon pairs.
    assertThat(squared.applyAsDouble("e- e+ > z > e- e+"))
        .isCloseTo(squared.applyAsDouble("e- e+ > mu- mu+ / a"), withinPercentage(1e-9));
    assertThat(squared.applyAsDouble("e- e+ > e- e+ $$ z a"))
        .isCloseTo(squared.applyAsDouble("e- mu+ > e- mu+"), withinPercentage(1e-9));
  }

  @Test
  void aMissingDiagramIsRefusedWithTheOrdersThatHaveOne() {
    assertThatThrownBy(() -> Fixtures.subprocesses("p p > e+ ve j", MIXED, EwOrder.exactly(1)))
        .isInstanceOf(ProcessException.class)
        .hasMessageContaining("[2]");
    assertThatThrownBy(() -> Fixtures.subprocesses("g g > h", MIXED, EwOrder.LOWEST))
        .isInstanceOf(ProcessException.class)
        .hasMessageContaining("Loop-induced");
  }
}
