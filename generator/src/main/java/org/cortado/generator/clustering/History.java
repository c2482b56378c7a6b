package org.cortado.generator.clustering;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cortado.processes.current.Pole;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.subprocess.Subprocess;

/**
 * Clusters one point after another back to a core with one outgoing line. The nearest pair joins,
 * among those that some diagram has together with all earlier ones. One thread uses it.
 */
final class History {
  /**
   * A system of at most this squared mass in GeV² is too nearly lightlike to be boosted to rest.
   */
  private static final double LEAST_FRAME = 100;

  /**
   * Two lines that join. If one is a beam it is the first; in the last step both are.
   *
   * @param squaredScale their distance; in the last step the squared transverse mass of the core
   * @param squaredMt of what a beam emits, or the geometric mean for two outgoing lines
   */
  record Step(int first, int second, double squaredScale, double squaredMt) {}

  private final DiagramTable table;
  private final ClusterMeasure measure;
  private final Subprocess subprocess;
  private final double widths;
  private final ClusterFrame frame = new ClusterFrame();
  private final BitSet diagrams = new BitSet();
  private final List<Step> steps = new ArrayList<>();

  /** The squared mass of each line that is a resonance on its shell. */
  private final Map<Integer, Double> onShell = new HashMap<>();

  // These describe the clusters that are left, the beams first.
  private final int[] legs;
  private final double[][] momenta;
  private final double[] squaredMasses;
  private int left;
  private boolean boosted;

  /** A resonance is on its shell within so many widths. */
  History(DiagramTable table, ClusterMeasure measure, Subprocess subprocess, double widths) {
    this.table = table;
    this.measure = measure;
    this.subprocess = subprocess;
    this.widths = widths;
    legs = new int[subprocess.legs()];
    momenta = new double[legs.length][4];
    squaredMasses = new double[legs.length];
  }

  /** The steps of one point. The list is used again for the next. */
  List<Step> cluster(Momenta points, int point) {
    load(points, point);
    findResonances(points, point);
    steps.clear();
    boolean lastWasOutgoing = false;
    while (left > 3) {
      lastWasOutgoing = joinNearest();
    }
    if (boosted && lastWasOutgoing) {
      frame.leave(momenta[2]);
    }
    steps.add(new Step(legs[0], legs[1], measure.toBeam(momenta[2]), 0));
    return steps;
  }

  /** The particle on a line of the history that was made last. */
  LineColour colour(int line) {
    return table.colour(diagrams.nextSetBit(0), line);
  }

  private void load(Momenta points, int point) {
    left = legs.length;
    for (int leg = 0; leg < left; leg++) {
      legs[leg] = 1 << leg;
      squaredMasses[leg] = subprocess.mass(leg) * subprocess.mass(leg);
      for (int mu = 0; mu < 4; mu++) {
        momenta[leg][mu] = points.component(leg, mu)[point];
      }
    }
    enterFrameOf(0, 0);
    boosted = false;
  }

  private boolean enterFrameOf(int beam, double least) {
    boolean enters = frame.set(momenta[beam], momenta[1 - beam], least);
    for (int i = 0; enters && i < left; i++) {
      frame.enter(momenta[i]);
    }
    return enters;
  }

  /**
   * Keeps the diagrams with the resonances that are on their shells; where two clash, the nearer
   * one counts.
   */
  private void findResonances(Momenta points, int point) {
    record Peak(int legs, double squaredMass, double distance, BitSet diagrams) {}
    List<Peak> peaks = new ArrayList<>();
    table
        .resonances()
        .forEach(
            (resonance, having) -> {
              double squared = points.massSquared(resonance.legs(), point);
              boolean written = isWritten(resonance.legs());
              double distance =
                  written ? 0 : Math.abs(Math.sqrt(squared) - resonance.mass()) / resonance.width();
              if (distance < widths) {
                peaks.add(new Peak(resonance.legs(), squared, distance, having));
              }
            });
    peaks.sort(Comparator.comparingDouble(Peak::distance));
    diagrams.set(0, table.size());
    onShell.clear();
    for (Peak peak : peaks) {
      if (diagrams.intersects(peak.diagrams())) {
        diagrams.and(peak.diagrams());
        onShell.put(peak.legs(), peak.squaredMass());
      }
    }
  }

  private boolean isWritten(int line) {
    for (Pole decay : subprocess.selection().decays()) {
      if (decay.legs() == line) {
        return true;
      }
    }
    return false;
  }

  /** Makes one step, and says whether it joined two outgoing lines. */
  private boolean joinNearest() {
    int first = -1;
    int second = -1;
    double least = Double.NaN;
    for (int i = 2; i < left; i++) {
      for (int j = 0; j < i; j++) {
        BitSet having = table.withLine(legs[i] | legs[j]);
        if (having != null) {
          double distance = distance(j, i);
          if ((distance < least || Double.isNaN(least)) && having.intersects(diagrams)) {
            first = j;
            second = i;
            least = distance;
          }
        }
      }
    }
    join(first, second, least);
    return first >= 2;
  }

  private double distance(int first, int second) {
    double[] p = momenta[second];
    if (first < 2) {
      boolean follows = p[3] > 0 == momenta[first][3] > 0;
      return measure.toBeam(p) * (follows ? 1 : ClusterMeasure.TIE_BREAK);
    }
    Double peak = onShell.get(legs[first] | legs[second]);
    return peak != null
        ? peak
        : measure.between(momenta[first], squaredMasses[first], p, squaredMasses[second]);
  }

  private void join(int first, int second, double distance) {
    double[] gone = momenta[second];
    double squaredMt =
        first < 2
            ? measure.toBeam(gone)
            : Math.sqrt(measure.toBeam(gone) * measure.toBeam(momenta[first]));
    steps.add(new Step(legs[first], legs[second], distance, squaredMt));
    legs[first] |= legs[second];
    diagrams.and(Objects.requireNonNull(table.withLine(legs[first])));
    squaredMasses[first] =
        onShell.getOrDefault(legs[first], Math.max(squaredMasses[first], squaredMasses[second]));
    for (int mu = 0; mu < 4; mu++) {
      momenta[first][mu] += first < 2 ? -gone[mu] : gone[mu];
    }
    left--;
    System.arraycopy(legs, second + 1, legs, second, left - second);
    System.arraycopy(squaredMasses, second + 1, squaredMasses, second, left - second);
    System.arraycopy(momenta, second + 1, momenta, second, left - second);
    momenta[left] = gone;
    if (first < 2 && left > 3) {
      boosted = enterFrameOf(first, LEAST_FRAME);
    }
  }
}
