package org.cortado.processes.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.Fixtures;
import org.cortado.processes.amplitude.SubprocessAmplitudes.Helicities;
import org.cortado.processes.current.DiagramFilter;
import org.cortado.processes.current.DiagramSelection;
import org.cortado.processes.current.EwPowers;
import org.cortado.processes.current.PropagatorRules;
import org.cortado.processes.model.Ckm;
import org.cortado.processes.model.EwOrder;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.subprocess.Subprocess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Conditions on diagrams, Yukawa couplings and complex mixing, at single points. */
class DiagramChoiceTest {
  private static final ModelParameters MODEL =
      Fixtures.model(Map.of(Pdg.Z, 2.4, Pdg.W, 2.0, Pdg.TOP, 1.5), 0);

  private static double squared(String process, ModelParameters model) {
    Subprocess subprocess = Fixtures.subprocesses(process, model, EwOrder.LOWEST).only();
    return Fixtures.squared(
        Fixtures.amplitudes(process, model, Helicities.SUMMED),
        Fixtures.point(subprocess, Fixtures.random(5)));
  }

  private static double squared(String process) {
    return squared(process, MODEL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "g g > =t =t~ > b w+ b~ w-; g g > t t~, t > b w+, t~ > b~ w-",
        "u u~ > w+ w- > e+ ve mu- vm~; u u~ > w+ w-, w+ > e+ ve, w- > mu- vm~",
        "u d~ > =w+ > e+ ve; u d~ > e+ ve $$ =w-",
        "u u~ > z | a > e+ e-; u u~ > e+ e-",
        "u u~ > h z, z > e+ e- mu+ mu- / a; u u~ > h z / a, z > e+ e- mu+ mu- $$ a",
      })
  void equalSetsOfDiagramsGiveEqualAmplitudes(String one, String other) {
    assertThat(squared(one)).isCloseTo(squared(other), withinPercentage(1e-8));
  }

  @Test
  void anExactNameLeavesTheAntiparticleAlone() {
    String process = "g g > b w+ b~ w- ";
    assertThat(
            Stream.of("", "$$ t", "$$ =t", "$$ =t~").map(rule -> (float) squared(process + rule)))
        .doesNotHaveDuplicates();
    assertThat(squared(process + "$$ =t =t~")).isEqualTo(squared(process + "$$ t"));
  }

  @Test
  void aRuleInADecayAppliesThereAlone() {
    String process = "u u~ > z e+ e- %s, z > d d~ mu+ mu- %s";
    assertThat(
            Stream.of(
                    process.formatted("", ""),
                    process.formatted("/ a", ""),
                    process.formatted("", "/ a"),
                    process.formatted("/ a", "/ a"))
                .map(text -> (float) squared(text)))
        .doesNotHaveDuplicates();
  }

  /**
   * With three orders a, b and c, |a + b + c|² follows from the three pairs and the three squares.
   */
  @Test
  void setsOfOrdersAddUp() {
    String process = "u u~ > u u~ d d~ ";
    double squares =
        Stream.of("QED==0", "QED==2", "QED==4")
            .mapToDouble(limit -> squared(process + limit))
            .sum();
    Subprocess all = Fixtures.subprocesses(process + "QED=4", MODEL, EwOrder.LOWEST).only();
    DiagramSelection outer =
        new DiagramSelection(
            new EwPowers(0b10001),
            Set.of(),
            DiagramFilter.ALL,
            Subprocess.INCOMING,
            PropagatorRules.NONE,
            Map.of());
    double pairs =
        squared(process + "QED=2")
            + squared(process + "QCD=2")
            + Fixtures.squared(
                new SubprocessAmplitudes(
                    new Subprocess(
                        all.ids(),
                        all.kinds(),
                        all.symmetry(),
                        all.model(),
                        outer,
                        all.polarisations(),
                        all.terms()),
                    Helicities.SUMMED,
                    Fixtures.PLANS),
                Fixtures.point(all, Fixtures.random(5)));
    assertThat(pairs - squares).isCloseTo(squared(process + "QED=4"), withinPercentage(1e-8));
    assertThat(squared(process + "QED=2"))
        .isNotCloseTo(squared(process + "QED=4"), withinPercentage(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"c c~ > h g", "g g > c c~ h", "u u~ > c c~ h QED=3"})
  void aYukawaCouplingWithoutMassIsTheLimitOfASmallMass(String process) {
    Map<Integer, Double> light = new HashMap<>(MODEL.masses());
    Map<Integer, Double> yukawas = Map.of(4, 3.0);
    double massless =
        squared(
            process,
            new ModelParameters(MODEL.alpha(), false, light, MODEL.widths(), MODEL.ckm(), yukawas));
    light.put(4, 1e-4);
    assertThat(massless)
        .isPositive()
        .isCloseTo(
            squared(
                process,
                new ModelParameters(
                    MODEL.alpha(), false, light, MODEL.widths(), MODEL.ckm(), yukawas)),
            withinPercentage(1e-2));
  }

  /** A phase of each quark field changes the matrix, but nothing that can be measured. */
  @ParameterizedTest
  @ValueSource(strings = {"u u~ > w+ w- g", "u s > c d QED=2", "d s~ > w+ w-", "u d~ > t s~ z"})
  void phasesOfTheQuarksChangeNothing(String process) {
    double[][] rotation = {{0.36, 0.48, -0.8}, {-0.8, 0.6, 0}, {0.48, 0.64, 0.6}};
    DoubleFunction<ModelParameters> model =
        phase ->
            new ModelParameters(
                MODEL.alpha(),
                false,
                MODEL.masses(),
                MODEL.widths(),
                new Ckm(
                    IntStream.range(0, 3)
                        .mapToObj(
                            up ->
                                IntStream.range(0, 3)
                                    .mapToObj(
                                        down ->
                                            Complex.ofCis(phase * (up * up - 2.3 * down))
                                                .multiply(rotation[up][down]))
                                    .toList())
                        .toList()));
    assertThat(squared(process, model.apply(0.7)))
        .isPositive()
        .isCloseTo(squared(process, model.apply(0)), withinPercentage(1e-8));
  }
}
