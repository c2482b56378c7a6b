package org.cortado.generator.phasespace;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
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
      private final double[] parts = new double[samplers.length];
      private double total;

      @Override
      public boolean generate(UniformRandomProvider random, Momenta out, int point) {
        return samplers[choice.sample(random)].generate(random, out, point);
      }

      @Override
      public double density(Momenta momenta, int point) {
        total = 0;
        for (int i = 0; i < parts.length; i++) {
          parts[i] = choice.chance(i) * samplers[i].density(momenta, point);
          total += parts[i];
        }
        return total;
      }

      @Override
      public void learn(double credit) {
        for (int i = 0; i < parts.length; i++) {
          if (parts[i] > 0) {
            choice.credit(i, credit * parts[i] / total);
            samplers[i].learn(credit * parts[i] / total);
          }
        }
      }
    };
  }
}
