package org.cortado.generator.phasespace.chain;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.Angles;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.recursive.CurrentRows;

/** One thread's rows for the points that are being drawn, which all maps use in turn. */
final class DrawnCoordinates {

  final int[] regime = new int[PhaseSpaceMap.BATCH];

  /** The coordinates of each object: pT, cosine and sine of the azimuth, and rapidity. */
  final double[][] pt = DensityRows.rows(DensityRows.MAX_OBJECTS);

  final double[][] cos = DensityRows.rows(DensityRows.MAX_OBJECTS);
  final double[][] sin = DensityRows.rows(DensityRows.MAX_OBJECTS);
  final double[][] y = DensityRows.rows(DensityRows.MAX_OBJECTS);

  /** E + pz of each object. */
  final double[][] plus = DensityRows.rows(DensityRows.MAX_OBJECTS);

  /** The momentum of an object that is a single leg. */
  final CurrentRows leg = new CurrentRows();

  final RapidityShifts shifts = new RapidityShifts();

  /** The transverse momentum that the recoil must have. */
  final double[] missingX = new double[PhaseSpaceMap.BATCH];

  final double[] missingY = new double[PhaseSpaceMap.BATCH];

  /** The share z that {@link RemainderAxis} has drawn. */
  final double[] share = new double[PhaseSpaceMap.BATCH];

  /** Scratch rows for an axis: the place that it has drawn, and an angle to turn by. */
  final double[] place = new double[PhaseSpaceMap.BATCH];

  final double[] turnCos = new double[PhaseSpaceMap.BATCH];
  final double[] turnSin = new double[PhaseSpaceMap.BATCH];

  private DrawnCoordinates() {}

  static DrawnCoordinates of(MapWorkspace workspace) {
    return workspace.rows(DrawnCoordinates.class, DrawnCoordinates::new);
  }

  /** Draws a place in [0, 1) for each point, from the first histogram of its regime. */
  double[] drawPlaces(AdaptiveChoice[][] histograms, PointsInDraw draws) {
    UniformRandomProvider random = draws.random();
    for (int i : draws.points()) {
      place[i] = histograms[regime[i]][0].samplePlace(random);
    }
    return place;
  }

  /** Sets the angles that {@link #turn} will turn by. */
  void setTurns(int[] points, double[] angles) {
    for (int i : points) {
      double angle = angles[i];
      turnCos[i] = Angles.cos(angle);
      turnSin[i] = Angles.sin(angle);
    }
  }

  /** Points object {@code to} in the direction of {@code from}, turned by each point's angle. */
  void turn(int from, int to, int[] points) {
    double[] fromCos = cos[from];
    double[] fromSin = sin[from];
    double[] toCos = cos[to];
    double[] toSin = sin[to];
    for (int i : points) {
      double x = fromCos[i] * turnCos[i] - fromSin[i] * turnSin[i];
      toSin[i] = fromSin[i] * turnCos[i] + fromCos[i] * turnSin[i];
      toCos[i] = x;
    }
  }

  /** Sets one object's rapidity so that the second's exceeds the first's by each point's gap. */
  void separate(int first, int second, boolean reversed, int[] points, double[] gaps) {
    double[] from = y[reversed ? second : first];
    double[] to = y[reversed ? first : second];
    double sign = reversed ? -1 : 1;
    for (int i : points) {
      to[i] = from[i] + sign * gaps[i];
    }
  }

  void setTransverseMomentum(int object, int[] points, double[] px, double[] py) {
    for (int i : points) {
      double size = Math.sqrt(px[i] * px[i] + py[i] * py[i]);
      pt[object][i] = size;
      cos[object][i] = px[i] / size;
      sin[object][i] = py[i] / size;
    }
  }

  /** Finds the transverse momentum that balances the objects whose bits are given. */
  void findMissing(int objects, int[] points) {
    for (int i : points) {
      missingX[i] = 0;
      missingY[i] = 0;
    }
    for (int rest = objects; rest != 0; rest &= rest - 1) {
      int object = Integer.numberOfTrailingZeros(rest);
      for (int i : points) {
        missingX[i] -= pt[object][i] * cos[object][i];
        missingY[i] -= pt[object][i] * sin[object][i];
      }
    }
  }
}
