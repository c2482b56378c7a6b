package org.cortado.generator.phasespace.chain;

import java.util.Arrays;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.phasespace.adaptive.InitialShape;
import org.cortado.processes.simd.RowArithmetic;

/** The part of an {@link HtAxis}'s density that all leaders share, if the same objects recoil. */
final class HtRows {
  /** The direction of R. */
  final double[] x = new double[PhaseSpaceMap.BATCH];

  final double[] y = new double[PhaseSpaceMap.BATCH];

  /** N du / dH, which is 0 outside the window. */
  final double[] slopes = new double[PhaseSpaceMap.BATCH];

  final int[] cells = new int[PhaseSpaceMap.BATCH];

  /** The bits of the objects that the rows were found for; 0 if they belong to other points. */
  private int located;

  void forget() {
    located = 0;
  }

  /** Fills the rows for the objects that do not recoil, unless the last call has done so. */
  void locate(DensityRows batch, int objects, HtWindow window) {
    if (objects == located) {
      return;
    }
    located = objects;
    double[] sums = slopes;
    Arrays.fill(x, 0, batch.size, 0);
    Arrays.fill(y, 0, batch.size, 0);
    Arrays.fill(sums, 0, batch.size, 0);
    for (int rest = objects; rest != 0; rest &= rest - 1) {
      int object = Integer.numberOfTrailingZeros(rest);
      RowArithmetic.addProduct(x, batch.pt[object], batch.cos[object], batch.size);
      RowArithmetic.addProduct(y, batch.pt[object], batch.sin[object], batch.size);
      RowArithmetic.add(sums, 1, batch.pt[object], batch.size);
    }
    double start = 1 / (window.lowest() * window.lowest());
    double step = 1 / window.range();
    for (int i = 0; i < batch.size; i++) {
      double recoil = Math.sqrt(x[i] * x[i] + y[i] * y[i]);
      double inverse = 1 / (sums[i] + recoil);
      double place = (start - inverse * inverse) * step;
      x[i] /= recoil;
      y[i] /= recoil;
      cells[i] = InitialShape.cell(place, window.cells());
      slopes[i] =
          place >= 0 && place <= 1 ? 2 * window.cells() * step * inverse * inverse * inverse : 0;
    }
  }
}
