package org.cortado.generator.cuts;

import java.util.List;
import org.cortado.generator.expression.ExpressionWorkspace;
import org.cortado.processes.kinematics.Momenta;

/** One of Pythia's merging measures, on the partons of one subprocess. */
interface MergingMeasure {
  /** What messages call the merging cut. */
  String CUT = "merging.scale";

  /** The measure at one point, in GeV. */
  double value(Momenta points, int point);

  /** Adds to the limits what holds wherever the measure is at least the scale. */
  void implied(double scale, StatedLimits limits);

  /** Tests that together keep the points whose measure is at least the scale. */
  default List<CutFilter> filters(double scale) {
    return List.of(new AtLeast(this, scale));
  }

  /** Computes the measure in full at each point, and compares it with the scale. */
  record AtLeast(MergingMeasure measure, double scale) implements CutFilter {
    @Override
    public int sift(ExpressionWorkspace scratch) {
      int[] active = scratch.active();
      int kept = 0;
      for (int k = 0; k < scratch.count(); k++) {
        int point = active[k];
        active[kept] = point;
        kept += measure.value(scratch.points(), point) >= scale ? 1 : 0;
      }
      return kept;
    }

    @Override
    public int cost() {
      return 6;
    }
  }
}
