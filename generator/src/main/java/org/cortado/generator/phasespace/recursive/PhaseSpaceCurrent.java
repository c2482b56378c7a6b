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
 * Some outgoing legs, and the vertices that split them in two. At a given mass, its density is a
 * multi-channel of those vertices, each with the densities of its own two parts:
 *
 * <pre>
 * g = sum_vertex alpha_vertex g_vertex g_first g_second
 * </pre>
 */
public final class PhaseSpaceCurrent {
  final int index;
  final int legs;
  final double lowestMass;
  final double plusMin;

  /** The density of the squared mass; null for a single leg, whose mass is fixed. */
  final @Nullable MassMap massMap;

  final Splitting[] vertices;
  final AdaptiveChoice choice;

  PhaseSpaceCurrent(
      int index,
      int legs,
      Region region,
      @Nullable MassMap massMap,
      Splitting[] vertices,
      AdaptiveChoice choice) {
    this.index = index;
    this.legs = legs;
    this.massMap = massMap;
    this.vertices = vertices;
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

  /** Draws squared masses below the limits, and rejects the points that have none. */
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

  /** Splits the momenta in this current's rows all the way down, and writes its legs. */
  public void generate(PointsInDraw draws, ForestRows rows) {
    if (isLeg()) {
      rows.of(this).write(draws, Integer.numberOfTrailingZeros(legs));
      return;
    }
    PointsInDraw[] subsets = draws.surviving().partition(choice);
    for (int k = 0; k < subsets.length; k++) {
      if (!subsets[k].isEmpty()) {
        PointsInDraw left = vertices[k].generate(rows.of(this), subsets[k], rows);
        vertices[k].first().generate(left, rows);
        vertices[k].second().generate(left, rows);
      }
    }
  }

  /** Finds this current's momentum from those of its parts. */
  void locate(Momenta momenta, ForestRows rows) {
    CurrentRows currentRows = rows.of(this);
    if (isLeg()) {
      currentRows.read(momenta, Integer.numberOfTrailingZeros(legs), lowestMass * lowestMass);
      return;
    }
    currentRows.setToSum(
        rows.of(vertices[0].first()), rows.of(vertices[0].second()), momenta.size());
  }

  /** Finds this current's density from those of its parts, once all momenta are known. */
  void evaluate(int[] points, ForestRows rows) {
    if (isLeg()) {
      return;
    }
    CurrentRows currentRows = rows.of(this);
    Arrays.fill(currentRows.density, 0, points.length, 0);
    for (int k = 0; k < vertices.length; k++) {
      vertices[k].evaluate(currentRows, points, rows);
      RowArithmetic.add(currentRows.density, choice.probability(k), rows.term, points.length);
    }
  }

  /** Shares this current's credit among its vertices, which pass it on to their parts. */
  void learn(int size, ForestRows rows) {
    CurrentRows currentRows = rows.of(this);
    for (int k = 0; k < vertices.length; k++) {
      vertices[k].evaluate(currentRows, PointsInDraw.firstPoints(size), rows);
      for (int i = 0; i < size; i++) {
        double share =
            currentRows.credit[i] * choice.probability(k) * rows.term[i] / currentRows.density[i];
        rows.term[i] = share > 0 ? share : 0;
        choice.credit(k, rows.term[i]);
      }
      vertices[k].credit(currentRows, size, rows);
    }
    Arrays.fill(currentRows.credit, 0, size, 0);
  }
}
