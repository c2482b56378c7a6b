package org.cortado.generator.matrixelement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cortado.generator.card.PortalModel.squared;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cortado.generator.card.PortalModel;
import org.cortado.generator.card.RunCard;
import org.cortado.processes.ProcessException;
import org.cortado.processes.subprocess.Subprocesses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The orders of a UFO model, judged by how a matrix element depends on the couplings. */
class UfoOrdersTest {
  private static void assertEqual(double actual, double expected) {
    assertThat(expected).isNotZero();
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-8));
  }

  /** The power of a setting that a squared matrix element goes with. */
  private static double power(String process, String key, double value) {
    return Math.log(squared(process, key + "=" + 2 * value) / squared(process, key + "=" + value))
        / Math.log(2);
  }

  @Test
  void theTermsOfASquareAddUp() {
    String process = "u u~ > b b~ g NP<=1 ";
    assertEqual(
        Stream.of("NP^2==0", "NP^2==1", "NP^2>1")
            .mapToDouble(limit -> squared(process + limit))
            .sum(),
        squared(process));
    assertEqual(squared(process + "NP^2==2"), squared("u u~ > b b~ g NP==1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "u u~ > b b~; u u~ > b b~ QED=0 NP=0",
        "u u~ > b b~ QCD=2 NP=0; u u~ > b b~ WEIGHTED=4 NP<1",
        "u u~ > e+ e- g; u u~ > e+ e- g QCD==1 NP=0",
        "u u~ > zp > b b~; u u~ > b b~ / a QCD=0 NP=0",
        "g g > s0 g; g g > s0 g Loop=5",
      })
  void limitsThatMeanTheSameGiveTheSame(String one, String other) {
    assertEqual(squared(one, "model.parameters.ys=0"), squared(other, "model.parameters.ys=0"));
  }

  @Test
  void aLimitOnOneOrderFreesTheOthers() {
    assertThat(squared("u u~ > b b~ QCD=2") / squared("u u~ > b b~")).isGreaterThan(1.01);
  }

  /** The vertex of ys has QED=-1, which makes up for that of gb. */
  @Test
  void aNegativeOrderLowersTheSum() {
    assertEqual(power("u u~ > zp > b b~ QED==0", "model.parameters.ys", 0.1), 2);
    assertEqual(power("u u~ > zp > b b~ QED==0", "model.parameters.gb", 0.1), 2);
  }

  /** The gluons' coupling to s0 has g_s², and no QCD order. */
  @Test
  void alphaSHasItsTruePower() {
    assertEqual(power("g g > n1 n1", "alpha_s", 0.1), 2);
    assertEqual(power("u g > u s0", "alpha_s", 0.1), 3);
    assertEqual(power("g g > b b~ Loop^2==1 NP=0", "alpha_s", 0.1), 2);
    assertEqual(power("c c~ > b b~ QED=0 NP^2==1 / zp a", "alpha_s", 0.1), 1);
  }

  /** The decay is closed from inside with the many legs of the last process. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "u u~ > zp g %s, zp > b b~ %s",
        "u u~ > zp g g %s, zp > b b~ %s",
        "u u~ > zp %s, zp > b b~ g g QCD==2 %s / u c",
      })
  void productionAndDecayHaveLimitsOfTheirOwn(String chain) {
    String inProduction = chain.formatted("NP==1", "NP=0");
    String inDecay = chain.formatted("NP=0", "NP==1");
    assertEqual(power(inProduction, "model.parameters.ys", 0.1), 2);
    assertEqual(power(inProduction, "model.parameters.gb", 0.1), 2);
    assertEqual(power(inDecay, "model.parameters.gu", 0.1), 2);
    assertEqual(power(inDecay, "model.parameters.cz", 1e-3), 2);
  }

  @Test
  void squaresCountTheProductionOrTheWholeChain() {
    String chain = "u u~ > zp g %s, zp > b b~ %s";
    String both = chain.formatted("NP=1", "NP=1");
    assertEqual(
        squared(chain.formatted("NP^2==1", "NP=0")),
        squared(chain.formatted("NP=1", "NP=0"))
            - squared(chain.formatted("NP=0", "NP=0"))
            - squared(chain.formatted("NP==1", "NP=0")));
    assertEqual(
        IntStream.rangeClosed(0, 4).mapToDouble(sum -> squared(both + " @0 NP^2==" + sum)).sum(),
        squared(both));
    assertEqual(squared(both + " @0 NP==2"), squared(chain.formatted("NP==1", "NP==1")));
  }

  /** Each of the three parts of a nested chain keeps its own limits. */
  @Test
  void nestedDecaysHaveLimitsOfTheirOwn() {
    String chain = "u u~ > zp %s, (zp > b b~ s0 %s / u c, s0 > g g b b~ %s)";
    String free = chain.formatted("NP=0", "NP=0 Loop=0", "NP=0 QED=1");
    assertEqual(power(free, "model.parameters.gb", 0.1), 2);
    assertEqual(
        power(chain.formatted("NP=0", "NP==1 Loop=0", "NP=0 QED=1"), "model.parameters.cz", 1e-3),
        2);
    String loop = chain.formatted("NP=0", "NP=0 Loop=0", "NP=0 QED=1 Loop==1");
    assertEqual(power(loop, "model.parameters.cgg", 1e-4), 2);
    assertEqual(power(loop, "model.parameters.yb", 0.1), 2);
    assertEqual(
        power(
            chain.formatted("NP=0", "NP=0 Loop=0", "NP=0 QED=1 Loop=0"),
            "model.parameters.yb",
            0.1),
        4);
  }

  /** Two scalars are identical only while they decay alike, and each Majorana pair is by itself. */
  @Test
  void identicalDecaysHaveTheirSymmetryFactors() {
    assertThat(symmetry("b b~ > s0 s0, s0 > n1 n1")).isEqualTo(8);
    assertThat(symmetry("b b~ > s0 s0, s0 > n1 n1, s0 > g g")).isEqualTo(4);
    assertThat(symmetry("b b~ > s0 n1 n1, s0 > n1 n1")).isEqualTo(4);
  }

  private static double symmetry(String process) {
    RunCard card = PortalModel.builder(process).buildWithoutCollider(warning -> {});
    return new Subprocesses(card.processes().get(0), card.model(), card.ewOrder())
        .only()
        .symmetry();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "g g > g g Loop==2; The model itself allows only Loop<=1",
        "u u~ > e+ e- QED=0 NP=0; without them it has some at WEIGHTED<=4",
        "u u~ > b b~ NP^2==7; within its limits",
        "u u~ > n1 a; no tree diagram in portal",
        "u u~ > zp g, zp > b b~ QED=0 NP=0; the decay of zp has no tree diagram in portal within QED=0 NP=0",
        "u u~ > zp g, zp > b b~ NP^2==1; as in @0 NP^2==1",
        "a a > n1 n1 NP=2 QED=0; write '/ gr'",
        "a a > n1 n1 / gr NP=2 QED=0; no tree diagram",
        "u u~ > zp zp, zp > b b~ NP=0, zp > b b~ NP=1; The limits on the decays of two zp overlap",
      })
  void whatCannotBeHadIsRefused(String process, String message) {
    assertThatThrownBy(() -> squared(process, "energy=1000"))
        .isInstanceOf(ProcessException.class)
        .hasMessageContaining(message);
  }
}
