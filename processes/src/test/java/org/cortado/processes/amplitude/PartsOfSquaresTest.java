package org.cortado.processes.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cortado.processes.Fixtures;
import org.cortado.processes.ProcessException;
import org.cortado.processes.amplitude.SubprocessAmplitudes.Helicities;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.kinematics.RestFrame;
import org.cortado.processes.model.Ckm;
import org.cortado.processes.model.EwOrder;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.subprocess.Subprocesses;
import org.cortado.processes.syntax.ParticleNames;
import org.cortado.processes.syntax.ProcessDefinition;
import org.cortado.processes.syntax.ProcessParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Polarised parts, parts by order and vetoed peaks of squared amplitudes, point by point. */
class PartsOfSquaresTest {
  /** MadGraph's model sm, which has real couplings. */
  private static final ModelParameters MODEL =
      new ModelParameters(
          1 / 132.507,
          false,
          Map.of(
              Pdg.Z,
              91.188,
              Pdg.W,
              80.419002445756163,
              Pdg.HIGGS,
              125.0,
              Pdg.TOP,
              173.0,
              5,
              4.7,
              15,
              1.777),
          Map.of(Pdg.Z, 2.441404, Pdg.W, 2.0476, Pdg.TOP, 1.4915, Pdg.HIGGS, 6.382339e-3),
          Ckm.cabibbo(0));

  private static Subprocesses subprocesses(String process, Integer... frame) {
    ProcessDefinition definition =
        new ProcessParser(ParticleNames.standard(4)).parse(process).get(0);
    return new Subprocesses(definition, MODEL, EwOrder.LOWEST, List.of(frame), 5);
  }

  private static SubprocessAmplitudes amplitudes(String process, Integer... frame) {
    return new SubprocessAmplitudes(
        subprocesses(process, frame).only(), Helicities.SUMMED, Fixtures.PLANS);
  }

  private static double squared(SubprocessAmplitudes amplitudes, double[][] momenta) {
    if (!amplitudes.subprocess().isInterference()) {
      return Fixtures.squared(amplitudes, momenta);
    }
    double[] terms = new double[1];
    new InterferenceSum(amplitudes)
        .evaluate(Fixtures.evaluator(), Points.of(momenta, Fixtures.ALPHA_S), terms);
    return terms[0];
  }

  private static double[][] point(String process) {
    return Fixtures.point(subprocesses(process).only(), Fixtures.random(3));
  }

  static List<String> madGraphsRows() throws IOException {
    try (InputStream in =
        PartsOfSquaresTest.class.getResourceAsStream("/madgraph-matrix-elements.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("madGraphsRows")
  void partsAreMadGraphs(String row) {
    String[] cells = row.split("; ", -1);
    double[][] momenta =
        Stream.of(cells[2].split(", ", -1))
            .map(leg -> Stream.of(leg.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);

    assertThat(squared(amplitudes(cells[0]), momenta) / Double.parseDouble(cells[1]))
        .as(cells[0])
        .isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "u d~ > w+% z g; {0} {T}; 1",
        "u d~ > w+ z% g; {0,+} {-}; 1",
        "g g > t% t~ g; {L} {R}; 1",
        "u u~ > g% z a; {+} {-}; 1",
        "g% u > u z; {+} {-}; 0.5",
        "e-% e+ > ta+ ta- h; {L} {R}; 0.5",
        "u u~ > e-% e+ g; {L} {R}; 1"
      })
  void externalPolarisationsAddUpInEveryFrame(String pattern, String parts, double factor) {
    String whole = pattern.replace("%", "");
    double[][] momenta = point(whole);
    for (Integer[] frame : new Integer[][] {{}, {1, 2}, {3, 4}, {1, 4}}) {

      double sum =
          Stream.of(parts.split(" ", -1))
              .mapToDouble(part -> squared(amplitudes(pattern.replace("%", part), frame), momenta))
              .sum();
      assertThat(sum * factor)
          .isCloseTo(squared(amplitudes(whole), momenta), withinPercentage(1e-8));
    }
  }

  /** Massless fermions do not couple to the auxiliary state. */
  @Test
  void allStatesOfADecayingBosonGiveItsPropagator() {
    String light = "u d~ > w+% g, w+ > e+ ve";
    double[][] momenta = point(light.replace("%", ""));
    assertThat(squared(amplitudes(light.replace("%", "{0,T}"), 1, 2), momenta))
        .isCloseTo(squared(amplitudes(light.replace("%", "")), momenta), withinPercentage(1e-8));

    // The squares of sums of two parts, less those of single parts, give the square of all three.
    String heavy = "u u~ > w+% w-, w+ > t b~";
    double[][] other = point(heavy.replace("%", ""));
    ToDoubleFunction<String> part =
        states -> squared(amplitudes(heavy.replace("%", states), 1, 2), other);
    double pairs = Stream.of("{0,T}", "{0,A}", "{T,A}").mapToDouble(part).sum();
    double singles = Stream.of("{0}", "{T}", "{A}").mapToDouble(part).sum();
    assertThat(pairs - singles).isCloseTo(part.applyAsDouble(""), withinPercentage(1e-8));
    assertThat(part.applyAsDouble("{A}")).isGreaterThan(1e-6 * singles);
  }

  /**
   * In the boson's rest frame, a positron goes as (1 + λ cos θ)² against the direction of flight.
   */
  @Test
  void aPositronFollowsTheSpinOfItsBoson() {
    double[][] p = point("u d~ > w+ g, w+ > e+ ve");
    double[] w = new double[4];
    Arrays.setAll(w, mu -> p[2][mu] + p[3][mu]);
    double cosine = (p[2][0] - p[3][0]) / Math.sqrt(w[0] * w[0] - Fixtures.dot(w, w));
    double[][] swapped = {p[0], p[1], p[3], p[2], p[4]};
    for (int helicity : new int[] {-1, 1}) {
      SubprocessAmplitudes amplitudes = amplitudes("u d~ > w+{" + helicity + "} g, w+ > e+ ve");
      assertThat(squared(amplitudes, p) / squared(amplitudes, swapped))
          .isCloseTo(
              Math.pow((1 + helicity * cosine) / (1 - helicity * cosine), 2),
              withinPercentage(1e-8));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "u d~ > w+{0} z{+} g",
        "u u~ > t{R} t~{L} a{-}",
        "u{L} u~ > t{L} t~, (t > b w+{T}, w+ > e+ ve)"
      })
  void aFrameIsTheBoostOfAllMomentaInEitherPrecision(String process) {
    double[][] momenta = point(process);
    Momenta boosted = new Momenta(momenta.length, 1);
    RestFrame.boost(Momenta.of(momenta), 0, 0b10100, boosted, 0);
    double[][] rows = new double[momenta.length][4];
    for (int leg = 0; leg < rows.length; leg++) {
      for (int mu = 0; mu < 4; mu++) {
        rows[leg][mu] = boosted.component(leg, mu)[0];
      }
    }
    double expected = squared(amplitudes(process), rows);

    assertThat(IntStream.range(1, 4).mapToDouble(mu -> Math.abs(rows[2][mu] + rows[4][mu])).sum())
        .isLessThan(1e-9);
    assertThat(squared(amplitudes(process, 3, 5), momenta))
        .isCloseTo(expected, withinPercentage(1e-8));
    assertThat(squared(amplitudes(process, 3, 5).extended(), momenta))
        .isCloseTo(expected, withinPercentage(1e-8));
    assertThat(squared(amplitudes(process), momenta)).isNotCloseTo(expected, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "p p > z{0} z; 1 2; overlap", "p p > z{T} z{+}, z > e+ e-; 1 2; overlap",
            "p p > z{0} j j; 3 4; tells apart two",
        "p p > z{0} j; 3 5; only 4 particles", "p p > z{0} j; 4; no rest frame",
            "p p > z{0} j; 3; z{0} is at rest",
        "p p > z{T} j, z > e+ e-; 3 4; z{T} is at rest", "p p > z{0}; 1 2; z{0} is at rest"
      })
  void whatHasNoMeaningIsRefused(String process, String frame, String message) {
    Integer[] numbers =
        Stream.of(frame.split(" ", -1)).map(Integer::valueOf).toArray(Integer[]::new);

    assertThatThrownBy(() -> subprocesses(process, numbers))
        .isInstanceOf(ProcessException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "u u > u u; QED^2==0 QED^2==2 QED^2==4",
        "u d > u d g; QCD^2>4 QCD^2==4 QCD^2<4",
        "u d > u d g; QED^2<=2 QED^2>2",
        "u u~ > u u~ d d~; QED^2==0 QED^2==2 QED^2==4 QED^2==6 QED^2==8",
        "u u~ > u u~ d d~; QED^2<4 QED^2>=4"
      })
  void termsByOrderAddUpToAllOrders(String process, String limits) {
    double[][] momenta = point(process);
    SubprocessAmplitudes all =
        new SubprocessAmplitudes(
            Fixtures.subprocesses(process, MODEL, EwOrder.ALL).only(),
            Helicities.SUMMED,
            Fixtures.PLANS);
    double[] parts =
        Stream.of(limits.split(" ", -1))
            .mapToDouble(limit -> squared(amplitudes(process + " " + limit), momenta))
            .toArray();

    assertThat(Arrays.stream(parts).sum())
        .isCloseTo(squared(all, momenta), withinPercentage(1e-10));
    assertThat(Arrays.stream(parts).map(Math::abs).min().orElseThrow())
        .isGreaterThan(1e-9 * squared(all, momenta));
  }

  @ParameterizedTest
  @CsvSource({"78.9, true", "79.1, false", "91.2, false", "103.3, false", "103.5, true"})
  void aVetoDropsItsPropagatorWithinTheWindowAlone(double energy, boolean kept) {
    double e = energy / 2;
    double[][] momenta = {
      {e, 0, 0, e}, {e, 0, 0, -e}, {e, 0.6 * e, 0, 0.8 * e}, {e, -0.6 * e, 0, -0.8 * e}
    };

    assertThat(squared(amplitudes("u u~ > e+ e- $ z"), momenta))
        .isCloseTo(
            squared(amplitudes(kept ? "u u~ > e+ e-" : "u u~ > e+ e- / z"), momenta),
            withinPercentage(1e-10));
    // The boson in the t-channel stays.
    assertThat(squared(amplitudes("e+ e- > e+ e- $ z"), momenta))
        .isCloseTo(
            squared(amplitudes(kept ? "e+ e- > e+ e-" : "e+ e- > e+ e- $$ z"), momenta),
            withinPercentage(1e-10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "g g > w+ b w- b~ $ =t; g g > w+ b w- b~ $$ =t",
        "g g > w+ b w- b~ $ =t~; g g > w+ b w- b~ $$ =t~",
        "u u~ > z g, z > e+ e- ve ve~ $ w+; u u~ > z g, z > e+ e- ve ve~ / w+"
      })
  void aVetoWithoutEndRemovesTheDiagrams(String vetoed, String removed) {
    double[][] momenta = point(removed);
    ProcessDefinition definition =
        new ProcessParser(ParticleNames.standard(4)).parse(vetoed).get(0);
    Subprocess subprocess =
        new Subprocesses(definition, MODEL, EwOrder.LOWEST, List.of(), 1e6).only();

    assertThat(
            squared(
                new SubprocessAmplitudes(subprocess, Helicities.SUMMED, Fixtures.PLANS), momenta))
        .isCloseTo(squared(amplitudes(removed), momenta), withinPercentage(1e-8));
  }
}
