package org.cortado.processes.amplitude;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.current.Leg;
import org.cortado.processes.model.Field;
import org.cortado.processes.plan.LegLayout;

/**
 * Draws the helicities that an event is written with. The probability of a configuration h is
 * |A(h)|² / Σ_h' |A(h')|², where A is the amplitude of the event's flow.
 */
public final class HelicityChoice {
  private static final double ROOT_HALF = Math.sqrt(0.5);

  private HelicityChoice() {}

  /** Sets the helicities of the points {@code [from, to)}; sampled ones stay as they are. */
  public static void draw(
      SubprocessAmplitudes amplitudes,
      Amplitude amplitude,
      Evaluator evaluator,
      Points points,
      int from,
      int to,
      UniformRandomProvider random) {
    draw(amplitudes, amplitude, amplitudes, evaluator, points, from, to, random);
  }

  /**
   * Draws the states that the {@code polarised} amplitudes take. They are helicities, but for the
   * gluons of {@link SubprocessAmplitudes#linearlyPolarised}.
   */
  public static void draw(
      SubprocessAmplitudes amplitudes,
      Amplitude amplitude,
      SubprocessAmplitudes polarised,
      Evaluator evaluator,
      Points points,
      int from,
      int to,
      UniformRandomProvider random) {
    int width = evaluator.width();
    int vectors = 2 * amplitudes.configurations();
    double[] table = new double[vectors];
    for (int first = from; first < to; first += width) {
      int count = evaluator.load(amplitudes, points, first, to);
      double[] row = evaluator.rows(1, vectors)[0];
      evaluator.run(amplitudes, amplitude);
      evaluator.addTo(row, amplitude, configuration -> 2 * configuration);
      for (int lane = 0; lane < count; lane++) {
        for (int i = 0; i < vectors; i++) {
          table[i] = row[i * width + lane];
        }
        collapse(amplitudes, polarised, table, points, first + lane, random);
      }
    }
    unfold(amplitudes, points, from, to, random);
  }

  /**
   * Flips all helicities of each point whose {@linkplain HelicityPolicy#halvedLeg halved fermion}
   * has the helicity that these amplitudes leave out.
   */
  public static void fold(SubprocessAmplitudes amplitudes, Points points) {
    int leg = amplitudes.helicities().halvedLeg().orElse(-1);
    for (int point = 0; leg >= 0 && point < points.size(); point++) {
      if ((points.helicities(leg)[point] > 0) == (leg < 2)) {
        mirror(points, point);
      }
    }
  }

  /**
   * Undoes the halving: if these amplitudes leave out half of the helicities, flips all helicities
   * of each point with probability 1/2.
   */
  public static void unfold(
      SubprocessAmplitudes amplitudes,
      Points points,
      int from,
      int to,
      UniformRandomProvider random) {
    boolean halved = amplitudes.helicities().halvedLeg().isPresent();
    for (int point = from; halved && point < to; point++) {
      if (random.nextBoolean()) {
        mirror(points, point);
      }
    }
  }

  private static void mirror(Points points, int point) {
    for (int leg = 0; leg < points.momenta().legs(); leg++) {
      points.helicities(leg)[point] *= (byte) -1;
    }
  }

  /**
   * Draws one leg's helicity after another, each conditional on those drawn before. The table holds
   * the amplitudes of all configurations, and is overwritten.
   */
  private static void collapse(
      SubprocessAmplitudes amplitudes,
      SubprocessAmplitudes polarised,
      double[] table,
      Points points,
      int point,
      UniformRandomProvider random) {
    double[] weights = new double[5];

    int start = 0;
    for (int leg = amplitudes.legCount() - 1; leg >= 0; leg--) {
      LegLayout layout = amplitudes.helicities().layout(leg);
      if (layout.choice() == Leg.States.GIVEN || layout.spin() == Field.Spin.SCALAR) {
        continue;
      }
      int length = 2 * amplitudes.helicities().stride(leg);
      boolean linear = polarised.helicities().layout(leg).choice() == Leg.States.LINEAR;
      if (layout.spin() != Field.Spin.SPINOR && !linear && !layout.isPolarised()) {
        for (int pair = 0; pair < layout.states() / 2; pair++) {
          toCircular(table, start + 2 * pair * length, length);
        }
      }
      Arrays.fill(weights, 0);
      for (int state = 0; state < layout.states(); state++) {
        for (int i = start + state * length; i < start + (state + 1) * length; i++) {
          weights[state] += table[i] * table[i];
        }
      }
      int state = WeightedDraw.draw(weights, layout.states(), random.nextDouble());
      start += state * length;
      int helicity = linear ? Points.ALONG_THETA + state : layout.helicity(state);
      points.helicities(leg)[point] = (byte) (leg < 2 ? helicity : -helicity);
    }
  }

  /**
   * Changes a vector boson's basis from the linear polarisations theta and phi to the circular
   * ones, (theta -+ i phi) / sqrt(2). Spin 2 has two such pairs.
   */
  private static void toCircular(double[] table, int start, int length) {
    for (int i = start; i < start + length; i += 2) {
      double thetaRe = ROOT_HALF * table[i];
      double thetaIm = ROOT_HALF * table[i + 1];
      double phiRe = ROOT_HALF * table[i + length];
      double phiIm = ROOT_HALF * table[i + length + 1];
      table[i] = thetaRe + phiIm;
      table[i + 1] = thetaIm - phiRe;
      table[i + length] = thetaRe - phiIm;
      table[i + length + 1] = thetaIm + phiRe;
    }
  }
}
