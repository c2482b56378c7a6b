package org.cortado.processes.subprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.cortado.processes.Fixtures;
import org.cortado.processes.ProcessException;
import org.cortado.processes.model.EwOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitedOrdersTest {
  private static List<Integer> powers(String process) {
    Subprocesses all = Fixtures.subprocesses(process, Fixtures.WIDTHS, EwOrder.LOWEST);
    return Arrays.stream(all.listing().draft(all.listing().reactions().get(0)).orders())
        .boxed()
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "p p > w+ w- j j QED=4 QCD=0, w+ > l+ vl, w- > l- vl~; [6]",
        "p p > w+ w- j j QED=4, w+ > l+ vl, w- > j j; [4, 6]",
        "p p > w+ w- j j QED=2 QCD=99, w+ > l+ vl, w- > j j; [4]",
        "p p > z j j QCD=0, z > e+ e- @1; [4]",
        "p p > z j j QED == 3, z > e+ e-; [4]",
        "p p > z j j, z > e+ e- QCD=0; [2]",
        "p p > z j j, z > e+ e- @1 QED==4; [4]",
        "p p > t t~ QED=0, (t > b w+, w+ > j j), t~ > b~ l- vl~; [4]",
        "p p > j j QED=99; [0, 2]",
        "p p > j j QED^2==4; [2]",
        "p p > j j QED^2<=4; [0, 2]",
        "p p > j j QED>0; [2]",
        "p p > j j WEIGHTED=3; [0]",
        "u u~ > u u~ d d~ QED=2; [0, 2]",
        "u u~ > u u~ d d~ QCD=2; [2, 4]",
        "u u~ > z g QED=1, z > 4j; [2]",
      })
  void limitsMeanWhatTheyDoInMadGraph(String process, String expected) {
    assertThat(powers(process)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "p p > j j QED^2==1; no diagram within its limits",
        "p p > e+ e- j QED=1; its diagrams have QED=2 QCD=1.",
        "p p > z j, z > e+ e- QED=0; no diagram within its limits",
        "u u~ > z u u~ QCD=0, z > 4j; the decay of z has diagrams of several orders",
        "u u~ > z g, z > 4j QCD=0; the decay of z has diagrams of several orders",
      })
  void whatCannotBeHadIsRefused(String process, String message) {
    assertThatThrownBy(() -> powers(process))
        .isInstanceOf(ProcessException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t > b w+ g",
        "t > b u d~ a",
        "t > b w+ u u~",
        "(t > b w+, w+ > u d~ g)",
        "h > e+ e- mu+ mu-",
        "h > b b~ g g",
      })
  void decaysWithoutLimitsHaveTheirLowestOrder(String decays) {
    String process = "u u~ > t t~ h%s, " + decays;
    assertThat(powers(process.formatted(" QED=1"))).isEqualTo(powers(process.formatted("")));
  }
}
