package org.cortado.generator.phasespace;

import java.util.Arrays;
import java.util.List;
import org.cortado.generator.phasespace.adaptive.Choice;
import org.cortado.generator.phasespace.adaptive.Tables;
import org.cortado.processes.kinematics.Momenta;

/** Several maps as one multi-channel, with adaptive weights (Kleiss and Pittau, hep-ph/9405257). */
public final class Mixture implements PhaseSpaceMap {
  private final List<PhaseSpaceMap> maps;
  private final Choice choice;

  private Mixture(List<PhaseSpaceMap> maps, Tables tables) {
    this.maps = maps;
    choice = tables.evenChoice(maps.size());
  }

  public static PhaseSpaceMap of(List<PhaseSpaceMap> maps, Tables tables) {
    return maps.size() == 1 ? maps.get(0) : new Mixture(maps, tables);
  }

  @Override
  public long cost() {
    return maps.stream().mapToLong(PhaseSpaceMap::cost).sum();
  }

  @Override
  public Sampler sampler() {
    Sampler[] samplers = maps.stream().map(PhaseSpaceMap::sampler).toArray(Sampler[]::new);
    return new Sampler() {
      private final double[] parts = new double[BATCH];

      @Override
      public void generate(Draws draws) {
        Draws[] hands = draws.deal(choice);
        for (int k = 0; k < hands.length; k++) {
          if (!hands[k].isEmpty()) {
            samplers[k].generate(hands[k]);
          }
        }
      }

      @Override
      public void densities(Momenta momenta, double[] out) {
        Arrays.fill(out, 0, momenta.size(), 0);
        for (int k = 0; k < samplers.length; k++) {
          samplers[k].densities(momenta, parts);
          for (int i = 0; i < momenta.size(); i++) {
            out[i] += choice.chance(k) * parts[i];
          }
        }
      }

      @Override
      public double learn(Momenta momenta, double[] rates) {
        double total = 0;
        for (int k = 0; k < samplers.length; k++) {
          for (int i = 0; i < momenta.size(); i++) {
            parts[i] = choice.chance(k) * rates[i];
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
