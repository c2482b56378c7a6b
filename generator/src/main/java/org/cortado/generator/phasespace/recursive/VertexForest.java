package org.cortado.generator.phasespace.recursive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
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
      List<Splitting> vertices = new ArrayList<>();
      boolean resonant = diagrams.propagators(legs).stream().anyMatch(p -> p.width() > 0);
      AdaptiveTables maker = makerFor(legs);
      for (Diagrams.Branching branching : diagrams.branchings(legs)) {
        PhaseSpaceCurrent first = decay(branching.first());
        PhaseSpaceCurrent second = decay(branching.second());
        OptionalInt mother = region.rules().motherOfHelicityAngle(region, diagrams, legs);
        vertices.add(
            mother.isPresent()
                ? byHelicityAngle(first, second, mother.getAsInt(), maker)
                : new PhaseSpaceVertex(
                    first, second, PhaseSpaceVertex.NO_EXCHANGE, resonant, region, maker));
      }
      current = add(legs, diagrams.propagators(legs), vertices, maker);
      decays.put(legs, current);
    }
    return current;
  }

  /**
   * A resonance that is alone on its line and splits in one way decays alike in all channels, so
   * its tables have roles. With several peaks or ways, one that is rare elsewhere could be starved
   * here.
   */
  private AdaptiveTables makerFor(int legs) {
    List<Double> peaks =
        diagrams.propagators(legs).stream()
            .filter(p -> p.width() > 0)
            .map(Diagrams.Propagator::mass)
            .distinct()
            .toList();
    if (peaks.size() != 1
        || diagrams.branchings(legs).size() != 1
        || !diagrams.isInEveryDiagram(legs)) {
      return tables;
    }
    List<?> products =
        Region.legs(legs)
            .mapToObj(
                leg ->
                    List.of(
                        region.particles().charge3(region.subprocess().ids().get(leg)),
                        region.ptMin(1 << leg),
                        region.rapidityMax(1 << leg)))
            .toList();
    return tables.inRole(List.of(peaks, products, Math.getExponent(region.lowestMass(legs) + 10)));
  }

  /**
   * The angle is that of the fermion, or of the antifermion in a collision of two antiparticles. It
   * is then distributed alike in the subprocesses of a family.
   */
  private Splitting byHelicityAngle(
      PhaseSpaceCurrent first, PhaseSpaceCurrent second, int mother, AdaptiveTables maker) {
    if (mother != region.outgoing()) {
      return new HelicityAngleVertex(
          first,
          second,
          (momenta, rows) -> rows.of(Objects.requireNonNull(decays.get(mother))),
          maker);
    }
    List<Integer> ids = region.subprocess().ids();
    boolean swaps =
        ids.get(Integer.numberOfTrailingZeros(first.legs)) < 0
            != (ids.get(0) < 0 && ids.get(1) < 0);
    return new HelicityAngleVertex(
        swaps ? second : first,
        swaps ? first : second,
        (momenta, rows) -> rows.collision(momenta),
        maker);
  }

  /** The legs as the end of a t-channel ladder that has shed all others, the paper's dPhi_T. */
  Optional<PhaseSpaceCurrent> ladder(int legs) {
    Optional<PhaseSpaceCurrent> known = ladders.get(legs);
    if (known == null) {
      int line = (region.outgoing() & ~legs) | 1;
      List<Splitting> vertices = new ArrayList<>();
      for (int shed : diagrams.rungs(legs)) {
        int rest = legs & ~shed;
        double exchange = region.exchangedMassSquared(line | shed, diagrams);
        PhaseSpaceCurrent shedCurrent = decay(shed);
        if (diagrams.joins(line | shed, rest)) {
          vertices.add(rung(shedCurrent, decay(rest), exchange));
        }
        ladder(rest).ifPresent(next -> vertices.add(rung(shedCurrent, next, exchange)));
      }
      known =
          vertices.isEmpty()
              ? Optional.empty()
              : Optional.of(add(legs, Set.of(), vertices, tables));
      ladders.put(legs, known);
    }
    return known;
  }

  private PhaseSpaceVertex rung(
      PhaseSpaceCurrent first, PhaseSpaceCurrent second, double exchange) {
    return new PhaseSpaceVertex(first, second, exchange, false, region, tables);
  }

  private PhaseSpaceCurrent add(
      int legs,
      Set<Diagrams.Propagator> propagators,
      List<Splitting> vertices,
      AdaptiveTables maker) {
    MassMap mass = vertices.isEmpty() ? null : new MassMap(region, legs, propagators, maker);
    AdaptiveChoice choice = maker.evenChoice(Math.max(1, vertices.size()));
    PhaseSpaceCurrent current =
        new PhaseSpaceCurrent(
            currents.size(), legs, region, mass, vertices.toArray(Splitting[]::new), choice);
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
      current.locate(momenta, rows);
    }
    for (PhaseSpaceCurrent current : currents) {
      current.evaluate(points, rows);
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
