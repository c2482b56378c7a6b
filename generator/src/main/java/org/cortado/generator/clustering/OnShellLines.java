package org.cortado.generator.clustering;

import java.util.BitSet;
import org.cortado.generator.clustering.DiagramTable.ResonantDiagrams;
import org.cortado.generator.clustering.DiagramTable.ResonantLine;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.syntax.ProcessDefinition;
import org.jspecify.annotations.Nullable;

/** The resonances that are on their shells at one point, and the diagrams that have them all. */
final class OnShellLines {
  private final ResonantLine[] lines = new ResonantLine[ProcessDefinition.MAX_LEGS];
  private final double[] squaredMasses = new double[lines.length];
  private final BitSet diagrams = new BitSet();
  private double[] distances = new double[0];
  private int size;

  /**
   * Takes the resonances within so many widths of their masses, the nearest first. They are those
   * of the drawn diagram, if there is one.
   */
  void find(DiagramTable table, double widths, @Nullable Diagram drawn, Momenta points, int point) {
    int count = table.resonances().size();
    distances = distances.length < count ? new double[count] : distances;
    for (int r = 0; r < count; r++) {
      ResonantLine line = table.resonances().get(r).line();
      distances[r] =
          drawn != null && !drawn.has(line.legs(), line.species())
              ? widths
              : line.written()
                  ? 0
                  : Math.abs(Math.sqrt(points.massSquared(line.legs(), point)) - line.mass())
                      / line.width();
    }
    diagrams.clear();
    diagrams.or(table.ofOrder(drawn == null ? table.lowestOrder() : drawn.ewOrder()));
    size = 0;
    for (int r = takeNearest(count, widths); r >= 0; r = takeNearest(count, widths)) {
      ResonantDiagrams peak = table.resonances().get(r);
      if (!repeats(peak.line()) && diagrams.intersects(peak.diagrams())) {
        diagrams.and(peak.diagrams());
        lines[size] = peak.line();
        squaredMasses[size++] = points.massSquared(peak.line().legs(), point);
      }
    }
  }

  private int takeNearest(int count, double widths) {
    int nearest = -1;
    for (int r = 0; r < count; r++) {
      if (distances[r] < (nearest < 0 ? widths : distances[nearest])) {
        nearest = r;
      }
    }
    if (nearest >= 0) {
      distances[nearest] = widths;
    }
    return nearest;
  }

  /** A particle that radiates is on its shell either before or after, and not twice. */
  private boolean repeats(ResonantLine line) {
    for (int k = 0; k < size; k++) {
      if (lines[k].species() == line.species() && (lines[k].legs() & line.legs()) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Callers must not change the set. */
  BitSet diagrams() {
    return diagrams;
  }

  /** The squared mass of a line that is on its shell; below 0 for any other. */
  double squaredMass(int legs) {
    for (int k = 0; k < size; k++) {
      if (lines[k].legs() == legs) {
        return squaredMasses[k];
      }
    }
    return -1;
  }
}
