package org.cortado.pdf.internal.builtin;

import java.util.ArrayList;
import java.util.List;

/**
 * The leading-order DGLAP equation (Altarelli and Parisi, Nucl. Phys. B126 (1977) 298) with a fixed
 * number of flavours.
 *
 * <p>In the time s = (2/β0) ln(α_s(Q0)/α_s(Q)) it is dF/ds = P F with a constant matrix, so F(s) is
 * the series Σ (sP)^k F(0) / k!. Its terms are computed once and then serve every scale.
 */
final class Evolution {
  private static final int N = FractionKnots.COUNT;

  /** The series ends at a term below this size, which is far below the error of the grid in x. */
  private static final double NEGLIGIBLE = 1e-13;

  private final double duration;

  /** The terms at s = duration, each as [parton][knot]. */
  private final List<double[][]> terms = new ArrayList<>();

  Evolution(SplittingMatrices matrices, int flavours, double[][] start, double duration) {
    this.duration = duration;
    double[][] term = start;
    double largest;
    do {
      terms.add(term);
      term = derivative(matrices, flavours, term);
      largest = 0;
      for (double[] f : term) {
        largest = Math.max(largest, scale(f, duration / terms.size()));
      }
    } while (largest > NEGLIGIBLE);
  }

  /** Returns the densities at a time from 0 to the duration. */
  double[][] at(double time) {
    double[][] f = new double[Parton.values().length][N];
    double power = 1;
    for (double[][] term : terms) {
      for (int parton = 0; parton < f.length; parton++) {
        addScaled(power, term[parton], f[parton]);
      }
      power *= time / duration;
    }
    return f;
  }

  private static double[][] derivative(SplittingMatrices matrices, int flavours, double[][] f) {
    double[][] rate = new double[f.length][N];
    double[] gluon = f[Parton.GLUON.slot];
    double[] fromGluon = new double[N];
    SplittingMatrices.addProduct(matrices.quarkFromGluon, gluon, fromGluon);
    double[] allQuarks = new double[N];
    for (Parton quark : Parton.values()) {
      if (quark != Parton.GLUON && quark.pdg <= flavours) {
        rate[quark.slot] = fromGluon.clone();
        SplittingMatrices.addProduct(matrices.quarkFromQuark, f[quark.slot], rate[quark.slot]);
        addScaled(1.5 * SplittingMatrices.CF, f[quark.slot], rate[quark.slot]);
        addScaled(quark.standsForAntiquarkToo() ? 2 : 1, f[quark.slot], allQuarks);
      }
    }
    double[] gluonRate = rate[Parton.GLUON.slot];
    SplittingMatrices.addProduct(matrices.gluonFromQuark, allQuarks, gluonRate);
    SplittingMatrices.addProduct(matrices.gluonFromGluon, gluon, gluonRate);
    addScaled(OneLoopCoupling.beta0(flavours) / 2, gluon, gluonRate);
    return rate;
  }

  private static void addScaled(double factor, double[] f, double[] sum) {
    for (int i = 0; i < N; i++) {
      sum[i] += factor * f[i];
    }
  }

  /** Multiplies in place, and returns the largest magnitude. */
  private static double scale(double[] f, double factor) {
    double largest = 0;
    for (int i = 0; i < N; i++) {
      f[i] *= factor;
      largest = Math.max(largest, Math.abs(f[i]));
    }
    return largest;
  }
}
