package org.cortado.validation.consumers;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.cuts.MergingCut;
import org.cortado.generator.expression.FinalState;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheParticle;
import org.cortado.lhe.LheReader;
import org.cortado.processes.kinematics.Momenta;

/** Prints a line for each file: the merging measure of each event, as the generator defines it. */
public final class MergingScales {
  private MergingScales() {}

  public static void main(String[] files) {
    for (String file : files) {
      try (LheReader reader = LheReader.open(Path.of(file))) {
        MergingCut cut = RunCard.parse(reader.header().card()).merging().orElseThrow();
        for (LheEvent event = reader.next(); event != null; event = reader.next()) {
          System.out.print(measure(cut, event) + " ");
        }
        System.out.println();
      }
    }
  }

  private static double measure(MergingCut cut, LheEvent event) {
    List<LheParticle> legs =
        event.particles().stream().filter(p -> p.status() != LheParticle.RESONANCE).toList();
    FinalState state =
        new FinalState(
            legs.stream().map(LheParticle::pdg).toList(),
            legs.stream().map(LheParticle::mass).toList(),
            IntStream.range(0, legs.size())
                .filter(leg -> isFromDecay(legs.get(leg), event))
                .map(leg -> 1 << leg)
                .sum());
    double[][] momenta =
        legs.stream()
            .map(p -> new double[] {p.energy(), p.px(), p.py(), p.pz()})
            .toArray(double[][]::new);
    return cut.valueOf(state, Momenta.of(momenta), 0);
  }

  /**
   * Whether a particle comes from a decay, and so is no parton for merging. The jets of e+ e-
   * collisions always count as partons, even with a Z boson as their mother.
   */
  private static boolean isFromDecay(LheParticle particle, LheEvent event) {
    return particle.mother1() > 2 && Math.abs(event.particles().get(0).pdg()) != 11;
  }
}
