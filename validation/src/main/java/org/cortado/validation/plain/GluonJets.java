package org.cortado.validation.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cortado.pdf.Pdf;
import org.cortado.validation.sample.FourMomentum;

/**
 * Draws gluon jets in the MC4LHC set-up, from a fixed density in pT, rapidity and azimuth. One jet
 * takes the recoil, and each other one lies anywhere or near the one before it.
 */
final class GluonJets {
  private static final double ENERGY = 14_000;
  private static final double SCALE = 91.188;
  private static final double LEAST_PT = 20;
  private static final double MOST_RAPIDITY = 2.5;
  private static final double LEAST_DISTANCE = 0.4;

  /** The probability of a pT above some value falls with this power. */
  private static final double PT_POWER = 1.4;

  /** This is the probability that a jet is put near the one before it. */
  private static final double NEAR = 0.6;

  private static final double EVEN_DENSITY = 1 / (2 * MOST_RAPIDITY * 2 * Math.PI);
  private static final double LOG_DISTANCES = Math.log(Math.PI / LEAST_DISTANCE);

  /**
   * A point of one cyclic order.
   *
   * @param gluons the momenta in that order, all taken as outgoing, with a beam last
   * @param weight the flux, the parton densities and phase space over the density of the draw
   */
  record OrderedPoint(List<FourMomentum> gluons, double weight) {}

  private final int jets;
  private final Pdf pdf;
  private final double[] pt;
  private final double[] rapidity;
  private final double[] azimuth;

  GluonJets(int jets, Pdf pdf) {
    this.jets = jets;
    this.pdf = pdf;
    pt = new double[jets];
    rapidity = new double[jets];
    azimuth = new double[jets];
  }

  /** Gives a point, unless it fails the cuts. */
  Optional<OrderedPoint> draw(SplittableRandom random) {
    if (!drawJets(random)) {
      return Optional.empty();
    }
    List<FourMomentum> gluons = new ArrayList<>();
    double plus = 0;
    double minus = 0;
    for (int i = 0; i < jets; i++) {
      double up = pt[i] * Math.exp(rapidity[i]);
      double down = pt[i] * pt[i] / up;
      gluons.add(
          new FourMomentum(
              (up + down) / 2,
              pt[i] * Math.cos(azimuth[i]),
              pt[i] * Math.sin(azimuth[i]),
              (up - down) / 2));
      plus += up;
      minus += down;
    }
    if (Math.max(plus, minus) >= ENERGY) {
      return Optional.empty();
    }
    gluons.add(random.nextInt(jets + 1), new FourMomentum(-plus / 2, 0, 0, -plus / 2));
    gluons.add(new FourMomentum(-minus / 2, 0, 0, minus / 2));
    double partonic = plus * minus;
    double densities = pdf.xf(21, plus / ENERGY, SCALE) * pdf.xf(21, minus / ENERGY, SCALE);
    double measure = Math.pow(2 * Math.PI, 4) / Math.pow(2 * Math.pow(2 * Math.PI, 3), jets);
    // The jets' orders cancel the symmetry factor, and the first beam has jets + 1 places.
    double weight = (jets + 1) * measure * densities / (partonic * partonic * density());
    return Optional.of(new OrderedPoint(gluons, weight));
  }

  private boolean drawJets(SplittableRandom random) {
    int recoiler = random.nextInt(jets);
    double x = 0;
    double y = 0;
    int before = -1;
    for (int i = 0; i < jets; i++) {
      if (i == recoiler) {
        continue;
      }
      pt[i] = LEAST_PT * Math.pow(1 - random.nextDouble(), -1 / PT_POWER);
      if (before >= 0 && random.nextDouble() < NEAR) {
        double distance = LEAST_DISTANCE * Math.exp(random.nextDouble(LOG_DISTANCES));
        double angle = random.nextDouble(2 * Math.PI);
        rapidity[i] = rapidity[before] + distance * Math.cos(angle);
        azimuth[i] = azimuth[before] + distance * Math.sin(angle);
      } else {
        rapidity[i] = random.nextDouble(-MOST_RAPIDITY, MOST_RAPIDITY);
        azimuth[i] = random.nextDouble(2 * Math.PI);
      }
      if (Math.abs(rapidity[i]) > MOST_RAPIDITY) {
        return false;
      }
      x -= pt[i] * Math.cos(azimuth[i]);
      y -= pt[i] * Math.sin(azimuth[i]);
      before = i;
    }
    pt[recoiler] = Math.hypot(x, y);
    azimuth[recoiler] = Math.atan2(y, x);
    rapidity[recoiler] = random.nextDouble(-MOST_RAPIDITY, MOST_RAPIDITY);
    return pt[recoiler] >= LEAST_PT && areApart();
  }

  private boolean areApart() {
    for (int i = 0; i < jets; i++) {
      for (int j = 0; j < i; j++) {
        if (squaredDistance(i, j) < LEAST_DISTANCE * LEAST_DISTANCE) {
          return false;
        }
      }
    }
    return true;
  }

  /** The density in d²pT dy, as the mean over all choices of the recoiling jet. */
  private double density() {
    double[] transverse = new double[jets];
    for (int i = 0; i < jets; i++) {
      transverse[i] = PT_POWER * Math.pow(LEAST_PT / pt[i], PT_POWER) / (pt[i] * pt[i]);
    }
    double sum = 0;
    for (int recoiler = 0; recoiler < jets; recoiler++) {
      double product = 1 / (2 * MOST_RAPIDITY);
      int before = -1;
      for (int i = 0; i < jets; i++) {
        if (i != recoiler) {
          product *= transverse[i] * (before < 0 ? EVEN_DENSITY : directionDensity(before, i));
          before = i;
        }
      }
      sum += product;
    }
    return sum / jets;
  }

  private double directionDensity(int before, int jet) {
    double squared = squaredDistance(before, jet);
    double near = squared < Math.PI * Math.PI ? 1 / (2 * Math.PI * LOG_DISTANCES * squared) : 0;
    return NEAR * near + (1 - NEAR) * EVEN_DENSITY;
  }

  private double squaredDistance(int i, int j) {
    double turns = (azimuth[i] - azimuth[j]) / (2 * Math.PI);
    double phi = 2 * Math.PI * (turns - Math.rint(turns));
    return phi * phi + (rapidity[i] - rapidity[j]) * (rapidity[i] - rapidity[j]);
  }
}
