package org.cortado.generator.surrogate;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.Roulette;
import org.cortado.generator.integrand.ThreadWorkspace;

/** The roulettes of some channels, each fitted when it is first asked for. */
public final class Surrogates {
  private final List<Channel> channels;
  private final double[] passingShares;
  private final AtomicReferenceArray<Optional<Roulette>> fitted;

  /** Takes for each channel the share of its draws that pass the cuts. */
  public Surrogates(List<Channel> channels, double[] passingShares) {
    this.channels = channels;
    this.passingShares = passingShares;
    fitted = new AtomicReferenceArray<>(channels.size());
  }

  /** Whether a roulette pays in a channel that will make about so many draws. */
  public boolean pays(int channel, double draws) {
    return SurrogateRoulette.pays(channels.get(channel), draws * passingShares[channel]);
  }

  /** The roulette of a channel in which one pays. The fit uses the workspace's batch of trials. */
  public Optional<Roulette> of(int channel, ThreadWorkspace workspace) {
    return fitted.updateAndGet(
        channel,
        known -> known == null ? SurrogateRoulette.fit(channels.get(channel), workspace) : known);
  }
}
