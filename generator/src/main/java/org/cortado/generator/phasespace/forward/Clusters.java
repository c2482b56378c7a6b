package org.cortado.generator.phasespace.forward;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.current.Diagrams;

/**
 * Makes the clusters and vertices that an amplitude's diagrams call for, each once. {@code
 * recursive.VertexForest} walks the diagrams alike, but makes what a ladder sheds before the rest
 * of the ladder in every case. Stored grids depend on the order of each.
 */
final class Clusters {
  private final Region region;
  private final Diagrams diagrams;
  private final AdaptiveTables tables;
  private final Map<Integer, Cluster> decays = new HashMap<>();
  private final Map<Integer, Optional<Cluster>> ladders = new HashMap<>();

  /** All clusters; parts come before the clusters that split into them. */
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

  /** The legs as the products of one line. */
  private Cluster decay(int legs) {
    Cluster cluster = decays.get(legs);
    if (cluster == null) {
      List<ForwardVertex> vertices = new ArrayList<>();
      double softest = Cluster.softestShare(region);
      for (Diagrams.Branching parts : diagrams.branchings(legs)) {
        vertices.add(
            new SChannelVertex(
                decay(parts.first()), decay(parts.second()), new EndpointDensity(tables), softest));
      }
      cluster = add(legs, false, vertices);
      decays.put(legs, cluster);
    }
    return cluster;
  }

  /** The legs as the end of a t-channel ladder that has shed all others, if a diagram has that. */
  private Optional<Cluster> ladder(int legs) {
    Optional<Cluster> known = ladders.get(legs);
    if (known == null) {
      List<ForwardVertex> vertices = new ArrayList<>();
      for (int shed : diagrams.rungs(legs)) {
        int rest = legs & ~shed;
        if (diagrams.joins(line(rest), rest)) {
          vertices.add(rung(decay(shed), decay(rest)));
        }
        ladder(rest).ifPresent(next -> vertices.add(rung(decay(shed), next)));
      }
      known = vertices.isEmpty() ? Optional.empty() : Optional.of(add(legs, true, vertices));
      ladders.put(legs, known);
    }
    return known;
  }

  /** The t-channel line that has shed all outgoing legs but these. */
  private int line(int rest) {
    return (region.outgoing() & ~rest) | 1;
  }

  private TChannelVertex rung(Cluster shed, Cluster rest) {
    double exchange = region.exchangedMassSquared(line(rest.legs), diagrams);
    double pt = Math.max(region.ptMin(rest.legs), region.ptMin(region.outgoing() & ~rest.legs));
    double beam = region.subprocess().mass(1);
    // A pT cut keeps |t| above about pT^2. A quarter of that errs towards a sharper pole.
    return new TChannelVertex(shed, rest, exchange, beam * beam, 0.25 * pt * pt, tables.grid());
  }

  private Cluster add(int legs, boolean ladder, List<ForwardVertex> vertices) {
    all.add(new Cluster(all.size(), legs, ladder, vertices, region, diagrams, tables));
    return all.get(all.size() - 1);
  }
}
