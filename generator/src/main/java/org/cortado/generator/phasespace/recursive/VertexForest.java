package org.cortado.generator.phasespace.recursive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.phasespace.MassMap;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.kinematics.Momenta;

/**
 * The phase-space vertices that an amplitude's diagrams call for, shared between diagrams as its
 * currents are. The density of all channels together follows from one pass over them.
 */
public final class VertexForest {
  private final Region region;
  private final Diagrams diagrams;
  private final AdaptiveTables tables;
  private final Map<Integer, PhaseSpaceCurrent> decays = new HashMap<>();
  private final Map<Integer, Optional<PhaseSpaceCurrent>> ladders = new HashMap<>();

  /** Parts come before the nodes that split into them. */
  private final List<PhaseSpaceCurrent> nodes = new ArrayList<>();

  private int splits;

  public VertexForest(Region region, Diagrams diagrams, AdaptiveTables tables) {
    this.region = region;
    this.diagrams = diagrams;
    this.tables = tables;
  }

  /** The legs as the products of one line, the paper's dPhi_S; the diagrams must have that line. */
  public PhaseSpaceCurrent decay(int legs) {
    PhaseSpaceCurrent node = decays.get(legs);
    if (node == null) {
      List<PhaseSpaceVertex> ways = new ArrayList<>();
      boolean resonant = diagrams.propagators(legs).stream().anyMatch(p -> p.width() > 0);
      for (Diagrams.Branching branching : diagrams.branchings(legs)) {
        PhaseSpaceCurrent first = decay(branching.first());
        PhaseSpaceCurrent second = decay(branching.second());
        ways.add(
            new PhaseSpaceVertex(
                first, second, PhaseSpaceVertex.NO_EXCHANGE, resonant, region, tables));
      }
      node = add(legs, diagrams.propagators(legs), ways);
      decays.put(legs, node);
    }
    return node;
  }

  /** The legs as the end of a t-channel ladder that has shed all others, the paper's dPhi_T. */
  Optional<PhaseSpaceCurrent> ladder(int legs) {
    Optional<PhaseSpaceCurrent> known = ladders.get(legs);
    if (known == null) {
      int line = (region.outgoing() & ~legs) | 1;
      List<PhaseSpaceVertex> ways = new ArrayList<>();
      for (int shed : diagrams.rungs(legs)) {
        int rest = legs & ~shed;
        double exchange = lightest(line | shed);
        PhaseSpaceCurrent rung = decay(shed);
        if (diagrams.joins(line | shed, rest)) {
          ways.add(split(rung, decay(rest), exchange));
        }
        ladder(rest).ifPresent(next -> ways.add(split(rung, next, exchange)));
      }
      known = ways.isEmpty() ? Optional.empty() : Optional.of(add(legs, Set.of(), ways));
      ladders.put(legs, known);
    }
    return known;
  }

  private double lightest(int line) {
    // A pseudoparticle has no pole, and so acts as a very heavy particle.
    return diagrams.leastSquaredMass(line).orElse(region.collider().s());
  }

  private PhaseSpaceVertex split(
      PhaseSpaceCurrent first, PhaseSpaceCurrent second, double exchange) {
    return new PhaseSpaceVertex(first, second, exchange, false, region, tables);
  }

  private PhaseSpaceCurrent add(
      int legs, Set<Diagrams.Propagator> propagators, List<PhaseSpaceVertex> ways) {
    MassMap mass = ways.isEmpty() ? null : new MassMap(region, legs, propagators, tables);
    AdaptiveChoice choice = tables.evenChoice(Math.max(1, ways.size()));
    PhaseSpaceCurrent node =
        new PhaseSpaceCurrent(
            nodes.size(), legs, region, mass, ways.toArray(PhaseSpaceVertex[]::new), choice);
    nodes.add(node);
    splits += ways.size();
    return node;
  }

  /** The work for one point, in the units of an amplitude's cost. */
  public long cost() {
    return 1200L * splits + 100L * nodes.size();
  }

  /** The workspace's rows for the nodes. */
  public ForestRows rows(MapWorkspace workspace) {
    return ForestRows.of(workspace, nodes.size());
  }

  /** Finds every node's momentum and density at a batch of points. */
  public void evaluate(Momenta momenta, ForestRows lines) {
    lines.momenta = momenta;
    int[] points = PointsInDraw.firstPoints(momenta.size());
    for (int i : points) {
      lines.beamMinus[i] = momenta.energy(1)[i] - momenta.pz(1)[i];
    }
    for (PhaseSpaceCurrent node : nodes) {
      node.evaluate(momenta, points, lines);
    }
  }

  /** Passes the credits of the lines that were evaluated last down to all tables. */
  public void learn(int size, ForestRows lines) {
    for (int k = nodes.size() - 1; k >= 0; k--) {
      nodes.get(k).learn(size, lines);
    }
  }
}
