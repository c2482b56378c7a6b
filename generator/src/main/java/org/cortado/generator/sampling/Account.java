package org.cortado.generator.sampling;

import java.util.ArrayList;
import java.util.List;
import org.cortado.generator.adaptation.Estimate;
import org.cortado.generator.integrand.Channels;
import org.cortado.generator.integrand.Correction;

/** What is known of one group of subprocesses. Only the thread that joins the chunks changes it. */
final class Account {
  final Channels channels;
  final Correction correction;

  /** The first-stage weights of each channel, for each draw. */
  final List<Spectrum> weights = new ArrayList<>();

  /** The work for one draw of each channel. */
  final double[] costs;

  /** The second stage's factors r. */
  final Spectrum ratios;

  /** The sums of the group's estimates of the cross section, and of their squares. */
  double sum;

  double squares;

  /** No channel's mean is taken to be less than {@code floor}, since it may have been unlucky. */
  Account(Channels channels, List<Estimate> estimates, double floor, Correction correction) {
    this.channels = channels;
    this.correction = correction;
    double typical = channels.typicalCorrection();
    for (Estimate estimate : estimates) {
      double mean = Math.max(estimate.mean(), floor) / typical;
      weights.add(new Spectrum(mean, Math.max(2 * estimate.maximum() / typical, 4 * mean)));
    }
    costs = estimates.stream().mapToDouble(Estimate::cost).toArray();
    double spread =
        correction instanceof Correction.Sampled ? 8 : correction.cost() > 0 ? 0.5 : 1e-6;
    ratios = new Spectrum(typical, spread * typical);
  }

  /** The cross section by the first stage alone. */
  double firstStageMean() {
    return weights.stream().mapToDouble(Spectrum::mean).sum();
  }
}
