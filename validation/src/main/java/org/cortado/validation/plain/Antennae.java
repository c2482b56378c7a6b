package org.cortado.validation.plain;

import java.util.List;
import org.cortado.validation.sample.FourMomentum;

/** The Parke-Taylor estimate of a squared amplitude of gluons. */
public final class Antennae {
  private final int legs;

  /** This holds |2 p_i·p_j|. */
  private final double[][] invariant;

  public Antennae(List<FourMomentum> gluons) {
    legs = gluons.size();
    invariant = new double[legs][legs];
    for (int i = 0; i < legs; i++) {
      for (int j = 0; j < i; j++) {
        invariant[i][j] = Math.abs(2 * gluons.get(i).dot(gluons.get(j)));
        invariant[j][i] = invariant[i][j];
      }
    }
  }

  /** Gives Σ s_ij⁴ / Π s_i,i+1 for the order in which the gluons are listed. */
  public double ordered() {
    double product = 1;
    for (int i = 0; i < legs; i++) {
      product *= invariant[i][(i + 1) % legs];
    }
    return numerator() / product;
  }

  /** Sums {@link #ordered} over all cyclic orders, by paths that start at the last gluon. */
  double summed() {
    int last = legs - 1;
    int all = (1 << last) - 1;
    double[][] paths = new double[all + 1][last];
    double sum = 0;
    for (int set = 1; set <= all; set++) {
      for (int end = 0; end < last; end++) {
        int rest = set ^ (1 << end);
        if (rest == 0) {
          paths[set][end] = 1 / invariant[last][end];
        }
        for (int before = 0; before < last && rest < set; before++) {
          paths[set][end] += before == end ? 0 : paths[rest][before] / invariant[before][end];
        }
        sum += set == all ? paths[set][end] / invariant[end][last] : 0;
      }
    }
    return numerator() * sum;
  }

  private double numerator() {
    double sum = 0;
    for (int i = 0; i < legs; i++) {
      for (int j = 0; j < i; j++) {
        double square = invariant[i][j] * invariant[i][j];
        sum += square * square;
      }
    }
    return sum;
  }
}
