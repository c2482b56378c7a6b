package org.cortado.validation.plain;

import static org.cortado.validation.plain.ColourField.COLOURS;
import static org.cortado.validation.plain.ColourField.POINTS;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cortado.validation.sample.FourMomentum;

/**
 * Squared amplitudes of gluons at full colour, from the classical field equation in the Lorenz
 * gauge. It has no colour flows and no Feynman rules. For each set S of gluons, with sums over the
 * ways to part it into A and B:
 *
 * <pre>
 * k² J_ν(S) = −Σ [J^μ(A), k_μ(B) J_ν(B) + F_μν(B)]
 * F_μν(S)   = k_μ J_ν(S) − k_ν J_μ(S) + Σ [J_μ(A), J_ν(B)]
 * </pre>
 */
final class YangMills {
  /** In this unit of GeV, the currents stay within the range of a float. */
  private static final double UNIT = 100;

  private static final float[] METRIC = {1, -1, -1, -1};

  private final int legs;
  private final int all;

  /** The arrays are indexed by the set of gluons, and have lower Lorentz indices. */
  private final float[][][] momentum;

  private final float[][] propagator;
  private final ColourField[][] current;

  /** This is k_μ J_ν + F_μν at the index 4 μ + ν. */
  private final ColourField[][] gradient;

  private final ColourField[] source = fields(4);

  YangMills(int legs) {
    this.legs = legs;
    all = (1 << (legs - 1)) - 1;
    momentum = new float[all + 1][4][POINTS];
    propagator = new float[all + 1][POINTS];
    current = Stream.generate(() -> fields(4)).limit(all).toArray(ColourField[][]::new);
    gradient = Stream.generate(() -> fields(16)).limit(all).toArray(ColourField[][]::new);
  }

  private static ColourField[] fields(int count) {
    return Stream.generate(ColourField::new).limit(count).toArray(ColourField[]::new);
  }

  /**
   * Estimates Σ |M|² over colours and helicities at g = 1, without bias. The last gluon is summed,
   * and each other one gets a random helicity and a random colour vector.
   *
   * @param points up to {@link ColourField#POINTS} lists of momenta, all taken as outgoing; the
   *     last of each is along the beam
   */
  double[] sample(List<List<FourMomentum>> points, SplittableRandom random) {
    for (int p = 0; p < points.size(); p++) {
      setMomenta(p, points.get(p));
      for (int leg = 0; leg < legs - 1; leg++) {
        setGluon(current[1 << leg], p, points.get(p).get(leg), random);
      }
    }
    for (int set = 1; set < all; set++) {
      if (Integer.bitCount(set) > 1) {
        computeSource(set);
        for (int nu = 0; nu < 4; nu++) {
          current[set][nu].clear();
          current[set][nu].add(1, propagator[set], source[nu]);
        }
      }
      computeGradient(set);
    }
    computeSource(all);
    double[] squares = new double[points.size()];
    for (int p = 0; p < squares.length; p++) {
      squares[p] = (source[1].squared(p) + source[2].squared(p)) * Math.pow(UNIT, 8.0 - 2 * legs);
    }
    return squares;
  }

  private void setMomenta(int point, List<FourMomentum> gluons) {
    FourMomentum[] sums = new FourMomentum[all + 1];
    sums[0] = new FourMomentum(0, 0, 0, 0);
    for (int set = 1; set <= all; set++) {
      FourMomentum k = sums[set & (set - 1)].plus(gluons.get(Integer.numberOfTrailingZeros(set)));
      sums[set] = k;
      double[] lower = {k.energy(), -k.x(), -k.y(), -k.z()};
      for (int mu = 0; mu < 4; mu++) {
        momentum[set][mu][point] = (float) (lower[mu] / UNIT);
      }
      propagator[set][point] = (float) (UNIT * UNIT / k.dot(k));
    }
  }

  /** The norms are such that the mean over the random states is the sum over all states. */
  private static void setGluon(
      ColourField[] wave, int point, FourMomentum k, SplittableRandom random) {
    double theta = Math.atan2(k.pt(), k.z());
    double phi = Math.atan2(k.y(), k.x());
    double helicity = random.nextBoolean() ? 1 : -1;
    double[] real = {
      0, Math.cos(theta) * Math.cos(phi), Math.cos(theta) * Math.sin(phi), -Math.sin(theta)
    };
    double[] imaginary = {0, -helicity * Math.sin(phi), helicity * Math.cos(phi), 0};
    for (int a = 0; a < COLOURS; a++) {
      double phase = random.nextDouble(2 * Math.PI);
      double cos = Math.cos(phase);
      double sin = Math.sin(phase);
      for (int mu = 0; mu < 4; mu++) {
        wave[mu].real[a][point] = (float) (cos * real[mu] - sin * imaginary[mu]);
        wave[mu].imaginary[a][point] = (float) (sin * real[mu] + cos * imaginary[mu]);
      }
    }
  }

  private void computeSource(int set) {
    Stream.of(source).forEach(ColourField::clear);
    for (int a = (set - 1) & set; a > 0; a = (a - 1) & set) {
      for (int mu = 0; mu < 4; mu++) {
        for (int nu = 0; nu < 4; nu++) {
          source[nu].addCommutator(-METRIC[mu], current[a][mu], gradient[set ^ a][4 * mu + nu]);
        }
      }
    }
  }

  private void computeGradient(int set) {
    for (int mu = 0; mu < 4; mu++) {
      for (int nu = 0; nu < 4; nu++) {
        ColourField component = gradient[set][4 * mu + nu];
        component.clear();
        if (nu > mu) {
          for (int a = (set - 1) & set; a > 0; a = (a - 1) & set) {
            component.addCommutator(1, current[a][mu], current[set ^ a][nu]);
          }
        }
      }
    }
    for (int mu = 0; mu < 4; mu++) {
      for (int nu = 0; nu < mu; nu++) {
        gradient[set][4 * mu + nu].subtract(gradient[set][4 * nu + mu]);
      }
    }
    for (int mu = 0; mu < 4; mu++) {
      for (int nu = 0; nu < 4; nu++) {
        gradient[set][4 * mu + nu].add(2, momentum[set][mu], current[set][nu]);
        gradient[set][4 * mu + nu].add(-1, momentum[set][nu], current[set][mu]);
      }
    }
  }
}
