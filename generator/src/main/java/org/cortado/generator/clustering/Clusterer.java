package org.cortado.generator.clustering;

import java.util.BitSet;
import java.util.Objects;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.syntax.ProcessDefinition;
import org.jspecify.annotations.Nullable;

/**
 * Makes the history of a point. The nearest pair joins, among those that some diagram has together
 * with all earlier ones. One thread uses it.
 */
final class Clusterer {
  /**
   * A system of at most this squared mass in GeV² is too nearly lightlike to be boosted to rest.
   */
  private static final double LEAST_FRAME = 100;

  /**
   * A step that leaves less than this ŝ in GeV², such as one massless parton, leaves x as it is.
   */
  private static final double LEAST_REMAINDER = 1;

  private final OnShellLines onShell;
  private final ClusterFrame frame = new ClusterFrame();
  private final BitSet diagrams = new BitSet();

  // These describe the lines that are left, the beams first.
  private final int[] lines = new int[ProcessDefinition.MAX_LEGS];
  private final int[] legs = new int[lines.length];
  private final double[][] momenta = new double[lines.length][4];
  private final double[] squaredMasses = new double[lines.length];
  private int left;
  private boolean boosted;

  /** Takes the resonances, which the caller finds for each point. */
  Clusterer(OnShellLines onShell) {
    this.onShell = onShell;
  }

  /**
   * Clusters a point, and says whether the history is one of the drawn diagram's.
   *
   * @param along whether it must be
   */
  boolean cluster(
      ClusterRules rules,
      Momenta points,
      int point,
      @Nullable Diagram drawn,
      boolean along,
      History out) {
    load(rules, points, point, out);
    diagrams.clear();
    diagrams.or(onShell.diagrams());
    for (int step = 0; left > 3; step++) {
      joinNearest(rules, along ? drawn : null, step, out);
    }
    int core = out.core();
    if (boosted && out.beam(out.result(core - 1)) < 0) {
      frame.leave(momenta[2]);
    }
    out.first[core] = lines[0];
    out.second[core] = lines[1];
    out.outgoing = lines[2];
    out.squaredScale[core] = rules.measure().toBeam(momenta[2]);
    out.fraction[core] = 1;
    return nameLines(rules.table(), drawn, out);
  }

  private boolean nameLines(DiagramTable table, @Nullable Diagram drawn, History out) {
    boolean fits = drawn != null;
    for (int step = 0; drawn != null && step < out.core(); step++) {
      fits &= drawn.has(out.legs[out.result(step)]);
    }
    for (int step = 0; step < out.core(); step++) {
      int line = out.result(step);
      out.kind[line] =
          drawn != null && fits
              ? drawn.kind(out.legs[line])
              : table.kind(diagrams.nextSetBit(0), out.legs[line]);
    }
    return fits;
  }

  private void load(ClusterRules rules, Momenta points, int point, History out) {
    left = rules.table().legs();
    out.externalLegs = left;
    for (int leg = 0; leg < left; leg++) {
      double[] p = momenta[leg];
      for (int mu = 0; mu < 4; mu++) {
        p[mu] = points.component(leg, mu)[point];
      }
      lines[leg] = leg;
      legs[leg] = 1 << leg;
      squaredMasses[leg] = rules.squaredMass(leg);
      out.legs[leg] = legs[leg];
      out.kind[leg] = rules.table().external(leg);
      out.squaredPt[leg] = p[1] * p[1] + p[2] * p[2];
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

  private void joinNearest(ClusterRules rules, @Nullable Diagram along, int step, History out) {
    int first = -1;
    int second = -1;
    double least = Double.NaN;
    for (int i = 2; i < left; i++) {
      for (int j = 0; j < i; j++) {
        BitSet having = rules.table().withLine(legs[i] | legs[j]);
        if (having != null && (along == null || along.has(legs[i] | legs[j]))) {
          double distance = distance(rules.measure(), j, i);
          if ((distance < least || Double.isNaN(least)) && having.intersects(diagrams)) {
            first = j;
            second = i;
            least = distance;
          }
        }
      }
    }
    double emitted = rules.measure().toBeam(momenta[second]);
    out.first[step] = lines[first];
    out.second[step] = lines[second];
    out.squaredScale[step] = least;
    out.squaredMt[step] =
        first < 2 ? emitted : Math.sqrt(emitted * rules.measure().toBeam(momenta[first]));
    double before = squaredEnergy();
    join(first, second, out.result(step));
    double after = squaredEnergy();
    out.fraction[step] = after >= LEAST_REMAINDER && after < before ? after / before : 1;
    out.legs[out.result(step)] = legs[first];
    diagrams.and(Objects.requireNonNull(rules.table().withLine(legs[first])));
    if (first < 2 && left > 3) {
      boosted = enterFrameOf(first, LEAST_FRAME);
    }
  }

  private double squaredEnergy() {
    double[] a = momenta[0];
    double[] b = momenta[1];
    return SpinDensities.dot(a, 0, a, 0)
        + 2 * SpinDensities.dot(a, 0, b, 0)
        + SpinDensities.dot(b, 0, b, 0);
  }

  private double distance(ClusterMeasure measure, int first, int second) {
    double[] p = momenta[second];
    if (first < 2) {
      boolean follows = p[3] > 0 == momenta[first][3] > 0;
      return measure.toBeam(p) * (follows ? 1 : ClusterMeasure.TIE_BREAK);
    }
    double peak = onShell.squaredMass(legs[first] | legs[second]);
    return peak >= 0
        ? peak
        : measure.between(momenta[first], squaredMasses[first], p, squaredMasses[second]);
  }

  private void join(int first, int second, int result) {
    double[] gone = momenta[second];
    lines[first] = result;
    legs[first] |= legs[second];
    double peak = onShell.squaredMass(legs[first]);
    squaredMasses[first] = peak >= 0 ? peak : Math.max(squaredMasses[first], squaredMasses[second]);
    for (int mu = 0; mu < 4; mu++) {
      momenta[first][mu] += first < 2 ? -gone[mu] : gone[mu];
    }
    left--;
    for (int i = second; i < left; i++) {
      lines[i] = lines[i + 1];
      legs[i] = legs[i + 1];
      squaredMasses[i] = squaredMasses[i + 1];
      momenta[i] = momenta[i + 1];
    }
    momenta[left] = gone;
  }
}
