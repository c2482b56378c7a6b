package org.cortado.processes.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.cortado.processes.Fixtures;
import org.cortado.processes.amplitude.SubprocessAmplitudes.Helicities;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.subprocess.Subprocess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InvarianceTest {
  private final UniformRandomProvider random = Fixtures.random(1);

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 7, 8, 9, 10, 14})
  void orderedGluonsFollowParkeAndTaylor(int n) {
    SubprocessAmplitudes amplitudes =
        Fixtures.amplitudes("g g > " + (n - 2) + "g", Fixtures.WIDTHS, Helicities.SAMPLED);
    double[][] p = Fixtures.point(amplitudes.subprocess(), random);
    int[] order = ArraySampler.shuffle(random, IntStream.range(0, n).toArray());
    Points point = Points.of(p, Fixtures.ALPHA_S);
    // Counted as outgoing, legs 0 and 3 have negative helicity and all others positive.
    for (int leg = 0; leg < n; leg++) {
      point.helicities(leg)[0] = (byte) (leg == 1 || leg == 3 ? -1 : 1);
    }
    double expected = Math.pow(2 * Fixtures.dot(p[0], p[3]), 4);
    for (int i = 0; i < n; i++) {
      expected /= 2 * Fixtures.dot(p[order[i]], p[order[(i + 1) % n]]);
    }
    expected *= Math.pow(4 * Math.PI * Fixtures.ALPHA_S, n - 2) * Math.pow(2, n) / 256;

    double found = Fixtures.squared(amplitudes, amplitudes.ordered(Flow.cycle(order)), point);

    assertThat(found * amplitudes.subprocess().symmetry() / expected).isCloseTo(1, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "g g > g g g",
        "g u > u d d~ g",
        "g g > t t~ h g",
        "a a > w+ w- z a",
        "u d~ > e+ ve a g",
        "e- e+ > mu- vm~ u d~ a",
        "g g > t t~ g, t > b w+"
      })
  void gaugeModesDecoupleFromCompleteAmplitudes(String process) {
    ModelParameters model = process.contains("w-") ? Fixtures.NO_WIDTHS : Fixtures.WIDTHS;
    // A decay chain is the control: it lacks some diagrams, so away from its peak it must fail.
    boolean decays = process.contains(",");
    SubprocessAmplitudes amplitudes = Fixtures.amplitudes(process, model, Helicities.SAMPLED);
    Subprocess subprocess = amplitudes.subprocess();
    ColourSum sum = new ColourSum(amplitudes);
    for (int leg = 0; leg < subprocess.legs(); leg++) {
      if (Set.of(Pdg.GLUON, Pdg.PHOTON).contains(subprocess.ids().get(leg))) {
        double[][] p = Fixtures.point(subprocess, random);
        Points points = new Points(subprocess.legs(), 16);
        IntStream.range(0, 16).forEach(i -> points.append(Points.of(p, Fixtures.ALPHA_S), 0));
        amplitudes.sampleHelicities(points, random);
        double physical = total(sum, points);
        Arrays.fill(points.helicities(leg), (byte) 0);

        assertThat(total(sum, points) < 1e-20 * physical).isEqualTo(!decays);
      }
    }
  }

  private static double total(ColourSum sum, Points points) {
    double[] full = new double[points.size()];
    sum.evaluate(Fixtures.evaluator(), points, full, new double[points.size()]);
    return Arrays.stream(full).sum();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"g g > 3g", "g u > t t~ u z", "u u > e+ ve u d", "e- e+ > w+ w- h ta- ta+"})
  void boostsAndRotationsChangeNothing(String process) {
    SubprocessAmplitudes amplitudes = Fixtures.summed(process);
    double[][] p = Fixtures.point(amplitudes.subprocess(), random);
    double before = Fixtures.squared(amplitudes, p);
    Fixtures.boost(p, random);
    assertThat(Fixtures.squared(amplitudes, p) / before).isCloseTo(1, within(1e-9));
  }

  @Test
  void theOrderOfTheLegsChangesNothing() {
    List<String> names = List.of("u", "u", "u~", "e+", "ve", "d", "g");
    SubprocessAmplitudes first = Fixtures.summed("u u > " + String.join(" ", names));
    double[][] p = Fixtures.point(first.subprocess(), random);
    double expected = Fixtures.squared(first, p);
    for (int trial = 0; trial < 4; trial++) {
      int[] order = ArraySampler.shuffle(random, IntStream.range(0, names.size()).toArray());
      String outgoing = Arrays.stream(order).mapToObj(names::get).collect(Collectors.joining(" "));
      double[][] moved = p.clone();
      Arrays.setAll(moved, leg -> leg < 2 ? p[leg] : p[2 + order[leg - 2]]);

      assertThat(Fixtures.squared(Fixtures.summed("u u > " + outgoing), moved) / expected)
          .isCloseTo(1, within(1e-10));
    }
  }
}
