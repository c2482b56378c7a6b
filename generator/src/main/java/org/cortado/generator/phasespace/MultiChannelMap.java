package org.cortado.generator.phasespace;

import java.util.Arrays;
import java.util.List;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.kinematics.Momenta;

/**
 * Several maps as one multi-channel, g = sum_k alpha_k g_k, with adaptive probabilities alpha_k
 * (Kleiss and Pittau, hep-ph/9405257).
 */
public final class MultiChannelMap implements PhaseSpaceMap {
  private final List<PhaseSpaceMap> maps;
  private final AdaptiveChoice choice;

  private MultiChannelMap(List<PhaseSpaceMap> maps, AdaptiveTables tables) {
    this.maps = maps;
    choice = tables.evenChoice(maps.size());
  }

  public static PhaseSpaceMap of(List<PhaseSpaceMap> maps, AdaptiveTables tables) {
    return maps.size() == 1 ? maps.get(0) : new MultiChannelMap(maps, tables);
  }

  @Override
  public long cost() {
    return maps.stream().mapToLong(PhaseSpaceMap::cost).sum();
  }

  @Override
  public Sampler sampler(MapWorkspace workspace) {
    Sampler[] samplers = maps.stream().map(map -> map.sampler(workspace)).toArray(Sampler[]::new);
    return new Sampler() {
      private final double[] parts = new double[BATCH];

      @Override
      public void generate(PointsInDraw draws) {
        PointsInDraw[] subsets = draws.partition(choice);
        for (int k = 0; k < subsets.length; k++) {
          if (!subsets[k].isEmpty()) {
            samplers[k].generate(subsets[k]);
          }
        }
      }

      @Override
      public void densities(Momenta momenta, double[] out) {
        Arrays.fill(out, 0, momenta.size(), 0);
        for (int k = 0; k < samplers.length; k++) {
          samplers[k].densities(momenta, parts);
          for (int i = 0; i < momenta.size(); i++) {
            out[i] += choice.probability(k) * parts[i];
          }
        }
      }

      @Override
      public double learn(Momenta momenta, double[] rates) {
        double total = 0;
        for (int k = 0; k < samplers.length; k++) {
          for (int i = 0; i < momenta.size(); i++) {
            parts[i] = choice.probability(k) * rates[i];
          }
          double earned = samplers[k].learn(momenta, parts);
          choice.creditMany(k, earned, momenta.size());
          total += earned;
        }
        return total;
      }
    };
  }
}
