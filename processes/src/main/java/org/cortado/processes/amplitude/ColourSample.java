package org.cortado.processes.amplitude;

import java.util.Arrays;
import java.util.List;
import org.cortado.processes.colour.Assignment;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.colour.Flows;
import org.cortado.processes.model.Field;

/**
 * Estimates a flow's share of the colour sum from assignments c that the flow fits.
 *
 * <p>|M(c)|^2 is dealt out among all the flows that fit c, in proportion to their own squares. The
 * shares of all flows, the 1/N flows included, then add up to the exact colour sum.
 */
public final class ColourSample {
  private ColourSample() {}

  /**
   * Writes the share over the flow's own square to {@code ratio}, for the points {@code [from,
   * to)}. They all use the same assignments, which should be drawn by {@link Flow#assignAtRandom}.
   */
  public static void ratio(
      Scattering scattering,
      List<Assignment> assignments,
      Evaluator evaluator,
      Points points,
      int from,
      int to,
      double[] ratio) {
    Arrays.fill(ratio, from, to, 0);
    int width = evaluator.width();
    int vectors = 2 * scattering.configurations();
    for (Assignment colours : assignments) {
      List<Flow> flows = Flows.fitting(colours);
      double weight = Math.pow(Field.COLOURS, flows.get(0).lines()) / assignments.size();
      List<Amplitude> amplitudes =
          flows.stream().map(scattering::ordered).filter(Amplitude::hasDiagrams).toList();
      for (int first = from; first < to; first += width) {
        int count = evaluator.load(scattering, points, first, to);
        double[][] rows = evaluator.rows(3, vectors);
        for (Amplitude amplitude : amplitudes) {
          evaluator.run(scattering, amplitude);
          evaluator.addTo(rows[0], amplitude, configuration -> 2 * configuration);
          for (int lane = 0; lane < count; lane++) {
            rows[2][lane] += evaluator.squared(amplitude, lane);
          }
        }
        Rows.addProduct(rows[1], rows[0], rows[0], vectors * width);
        for (int lane = 0; lane < count; lane++) {
          double squares = rows[2][lane];
          if (squares > 0) {
            ratio[first + lane] += weight * evaluator.total(rows[1], vectors, lane) / squares;
          }
        }
      }
    }
  }
}
