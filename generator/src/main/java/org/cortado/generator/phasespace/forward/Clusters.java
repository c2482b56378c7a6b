package org.cortado.generator.phasespace.forward;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.current.Diagrams;

/** Makes the clusters and vertices that an amplitude's diagrams call for, each once. */
final class Clusters {
  private final Region region;
  private final Diagrams diagrams;
  private final AdaptiveTables tables;
  private final Map<Integer, Cluster> decays = new HashMap<>();
  private final Map<Integer, Optional<Cluster>> ladders = new HashMap<>();

  /** Parts come before the clusters that split into them. */
  final List<Cluster> all = new ArrayList<>();

  /** The whole final state, from an s-channel or from a ladder. */
  final List<Cluster> roots = new ArrayList<>();

  Clusters(Region region, Diagrams diagrams, AdaptiveTables tables) {
    this.region = region;
    this.diagrams = diagrams;
    this.tables = tables;
    if (diagrams.joins(1, region.outgoing())) {
      roots.add(decay(region.outgoing()));
    }
    ladder(region.outgoing()).ifPresent(roots::add);
  }

  private Cluster decay(int legs) {
    Cluster cluster = decays.get(legs);
    if (cluster == null) {
      List<ForwardVertex> ways = new ArrayList<>();
      double softest = Cluster.softestShare(region);
      for (Diagrams.Branching parts : diagrams.branchings(legs)) {
        ways.add(
            new SChannelVertex(
                decay(parts.first()), decay(parts.second()), new EndpointDensity(tables), softest));
      }
      cluster = add(legs, false, ways);
      decays.put(legs, cluster);
    }
    return cluster;
  }

  private Optional<Cluster> ladder(int legs) {
    Optional<Cluster> known = ladders.get(legs);
    if (known == null) {
      List<ForwardVertex> ways = new ArrayList<>();
      for (int shed : diagrams.rungs(legs)) {
        int rest = legs & ~shed;
        if (diagrams.joins(line(rest), rest)) {
          ways.add(rung(decay(shed), decay(rest)));
        }
        ladder(rest).ifPresent(next -> ways.add(rung(decay(shed), next)));
      }
      known = ways.isEmpty() ? Optional.empty() : Optional.of(add(legs, true, ways));
      ladders.put(legs, known);
    }
    return known;
  }

  /** The t-channel line that has shed all outgoing legs but these. */
  private int line(int rest) {
    return (region.outgoing() & ~rest) | 1;
  }

  private TChannelVertex rung(Cluster shed, Cluster rest) {
    // A pseudoparticle has no pole, and so acts as a very heavy particle.
    double exchange = diagrams.leastSquaredMass(line(rest.legs)).orElse(region.collider().s());
    double pt = Math.max(region.ptMin(rest.legs), region.ptMin(region.outgoing() & ~rest.legs));
    double beam = region.subprocess().mass(1);
    return new TChannelVertex(shed, rest, exchange, beam * beam, 0.25 * pt * pt, tables.grid());
  }

  private Cluster add(int legs, boolean ladder, List<ForwardVertex> ways) {
    all.add(new Cluster(all.size(), legs, ladder, ways, region, diagrams, tables));
    return all.get(all.size() - 1);
  }
}
