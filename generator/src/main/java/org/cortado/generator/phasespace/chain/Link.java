package org.cortado.generator.phasespace.chain;

import java.util.Arrays;
import org.cortado.generator.phasespace.Draws;
import org.cortado.generator.phasespace.adaptive.Choice;
import org.cortado.generator.phasespace.adaptive.Tables;
import org.cortado.processes.simd.Rows;
import org.jspecify.annotations.Nullable;

/** The rapidity and azimuth between two neighbours: a broad part, and their collinear peak. */
final class Link implements Factor {
  private static final int BROAD = 0;
  private static final int PEAK = 1;

  private final Histograms gap;
  private final Histograms turn;
  private final @Nullable Histograms peak;
  private final Choice[] choices;

  Link(Histograms gap, Histograms turn, @Nullable Histograms peak, int regimes, Tables tables) {
    this.gap = gap;
    this.turn = turn;
    this.peak = peak;
    choices = new Choice[peak == null ? 0 : regimes];
    Arrays.setAll(choices, regime -> tables.choice(0.6, 0.4));
  }

  @Override
  public void draw(Coordinates at, boolean reversed, Draws draws) {
    Draws broad = draws;
    if (peak != null) {
      Draws[] hands = draws.deal(choices, at.regime);
      peak.draw(at, reversed, hands[PEAK]);
      broad = hands[BROAD];
    }
    gap.draw(at, reversed, broad);
    turn.draw(at, reversed, broad);
  }

  @Override
  public void densities(int regime, Batch batch, double[] out) {
    double[] part = batch.part;
    gap.densities(regime, batch, out);
    turn.densities(regime, batch, part);
    Rows.multiply(out, part, batch.size);
    if (peak != null) {
      peak.densities(regime, batch, part);
      Rows.scale(out, choices[regime].chance(BROAD), batch.size);
      Rows.scale(part, choices[regime].chance(PEAK), batch.size);
      Rows.add(out, 1, part, batch.size);
    }
  }

  @Override
  public void credit(int regime, Batch batch, double[] credits) {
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
