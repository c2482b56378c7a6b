package org.cortado.generator.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;
import static org.cortado.generator.cuts.CutsTest.cuts;
import static org.cortado.generator.expression.Samples.state;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.cuts.MergingCut.Measure;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.expression.Kinematics;
import org.cortado.generator.expression.Samples;
import org.cortado.processes.kinematics.Momenta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundsTest {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;
  private static final List<String> PROCESSES =
      List.of(
          "g g > g g",
          "u g > z u",
          "u g > g g u",
          "c g > e+ ve s g",
          "u g > a u g",
          "g g > t t~ g g",
          "e+ e- > u u~ g g",
          "g b > e+ e- b ve ve~",
          "u u~ > a a b* b~* g");
  private static final List<String> CUTS =
      List.of(
          """
          pt(j) > 25;pt(j) < 90;pt(j1) > 70;pt(j2) > 35;pt(j2) < 60;pt(j1) < 100;max(pt(j)) > 60
          pt(l) > 30;pt(a) > 30;pt(t) > 50;pt(z) > 40;pt(l, vl) > 50;pt(l, l) > 50;pt(j, j) > 40
          abs(eta(j)) < 2;-1 < y(j) < 2;|eta(j1)| < 2 and |eta(j2)| < 1.5;abs(eta(t)) < 1
          abs(costheta(j)) < 0.9;e(j) > 50;e(t) > 220;e(j) < 150;mt(t) > 190;met > 40
          dr(j, j) > 0.7;dr(j1, j2) > 1;dr(j, j) > 3.2;dr(t, j) > 1;dr(l, j) > 0.5;dr(j1, j) > 1
          deta(j, j) > 0.5;dphi(j, j) > 0.5;dy(t, j) > 0.7;kt(j, d = 0.7) > 20;kt(j, t) > 25
          durham(j, j) > 25;mass(j, j) > 60;mass(j1, j2) > 120;max(mass(j, j)) > 150;m(j, j) < 200
          abs(mass(l, l) - mz) < 40;mass(j, j, j) < 300;mass(t, t~) > 420;sqrtshat > 300;shat < 25e4
          ht > 200;ht < 300;ht(j) > 120;ht(j) < 150;sum(pt(j)) > 130;100 - pt(j) / 2 < 85
          pt(j)^2 > 900;-2 * pt(j) > -200;pt(j) > 50 or 20 < pt(j) < 30;pt(j) > 40 or eta(j) > 0
          isolated(a, j) and pt(a) > 30 and pt(j) > 15;isolated(a, j, r = 1, n = 2, epsilon = 3)"""
              .split("[;\n]", -1));

  @Test
  void noPointThatPassesBreaksABound() {
    Random random = new Random(5);
    int checked = 0;
    for (String process : PROCESSES) {
      FinalState state = state(process);
      Momenta points = Samples.random(state, 400, random.nextLong());
      for (int trial = 0; trial < CUTS.size() + 60; trial++) {
        String lines =
            trial < CUTS.size()
                ? CUTS.get(trial)
                : random
                    .ints(random.nextInt(6), 0, CUTS.size())
                    .mapToObj(CUTS::get)
                    .collect(Collectors.joining(" & "));
        Cuts cuts = cuts(lines);
        if (trial >= CUTS.size() && trial % 3 == 0) {
          Measure measure = random.nextBoolean() ? Measure.KT : Measure.PTLUND;
          MergingCut merging =
              new MergingCut(measure, 3 + 30 * random.nextDouble(), 0.4 + random.nextDouble(), 5);
          cuts = cuts.withMerging(merging);
          lines += " " + merging;
        }
        checked += check(cuts, state, points, process + ": " + lines);
      }
    }
    assertThat(checked).isGreaterThan(100_000);
  }

  private static int check(Cuts cuts, FinalState state, Momenta points, String label) {
    BoundCuts bound;
    try {
      bound = cuts.bind(state);
    } catch (BadInputException contradiction) {
      // The named cuts must really leave nothing.
      String[] words = contradiction.getMessage().split("'", -1);
      boolean[] first = CutsTest.passing(cuts(words[1]).bind(state), points);
      boolean[] second = CutsTest.passing(cuts(words[3]).bind(state), points);
      for (int i = 0; i < first.length; i++) {
        assertThat(first[i] && second[i]).as(label).isFalse();
      }
      return 0;
    }
    boolean[] pass = CutsTest.passing(bound, points);
    int[] passed = IntStream.range(0, pass.length).filter(i -> pass[i]).toArray();
    if (passed.length > 0) {
      assertThat(bound.emptyBecause()).as(label).isEmpty();
      new Survivors(state, points, passed, label).check(bound.bounds());
    }
    return passed.length;
  }

  private record Survivors(FinalState state, Momenta points, int[] passed, String label) {
    void check(KinematicBounds bounds) {
      for (int leg : FinalState.legsOf(state.outgoing())) {
        double[] e = points.energy(leg);
        double[] pz = points.pz(leg);
        between("pT", bounds.ptMin(leg), i -> pt(1 << leg, i), bounds.ptMax(leg));
        between("E", bounds.energyMin(leg), i -> e[i], UNLIMITED);
        double ratio = Math.exp(2 * bounds.rapidityMax(leg));
        between("y", 0, i -> (e[i] + Math.abs(pz[i])) / (e[i] - Math.abs(pz[i])), ratio);
        for (int other : FinalState.legsOf(state.outgoing() & ((1 << leg) - 1))) {
          between(
              "dR",
              bounds.deltaRMin(other, leg),
              i -> Kinematics.deltaR(points, leg, other, i),
              UNLIMITED);
        }
      }
      for (int next = 4; next <= state.outgoing(); next += 4) {
        int set = next;
        between(
            "mass",
            bounds.massMin(set),
            i -> Math.sqrt(Math.abs(points.massSquared(set, i))),
            bounds.massMax(set));
        between("pT of the sum", bounds.sumPtMin(set), i -> pt(set, i), UNLIMITED);
        between("hardest pT", bounds.hardestPtMin(set), i -> hardest(set, i), UNLIMITED);
      }
      between("HT", bounds.htMin(), this::ht, bounds.htMax());
    }

    private double pt(int set, int i) {
      double x = 0;
      double y = 0;
      for (int leg : FinalState.legsOf(set)) {
        x += points.px(leg)[i];
        y += points.py(leg)[i];
      }
      return Math.sqrt(x * x + y * y);
    }

    private double hardest(int set, int i) {
      double most = 0;
      for (int leg : FinalState.legsOf(set)) {
        most = Math.max(most, Kinematics.ptSquared(points, leg, i));
      }
      return Math.sqrt(most);
    }

    private double ht(int i) {
      double sum = 0;
      for (int leg : FinalState.legsOf(state.outgoing())) {
        sum += Math.hypot(pt(1 << leg, i), state.masses().get(leg));
      }
      return sum;
    }

    /** The slack is the rounding of a massless particle's mass at TeV energies. */
    private void between(String name, double low, IntToDoubleFunction quantity, double high) {
      if (low == 0 && high == UNLIMITED) {
        return;
      }
      for (int i : passed) {
        double value = quantity.applyAsDouble(i);
        if (!(low <= value + 1e-3 && value <= high + 1e-3)) {
          fail(label + ": " + name + " = " + value + " is outside " + low + " to " + high);
        }
      }
    }
  }

  @Test
  void boundsAreTight() {
    KinematicBounds two =
        cuts("pt(j2) > 30 & |eta(j1)| < 2 & |eta(j2)| < 3").bind(state("u u~ > z g g")).bounds();
    assertThat(List.of(two.ptMin(3), two.ptMin(4), two.rapidityMax(3), two.ptMin(2)))
        .containsExactly(30.0, 30.0, 3.0, 0.0);
    KinematicBounds three =
        cuts("pt(j) > 20 & pt(j1) > 500 & dr(j, j) > 0.4").bind(state("g g > g g g")).bounds();
    assertThat(three.massMin(0b01100)).isCloseTo(40 * Math.sin(0.2), within(1e-9));
    assertThat(three.massMin(0b11100)).isCloseTo(1000, within(0.1));
    assertThat(three.htMin()).isEqualTo(1000);
    assertThat(three.hardestPtMin(0b11100)).isEqualTo(500);
    assertThat(three.hardestPtMin(0b01100)).isEqualTo(20);
    KinematicBounds peak =
        cuts("|m(l, l) - 90| < 10 & pt(l, l) > 60 & ht < 400")
            .bind(state("u g > e+ e- u"))
            .bounds();
    assertThat(
            List.of(
                peak.massMin(0b1100),
                peak.massMax(0b1100),
                peak.ptMin(4),
                peak.ptMax(4),
                peak.htMax()))
        .containsExactly(80.0, 100.0, 60.0, 200.0, 400.0);
    assertThat(peak.massMin(0b11100)).isCloseTo(160, within(1e-9));
    assertThat(cuts("met > 70").bind(state("u g > ve ve~ u g")).bounds().sumPtMin(0b1100))
        .isEqualTo(70);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          u u~ > g g z; pt(j) > 20; false; true
          u u~ > g g z; dr(j, j) > 0.4; false; false
          u u~ > g g z; mass(j, j) > 10; true; false
          u u~ > g g z; mass(j, j) > 10 & abs(eta(j)) < 5; true; true
          u u~ > g g z; kt(j) > 10; true; true
          g g > g g g; pt(j3) > 9 & dr(j1, j2) > 1 & dr(j1, j3) > 1 & dr(j2, j3) > 1; true; true
          g g > g g g; pt(j3) > 9 & dr(j1, j2) > 1 & dr(j1, j3) > 1; false; true
          g g > g g g; pt(j2) > 9 & dr(j, j) > 1; false; false
          u g > a u g; pt(a) > 9 & pt(j) > 9 & isolated(a, j, n = 0.5); true; true
          g g > g t t~; pt(j) > 9; true; true
          g g > g t t~; pt(t) > 9; false; false
          u g > u z; pt(z) > 9; true; true
          e+ e- > g u u~; ydurham(j, j) > 0.01; true; false
          e+ e- > a a; abs(costheta(a)) < 0.9; true; true
          """)
  void divergencesAreSeen(String process, String lines, boolean separates, boolean keepsFromBeam) {
    BoundCuts bound = cuts(lines).bind(state(process));
    assertThat(bound.bounds().separates(2, 3)).isEqualTo(separates);
    assertThat(bound.bounds().keepsFromBeam(2)).isEqualTo(keepsFromBeam);
  }
}
