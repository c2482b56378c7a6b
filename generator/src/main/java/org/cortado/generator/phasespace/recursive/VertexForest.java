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

  /** All currents; parts come before the currents that split into them. */
  private final List<PhaseSpaceCurrent> currents = new ArrayList<>();

  private int vertexCount;

  public VertexForest(Region region, Diagrams diagrams, AdaptiveTables tables) {
    this.region = region;
    this.diagrams = diagrams;
    this.tables = tables;
  }

  /** The legs as the products of one line, the paper's dPhi_S; the diagrams must have that line. */
  public PhaseSpaceCurrent decay(int legs) {
    PhaseSpaceCurrent current = decays.get(legs);
    if (current == null) {
      List<PhaseSpaceVertex> vertices = new ArrayList<>();
      boolean resonant = diagrams.propagators(legs).stream().anyMatch(p -> p.width() > 0);
      for (Diagrams.Branching branching : diagrams.branchings(legs)) {
        PhaseSpaceCurrent first = decay(branching.first());
        PhaseSpaceCurrent second = decay(branching.second());
        vertices.add(
            new PhaseSpaceVertex(
                first, second, PhaseSpaceVertex.NO_EXCHANGE, resonant, region, tables));
      }
      current = add(legs, diagrams.propagators(legs), vertices);
      decays.put(legs, current);
    }
    return current;
  }

  /** The legs as the end of a t-channel ladder that has shed all others, the paper's dPhi_T. */
  Optional<PhaseSpaceCurrent> ladder(int legs) {
    Optional<PhaseSpaceCurrent> known = ladders.get(legs);
    if (known == null) {
      int line = (region.outgoing() & ~legs) | 1;
      List<PhaseSpaceVertex> vertices = new ArrayList<>();
      for (int shed : diagrams.rungs(legs)) {
        int rest = legs & ~shed;
        double exchange = region.exchangedMassSquared(line | shed, diagrams);
        PhaseSpaceCurrent shedCurrent = decay(shed);
        if (diagrams.joins(line | shed, rest)) {
          vertices.add(rung(shedCurrent, decay(rest), exchange));
        }
        ladder(rest).ifPresent(next -> vertices.add(rung(shedCurrent, next, exchange)));
      }
      known = vertices.isEmpty() ? Optional.empty() : Optional.of(add(legs, Set.of(), vertices));
      ladders.put(legs, known);
    }
    return known;
  }

  private PhaseSpaceVertex rung(
      PhaseSpaceCurrent first, PhaseSpaceCurrent second, double exchange) {
    return new PhaseSpaceVertex(first, second, exchange, false, region, tables);
  }

  private PhaseSpaceCurrent add(
      int legs, Set<Diagrams.Propagator> propagators, List<PhaseSpaceVertex> vertices) {
    MassMap mass = vertices.isEmpty() ? null : new MassMap(region, legs, propagators, tables);
    AdaptiveChoice choice = tables.evenChoice(Math.max(1, vertices.size()));
    PhaseSpaceCurrent current =
        new PhaseSpaceCurrent(
            currents.size(), legs, region, mass, vertices.toArray(PhaseSpaceVertex[]::new), choice);
    currents.add(current);
    vertexCount += vertices.size();
    return current;
  }

  /** The work for one point, in the units of an amplitude's cost. */
  public long cost() {
    return 1200L * vertexCount + 100L * currents.size();
  }

  /** The workspace's rows for the currents. */
  public ForestRows rows(MapWorkspace workspace) {
    return ForestRows.of(workspace, currents.size());
  }

  /** Finds every current's momentum and density at a batch of points. */
  public void evaluate(Momenta momenta, ForestRows rows) {
    rows.momenta = momenta;
    int[] points = PointsInDraw.firstPoints(momenta.size());
    for (int i : points) {
      rows.beamMinus[i] = momenta.energy(1)[i] - momenta.pz(1)[i];
    }
    for (PhaseSpaceCurrent current : currents) {
      current.evaluate(momenta, points, rows);
    }
  }

  /**
   * Passes the credit of the currents down to all tables, for the batch that was evaluated last.
   */
  public void learn(int size, ForestRows rows) {
    for (int k = currents.size() - 1; k >= 0; k--) {
      currents.get(k).learn(size, rows);
    }
  }
}
