package org.cortado.processes.amplitude;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.model.Polarisation;
import org.cortado.processes.plan.LineInput;
import org.cortado.processes.subprocess.Subprocess;

/** Computes the {@link LineInput inputs} that a plan takes for its internal lines, at one point. */
final class LineValues {
  /** A particle whose momentum is below this share of its energy is at rest, but for rounding. */
  private static final double AT_REST = 1e-7;

  private static final double ROOT_HALF = Math.sqrt(0.5);

  /** The numbers of the input that was last computed, slot by slot. */
  final double[] values = new double[2 * LineInput.VectorState.VECTOR_SLOTS];

  /**
   * The momentum that flows into the line, in the frame of the polarisations; the caller sets it.
   */
  final double[] momentum = new double[4];

  /** The momentum of the first beam in that frame, along which a particle at rest has its spin. */
  final double[] beam = new double[4];

  private final double[] direction = new double[4];

  /** Finds 1 / (k² - m² + i m Γ), with the k² that the map drew. */
  void narrowPole(LineInput.NarrowPole input, Momenta momenta, int legs, int point) {
    Complex pole = input.pole();
    double real = offShell(momenta, legs, pole.getReal(), point);
    double norm = real * real + pole.getImaginary() * pole.getImaginary();
    values[0] = real / norm;
    values[1] = pole.getImaginary() / norm;
  }

  void peakGate(LineInput.PeakGate input, Momenta momenta, int legs, int point) {
    double mass = input.mass();
    double offShell = offShell(momenta, legs, mass * mass, point);
    double distance = Math.abs(offShell) / (Math.sqrt(Math.max(0, mass * mass + offShell)) + mass);
    values[0] = distance < input.reach() ? 0 : 1;
  }

  private static double offShell(Momenta momenta, int legs, double massSquared, int point) {
    int incoming = legs & Subprocess.INCOMING;
    int all = (1 << momenta.legs()) - 1;
    return Integer.bitCount(incoming) == 1
        ? momenta.transferSquared(legs, point) - massSquared
        : momenta.offShell(incoming == 0 ? legs : all & ~legs, massSquared, point);
  }

  void spinorState(LineInput.SpinorState input) {
    double size = findDirection();
    values[0] = 0.5;
    for (int mu = 1; mu < 4; mu++) {
      values[mu] = 0.5 * input.helicity() * direction[mu];
    }
    values[LineInput.SpinorState.MASS_SLOT] =
        Math.sqrt((momentum[0] - size) * (momentum[0] + size));
  }

  /**
   * A helicity has the part -ε ε* of the numerator, and the auxiliary state k k (1 / k² - 1 / m²).
   */
  void vectorState(LineInput.VectorState input) {
    double size = findDirection();
    double squared = (momentum[0] - size) * (momentum[0] + size);
    int second = LineInput.VectorState.VECTOR_SLOTS;
    Arrays.fill(values, 0);
    if (input.helicity() == Polarisation.AUXILIARY) {
      Complex factor = Complex.ONE.divide(input.massSquared()).subtractFrom(1 / squared);
      for (int mu = 0; mu < 4; mu++) {
        values[mu] = momentum[mu];
        values[second + mu] = factor.getReal() * momentum[mu];
        values[second + 4 + mu] = factor.getImaginary() * momentum[mu];
      }
      return;
    }
    if (input.helicity() == 0) {
      double inverseMass = 1 / Math.sqrt(squared);
      for (int mu = 0; mu < 4; mu++) {
        values[mu] = inverseMass * (mu == 0 ? size : momentum[0] * direction[mu]);
      }
    } else {
      circular(input.helicity());
    }
    for (int mu = 0; mu < 4; mu++) {
      values[second + mu] = -values[mu];
      values[second + 4 + mu] = values[4 + mu];
    }
  }

  /** Writes (θ + i λ φ) / √2, from the unit vectors along the polar angle and the azimuth. */
  private void circular(int helicity) {
    double sinTheta = Math.sqrt(direction[1] * direction[1] + direction[2] * direction[2]);
    double cosPhi = sinTheta > 0 ? direction[1] / sinTheta : 1;
    double sinPhi = sinTheta > 0 ? direction[2] / sinTheta : 0;
    values[1] = ROOT_HALF * direction[3] * cosPhi;
    values[2] = ROOT_HALF * direction[3] * sinPhi;
    values[3] = -ROOT_HALF * sinTheta;
    values[5] = -ROOT_HALF * helicity * sinPhi;
    values[6] = ROOT_HALF * helicity * cosPhi;
  }

  /** Sets the unit vector along the momentum, and returns the momentum's length. */
  private double findDirection() {
    double size = length(momentum);
    boolean moves = size > AT_REST * Math.abs(momentum[0]);
    double scale = moves ? 1 / size : Math.signum(momentum[0]) / length(beam);
    for (int mu = 1; mu < 4; mu++) {
      direction[mu] = scale * (moves ? momentum : beam)[mu];
    }
    return moves ? size : 0;
  }

  private static double length(double[] p) {
    return Math.sqrt(p[1] * p[1] + p[2] * p[2] + p[3] * p[3]);
  }
}
