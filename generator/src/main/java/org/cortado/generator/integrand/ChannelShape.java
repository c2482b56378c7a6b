package org.cortado.generator.integrand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.model.Pdg;

/**
 * What channels must have in common to adapt one set of tables together: the topologies and poles
 * of their diagrams, and the kinds and cuts of their legs. Flavours, charges and the masses of
 * leptons may differ. Any tables give the right integral, so a poor match costs only efficiency.
 * The three parts are hashes, since there may be thousands of channels.
 */
public record ChannelShape(int tables, int legs, int lines) {
  public static ChannelShape of(Region region, Diagrams diagrams, AdaptiveTables tables) {
    boolean lightPoles = region.rules().followsLightPoles(region, diagrams);
    List<Object> legs = new ArrayList<>();
    for (int leg = 0; leg < region.subprocess().legs(); leg++) {
      int id = region.subprocess().ids().get(leg);
      legs.add(
          List.of(
              region.particles().isFermion(id),
              region.particles().isColoured(id),
              Pdg.isLepton(id) && !lightPoles ? 0 : region.subprocess().mass(leg)));
      if (leg >= 2) {
        legs.add(
            List.of(octave(region.ptMin(1 << leg)), Double.isFinite(region.rapidityMax(1 << leg))));
      }
    }
    List<Object> lines = new ArrayList<>();
    for (int line : diagrams.lines()) {
      Set<Double> masses =
          diagrams.propagators(line).stream()
              .map(Diagrams.Propagator::mass)
              .collect(Collectors.toCollection(TreeSet::new));
      boolean cutPole = (line & 1) == 0 && masses.contains(0.0);
      lines.add(
          List.of(
              line,
              masses,
              List.copyOf(diagrams.branchings(line)),
              cutPole
                  ? octave(region.lowestMass(line) + Arrays.stream(region.decayMasses(line)).sum())
                  : 0));
    }
    return new ChannelShape(
        tables.layout().hashCode(), legs.toString().hashCode(), lines.toString().hashCode());
  }

  /** Limits that are within a factor of 2 mostly count as equal. */
  private static int octave(double limit) {
    return Math.getExponent(limit);
  }
}
