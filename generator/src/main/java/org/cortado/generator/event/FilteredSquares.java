package org.cortado.generator.event;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.cortado.processes.amplitude.Amplitude;
import org.cortado.processes.amplitude.Evaluator;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.current.DiagramFilter;

/** The squares of some diagrams of each point's flow, for points that are asked for in order. */
final class FilteredSquares {
  record FilteredFlow(Flow flow, DiagramFilter filter) {}

  private final SubprocessAmplitudes amplitudes;
  private final Function<FilteredFlow, Amplitude> filtered;
  private final Flow[] flows;
  private final Evaluator evaluator;
  private final Points points;
  private final Map<FilteredFlow, CachedSquares> parts = new HashMap<>();

  FilteredSquares(
      SubprocessAmplitudes amplitudes,
      Function<FilteredFlow, Amplitude> filtered,
      Flow[] flows,
      Evaluator evaluator,
      Points points) {
    this.amplitudes = amplitudes;
    this.filtered = filtered;
    this.flows = flows;
    this.evaluator = evaluator;
    this.points = points;
  }

  boolean hasDiagrams(DiagramFilter filter, int point) {
    return part(filter, point).amplitude.hasDiagrams();
  }

  /**
   * Returns the square at a point. The following points are computed with it, as far as they fit
   * into its vector.
   */
  double at(DiagramFilter filter, int point) {
    CachedSquares part = part(filter, point);
    if (point >= part.end && part.amplitude.hasDiagrams()) {
      part.end = Math.min(points.size(), point + amplitudes.lanes().count());
      evaluator.squared(amplitudes, part.amplitude, points, point, part.end, part.squares);
    }
    return part.squares[point];
  }

  private CachedSquares part(DiagramFilter filter, int point) {
    return parts.computeIfAbsent(
        new FilteredFlow(flows[point], filter),
        key -> new CachedSquares(filtered.apply(key), points.size()));
  }

  private static final class CachedSquares {
    private final Amplitude amplitude;
    private final double[] squares;
    private int end;

    CachedSquares(Amplitude amplitude, int points) {
      this.amplitude = amplitude;
      squares = new double[points];
    }
  }
}
