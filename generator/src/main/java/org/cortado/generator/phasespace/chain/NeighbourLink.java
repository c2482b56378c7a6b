package org.cortado.generator.phasespace.chain;

import java.util.Arrays;
import java.util.List;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.simd.RowArithmetic;
import org.jspecify.annotations.Nullable;

/**
 * The rapidity gap and azimuth between two neighbours. If they have a collinear pole, the link is a
 * multi-channel of a broad part and the {@link CollinearAxis}:
 *
 * <pre>
 * g = alpha g_gap(dy) g_phi(dphi | dy) + (1 - alpha) g_collinear(dy, dphi)
 * </pre>
 */
final class NeighbourLink implements ChainFactor {
  private static final int BROAD = 0;
  private static final int COLLINEAR = 1;

  private final AxisHistograms gap;
  private final AxisHistograms deltaPhi;
  private final @Nullable AxisHistograms collinear;
  private final AdaptiveChoice[] choices;

  NeighbourLink(
      AxisHistograms gap,
      AxisHistograms deltaPhi,
      @Nullable AxisHistograms collinear,
      List<AdaptiveTables> makers) {
    this.gap = gap;
    this.deltaPhi = deltaPhi;
    this.collinear = collinear;
    choices = new AdaptiveChoice[collinear == null ? 0 : makers.size()];
    // The broad part starts out a little likelier, since it alone covers all angles.
    Arrays.setAll(choices, regime -> makers.get(regime).choice(0.6, 0.4));
  }

  boolean hasPole() {
    return collinear != null;
  }

  @Override
  public void draw(DrawnCoordinates drawn, boolean reversed, PointsInDraw draws) {
    PointsInDraw broad = draws;
    if (collinear != null) {
      PointsInDraw[] subsets = draws.partition(choices, drawn.regime);
      collinear.draw(drawn, reversed, subsets[COLLINEAR]);
      broad = subsets[BROAD];
    }
    gap.draw(drawn, reversed, broad);
    deltaPhi.draw(drawn, reversed, broad);
  }

  @Override
  public void densities(int regime, DensityRows batch, double[] out) {
    double[] part = batch.part;
    gap.densities(regime, batch, out);
    deltaPhi.densities(regime, batch, part);
    RowArithmetic.multiply(out, part, batch.size);
    if (collinear != null) {
      collinear.densities(regime, batch, part);
      RowArithmetic.scale(out, choices[regime].probability(BROAD), batch.size);
      RowArithmetic.scale(part, choices[regime].probability(COLLINEAR), batch.size);
      RowArithmetic.add(out, 1, part, batch.size);
    }
  }

  @Override
  public void credit(int regime, DensityRows batch, double[] credits) {
    if (collinear != null) {
      double[] part = batch.part;
      densities(regime, batch, batch.whole);
      for (int i = 0; i < batch.size; i++) {
        part[i] = part[i] > 0 ? credits[i] * part[i] / batch.whole[i] : 0;
        credits[i] = Math.max(0, credits[i] - part[i]);
        choices[regime].credit(COLLINEAR, part[i]);
        choices[regime].credit(BROAD, credits[i]);
      }
      collinear.credit(regime, batch, part);
    }
    gap.credit(regime, batch, credits);
    deltaPhi.credit(regime, batch, credits);
  }
}
