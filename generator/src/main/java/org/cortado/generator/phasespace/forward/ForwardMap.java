package org.cortado.generator.phasespace.forward;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.Collider;
import org.cortado.generator.phasespace.IncomingMomenta;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.phasespace.PartMasses;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.phasespace.PointSampler;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.generator.phasespace.forward.ForwardVertex.Masses;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.kinematics.Momenta;

/**
 * The paper's recursive phase space (arXiv:0808.3674, section 4.1) in invariants that keep their
 * digits. Each vertex is one step of
 *
 * <pre>
 * dPhi_n = dPhi_2 (ds1 / 2 pi) dPhi(first part) (ds2 / 2 pi) dPhi(second part)
 * </pre>
 *
 * <p>The map follows each pole down to its kinematic limit, which for radiative Bhabha scattering
 * is |t| = 1e-36 s. Exchanged momenta are handed down a ladder and never found as differences, and
 * densities are those at the refined point that the amplitude sees too. It needs two or more
 * outgoing particles.
 */
public final class ForwardMap implements PhaseSpaceMap {
  private final Collider collider;
  private final double[] masses;
  private final List<Cluster> clusters;
  private final List<Cluster> roots;
  private final AdaptiveChoice choice;
  private final IncomingMomenta incoming;

  public ForwardMap(Region region, Diagrams diagrams, AdaptiveTables tables) {
    collider = region.collider();
    masses = region.subprocess().masses().stream().mapToDouble(mass -> mass).toArray();
    Clusters made = new Clusters(region, diagrams, tables);
    clusters = made.all;
    roots = made.roots;
    choice = tables.evenChoice(roots.size());
    incoming = new IncomingMomenta(region, tables);
  }

  @Override
  public long cost() {
    return clusters.stream().mapToLong(cluster -> 2000 + 3000L * cluster.vertices.size()).sum();
  }

  @Override
  public Sampler sampler(MapWorkspace workspace) {
    return new PointSampler() {
      @Override
      protected boolean generate(UniformRandomProvider random, Momenta out, int point) {
        return draw(random, out, point);
      }

      @Override
      protected double density(Momenta momenta, int point, double credit) {
        return totalDensity(new Invariants(clusters, momenta, point, masses), credit);
      }
    };
  }

  private boolean draw(UniformRandomProvider random, Momenta out, int point) {
    Cluster root = roots.get(choice.sample(random));
    double s =
        collider.hasFixedEnergy()
            ? collider.s()
            : root.sampleMass(collider.s(), random, out, point);
    if (!(s > 0) || !incoming.generate(s, random, out, point)) {
      return false;
    }
    LightCone a = LightCone.ofBeam(out, 0, point, masses[0] * masses[0]);
    LightCone b = LightCone.ofBeam(out, 1, point, masses[1] * masses[1]);
    LightCone whole = new LightCone(a.plus() + b.plus(), a.minus() + b.minus(), 0, 0, s);
    return new Descent(b, random, out, point).split(root, root.ladder ? a : whole, s);
  }

  /** The drawing of one point, from the whole final state down to its legs. */
  private record Descent(LightCone beam, UniformRandomProvider random, Momenta out, int point) {
    boolean split(Cluster cluster, LightCone given, double s) {
      if (cluster.isLeg()) {
        given.write(out, Integer.numberOfTrailingZeros(cluster.legs), point);
        return given.plus() > 0 && given.minus() > 0;
      }
      ForwardVertex vertex = cluster.vertices.get(cluster.choice.sample(random));
      Cluster early = early(vertex);
      Cluster late = late(vertex);
      double one = early.sampleMass(PartMasses.room(s, late.lowestMass), random, out, point);
      double other = late.sampleMass(PartMasses.room(s, Math.sqrt(one)), random, out, point);
      Masses drawn =
          early.equals(vertex.first()) ? new Masses(s, one, other) : new Masses(s, other, one);
      if (!(drawn.kallen() > 0)) {
        return false;
      }
      ForwardVertex.Parts parts = vertex.draw(given, beam, drawn, random);
      return split(vertex.first(), parts.first(), drawn.first())
          && split(vertex.second(), parts.second(), drawn.second());
    }
  }

  /** The part of a vertex whose mass is drawn first. */
  private static Cluster early(ForwardVertex vertex) {
    return PartMasses.secondIsEarly(vertex.first().resonates(), vertex.second().resonates())
        ? vertex.second()
        : vertex.first();
  }

  private static Cluster late(ForwardVertex vertex) {
    return early(vertex).equals(vertex.first()) ? vertex.second() : vertex.first();
  }

  /** Sums the densities of all channels from the legs upwards, and then passes the credit down. */
  private double totalDensity(Invariants invariants, double credit) {
    double[] densities = new double[clusters.size()];
    double[][] terms = new double[clusters.size()][];
    for (Cluster cluster : clusters) {
      terms[cluster.index] = new double[cluster.vertices.size()];
      densities[cluster.index] = cluster.isLeg() ? 1 : 0;
      for (int k = 0; k < cluster.vertices.size(); k++) {
        ForwardVertex vertex = cluster.vertices.get(k);
        terms[cluster.index][k] =
            cluster.choice.probability(k)
                * density(cluster, vertex, invariants, 0)
                * densities[vertex.first().index]
                * densities[vertex.second().index];
        densities[cluster.index] += terms[cluster.index][k];
      }
    }
    double[] ofRoots = new double[roots.size()];
    double total = 0;
    for (int k = 0; k < ofRoots.length; k++) {
      ofRoots[k] =
          choice.probability(k) * densities[roots.get(k).index] * rootMass(k, invariants, 0);
      total += ofRoots[k];
    }
    if (credit > 0) {
      double[] credits = new double[clusters.size()];
      for (int k = 0; k < ofRoots.length; k++) {
        double earned = credit * ofRoots[k] / total;
        credits[roots.get(k).index] = earned;
        choice.credit(k, earned);
        rootMass(k, invariants, earned);
      }
      passCreditDown(credits, densities, terms, invariants);
    }
    return total * incoming.density(invariants.momenta, invariants.point, credit);
  }

  private void passCreditDown(
      double[] credits, double[] densities, double[][] terms, Invariants invariants) {
    for (int i = clusters.size() - 1; i >= 0; i--) {
      Cluster cluster = clusters.get(i);
      for (int k = 0; k < terms[i].length; k++) {
        double earned = credits[i] * terms[i][k] / densities[i];
        if (earned > 0) {
          ForwardVertex vertex = cluster.vertices.get(k);
          cluster.choice.credit(k, earned);
          density(cluster, vertex, invariants, earned);
          credits[vertex.first().index] += earned;
          credits[vertex.second().index] += earned;
        }
      }
    }
  }

  /** The density of s-hat for root k. */
  private double rootMass(int k, Invariants invariants, double credit) {
    return collider.hasFixedEnergy()
        ? 1
        : roots.get(k).massDensity(collider.s(), invariants, credit) / (2 * Math.PI);
  }

  /** The density of a vertex: of both masses, and against dPhi_2. */
  private static double density(
      Cluster parent, ForwardVertex vertex, Invariants invariants, double credit) {
    double s = invariants.s[parent.index];
    Masses masses =
        new Masses(s, invariants.s[vertex.first().index], invariants.s[vertex.second().index]);
    if (!(masses.kallen() > 0)) {
      return 0;
    }
    Cluster early = early(vertex);
    Cluster late = late(vertex);
    return early.massDensity(PartMasses.room(s, late.lowestMass), invariants, credit)
        * late.massDensity(
            PartMasses.room(s, Math.sqrt(invariants.s[early.index])), invariants, credit)
        * vertex.density(parent, masses, invariants, credit);
  }
}
