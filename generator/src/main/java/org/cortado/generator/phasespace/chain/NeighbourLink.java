package org.cortado.generator.phasespace.chain;

import java.util.Arrays;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.simd.RowArithmetic;
import org.jspecify.annotations.Nullable;

/** The rapidity and azimuth between two neighbours: a broad part, and their collinear peak. */
final class NeighbourLink implements ChainFactor {
  private static final int BROAD = 0;
  private static final int PEAK = 1;

  private final AxisHistograms gap;
  private final AxisHistograms turn;
  private final @Nullable AxisHistograms peak;
  private final AdaptiveChoice[] choices;

  NeighbourLink(
      AxisHistograms gap,
      AxisHistograms turn,
      @Nullable AxisHistograms peak,
      int regimes,
      AdaptiveTables tables) {
    this.gap = gap;
    this.turn = turn;
    this.peak = peak;
    choices = new AdaptiveChoice[peak == null ? 0 : regimes];
    Arrays.setAll(choices, regime -> tables.choice(0.6, 0.4));
  }

  @Override
  public void draw(DrawnCoordinates at, boolean reversed, PointsInDraw draws) {
    PointsInDraw broad = draws;
    if (peak != null) {
      PointsInDraw[] hands = draws.deal(choices, at.regime);
      peak.draw(at, reversed, hands[PEAK]);
      broad = hands[BROAD];
    }
    gap.draw(at, reversed, broad);
    turn.draw(at, reversed, broad);
  }

  @Override
  public void densities(int regime, DensityRows batch, double[] out) {
    double[] part = batch.part;
    gap.densities(regime, batch, out);
    turn.densities(regime, batch, part);
    RowArithmetic.multiply(out, part, batch.size);
    if (peak != null) {
      peak.densities(regime, batch, part);
      RowArithmetic.scale(out, choices[regime].probability(BROAD), batch.size);
      RowArithmetic.scale(part, choices[regime].probability(PEAK), batch.size);
      RowArithmetic.add(out, 1, part, batch.size);
    }
  }

  @Override
  public void credit(int regime, DensityRows batch, double[] credits) {
    if (peak != null) {
      double[] part = batch.part;
      densities(regime, batch, batch.whole);
      for (int i = 0; i < batch.size; i++) {
        part[i] = part[i] > 0 ? credits[i] * part[i] / batch.whole[i] : 0;
        credits[i] = Math.max(0, credits[i] - part[i]);
        choices[regime].credit(PEAK, part[i]);
        choices[regime].credit(BROAD, credits[i]);
      }
      peak.credit(regime, batch, part);
    }
    gap.credit(regime, batch, credits);
    turn.credit(regime, batch, credits);
  }
}
