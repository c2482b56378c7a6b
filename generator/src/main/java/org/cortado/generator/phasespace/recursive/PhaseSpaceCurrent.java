package org.cortado.generator.phasespace.recursive;

import java.util.Arrays;
import org.cortado.generator.phasespace.MassMap;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.simd.RowArithmetic;
import org.jspecify.annotations.Nullable;

/**
 * Some outgoing legs, and the ways to split them in two: a multi-channel of phase-space vertices.
 */
public final class PhaseSpaceCurrent {
  final int index;
  final int legs;
  final double lowestMass;
  final double plusMin;

  /** Null for a single leg, whose mass is fixed. */
  final @Nullable MassMap massMap;

  final PhaseSpaceVertex[] splits;
  final AdaptiveChoice choice;

  PhaseSpaceCurrent(
      int index,
      int legs,
      Region region,
      @Nullable MassMap massMap,
      PhaseSpaceVertex[] splits,
      AdaptiveChoice choice) {
    this.index = index;
    this.legs = legs;
    this.massMap = massMap;
    this.splits = splits;
    this.choice = choice;
    lowestMass = region.lowestMass(legs);
    plusMin = region.plusMin(legs);
  }

  boolean isLeg() {
    return massMap == null;
  }

  boolean resonates() {
    return massMap != null && massMap.resonates();
  }

  /** Draws squared masses below the limits, and gives up the points that have none. */
  public void sampleMasses(PointsInDraw draws, double[] limits, double[] out) {
    if (massMap != null) {
      massMap.sample(draws, limits, out);
      return;
    }
    for (int i : draws.points()) {
      out[i] = lowestMass * lowestMass;
    }
  }

  /** Multiplies a row by the density of the mass against ds / 2 pi, which is 1 for a single leg. */
  public void multiplyByMassDensity(double[] row, double[] s, double[] limits, Momenta momenta) {
    if (massMap != null) {
      massMap.multiply(row, s, limits, momenta);
      RowArithmetic.scale(row, 2 * Math.PI, momenta.size());
    }
  }

  public void creditMasses(double[] credits, double[] s, double[] limits, Momenta momenta) {
    for (int i = 0; massMap != null && i < momenta.size(); i++) {
      if (credits[i] > 0) {
        massMap.density(s[i], limits[i], credits[i], momenta, i);
      }
    }
  }

  /** Splits the momenta in this node's line all the way down, and writes its legs. */
  public void generate(PointsInDraw draws, ForestRows lines) {
    if (isLeg()) {
      lines.of(this).write(draws, Integer.numberOfTrailingZeros(legs));
      return;
    }
    PointsInDraw[] hands = draws.surviving().deal(choice);
    for (int k = 0; k < hands.length; k++) {
      if (!hands[k].isEmpty()) {
        PointsInDraw left = splits[k].generate(lines.of(this), hands[k], lines);
        splits[k].first.generate(left, lines);
        splits[k].second.generate(left, lines);
      }
    }
  }

  /** Fills this node's line from those of its parts. */
  void evaluate(Momenta momenta, int[] points, ForestRows lines) {
    CurrentRows line = lines.of(this);
    if (isLeg()) {
      line.read(momenta, Integer.numberOfTrailingZeros(legs), lowestMass * lowestMass);
      return;
    }
    line.setToSum(lines.of(splits[0].first), lines.of(splits[0].second), points.length);
    Arrays.fill(line.density, 0, points.length, 0);
    for (int k = 0; k < splits.length; k++) {
      splits[k].evaluate(line, points, lines);
      RowArithmetic.add(line.density, choice.probability(k), lines.term, points.length);
    }
  }

  /** Shares the line's credit among the splits, which pass it on to their parts. */
  void learn(int size, ForestRows lines) {
    CurrentRows line = lines.of(this);
    for (int k = 0; k < splits.length; k++) {
      splits[k].evaluate(line, PointsInDraw.firstPoints(size), lines);
      for (int i = 0; i < size; i++) {
        double share = line.credit[i] * choice.probability(k) * lines.term[i] / line.density[i];
        lines.term[i] = share > 0 ? share : 0;
        choice.credit(k, lines.term[i]);
      }
      splits[k].credit(line, size, lines);
    }
    Arrays.fill(line.credit, 0, size, 0);
  }
}
