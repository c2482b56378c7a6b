package org.cortado.processes.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.Fixtures;
import org.cortado.processes.amplitude.SubprocessAmplitudes.Helicities;
import org.cortado.processes.kinematics.ExtendedPoint;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.model.EwOrder;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Pdg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Amplitudes and invariants where doubles run out of digits. */
class PrecisionTest {
  private static final double ELECTRON = 0.000511;

  private final UniformRandomProvider random = Fixtures.random(5);

  private static SubprocessAmplitudes amplitudes(
      String process, ModelParameters model, Helicities mode) {
    return new SubprocessAmplitudes(
        Fixtures.subprocesses(process, model, EwOrder.LOWEST).only(), mode, Fixtures.PLANS);
  }

  private static double squared(SubprocessAmplitudes amplitudes, Points point) {
    double[] full = new double[1];
    new ColourSum(amplitudes).evaluate(Fixtures.evaluator(), point, full, new double[1]);
    return full[0];
  }

  @ParameterizedTest
  @ValueSource(strings = {"g g > t t~ g", "e- e+ > w+ w- z", "u d~ > ta+ vt h", "g g > g g g"})
  void extendedPrecisionChangesNothingAtOrdinaryPoints(String process) {
    for (Helicities mode : Helicities.values()) {
      SubprocessAmplitudes plain = amplitudes(process, Fixtures.WIDTHS, mode);
      Points point = Points.of(Fixtures.point(plain.subprocess(), random), Fixtures.ALPHA_S);
      double expected = 0;
      while (expected < 1e-20) {
        plain.sampleHelicities(point, random);
        expected = squared(plain, point);
      }
      assertThat(squared(plain.extended(), point)).isCloseTo(expected, withinPercentage(1e-7));
    }
  }

  /** The electron goes on at the angle m / E, and a photon carries the rest of its energy. */
  @Test
  void theLeastMomentumTransferIsFoundFromRoundedMomenta() {
    double energy = 45.6;
    double share = 0.3;
    double large = energy + Math.sqrt(energy * energy - ELECTRON * ELECTRON);
    double[] beam = forward(large, 0, ELECTRON);
    double[] backward = {beam[0], 0, 0, -beam[3]};
    Momenta momenta =
        Momenta.of(
            new double[][] {
              beam,
              backward,
              forward((1 - share) * large, ELECTRON, ELECTRON),
              backward,
              forward(share * large, -ELECTRON, 0)
            });
    double[] masses = {ELECTRON, ELECTRON, ELECTRON, ELECTRON, 0};
    double gained = ELECTRON * ELECTRON * (2 / (1 - share) + 1 / share - 1);
    assertThat(new ExtendedPoint(momenta, 0, masses).invariant(0b01010))
        .isCloseTo(-Math.pow(ELECTRON * gained / (large * large), 2), withinPercentage(1e-4));
  }

  private static double[] forward(double plus, double px, double mass) {
    double minus = (mass * mass + px * px) / plus;
    return new double[] {(plus + minus) / 2, px, 0, (plus - minus) / 2};
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 1e-25})
  void aNarrowPropagatorTakesTheMassThatWasCarried(double width) {
    String process = "e- e+ > z h, h > b b~";
    SubprocessAmplitudes wide = amplitudes(process, higgs(0.1), Helicities.SUMMED);
    SubprocessAmplitudes narrow = amplitudes(process, higgs(width), Helicities.SUMMED);
    Points point = Points.of(Fixtures.point(wide.subprocess(), random), Fixtures.ALPHA_S);
    int legs = wide.subprocess().selection().decays().iterator().next().legs();
    double mass = wide.subprocess().model().mass(Pdg.HIGGS);
    double distance = point.momenta().offShell(legs, mass * mass, 0);
    double numerator = squared(wide, point) * (distance * distance + Math.pow(mass * 0.1, 2));
    assertThat(squared(narrow, point))
        .isCloseTo(numerator / (distance * distance), withinPercentage(1e-6));

    point.momenta().carryMass(legs, mass * mass, 2 * mass * width, 0);
    Points copy = new Points(5, 1);
    copy.append(point, 0);
    assertThat(squared(narrow, copy))
        .isCloseTo(numerator / (5 * Math.pow(mass * width, 2)), withinPercentage(1e-6));
  }

  private static ModelParameters higgs(double width) {
    return Fixtures.model(Map.of(Pdg.HIGGS, width), 0);
  }
}
