package org.cortado.generator.phasespace.recursive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.MassMap;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.Choice;
import org.cortado.generator.phasespace.adaptive.Tables;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.kinematics.Momenta;

/**
 * The phase-space vertices that an amplitude's diagrams call for, shared between diagrams as its
 * currents are. The density of all channels together follows from one pass over them.
 */
public final class Forest {
  private final Region region;
  private final Diagrams diagrams;
  private final Tables tables;
  private final Map<Integer, Node> decays = new HashMap<>();
  private final Map<Integer, Optional<Node>> ladders = new HashMap<>();

  /** Parts come before the nodes that split into them. */
  private final List<Node> nodes = new ArrayList<>();

  private int splits;

  public Forest(Region region, Diagrams diagrams, Tables tables) {
    this.region = region;
    this.diagrams = diagrams;
    this.tables = tables;
  }

  /** The legs as the products of one line, the paper's dPhi_S; the diagrams must have that line. */
  public Node decay(int legs) {
    Node node = decays.get(legs);
    if (node == null) {
      List<Split> ways = new ArrayList<>();
      boolean resonant = diagrams.propagators(legs).stream().anyMatch(p -> p.width() > 0);
      for (Diagrams.Branching branching : diagrams.branchings(legs)) {
        Node first = decay(branching.first());
        Node second = decay(branching.second());
        ways.add(new Split(splits++, first, second, Split.NO_EXCHANGE, resonant, region, tables));
      }
      node = add(legs, diagrams.propagators(legs), ways);
      decays.put(legs, node);
    }
    return node;
  }

  /** The legs as the end of a t-channel ladder that has shed all others, the paper's dPhi_T. */
  Optional<Node> ladder(int legs) {
    Optional<Node> known = ladders.get(legs);
    if (known == null) {
      int line = (region.outgoing() & ~legs) | 1;
      List<Split> ways = new ArrayList<>();
      for (int shed = (legs - 1) & legs; shed != 0; shed = (shed - 1) & legs) {
        if (continues(line, shed)) {
          int rest = legs & ~shed;
          double exchange = lightest(line | shed);
          Node rung = decay(shed);
          if (continues(line | shed, rest)) {
            ways.add(split(rung, decay(rest), exchange));
          }
          ladder(rest).ifPresent(next -> ways.add(split(rung, next, exchange)));
        }
      }
      known = ways.isEmpty() ? Optional.empty() : Optional.of(add(legs, Set.of(), ways));
      ladders.put(legs, known);
    }
    return known;
  }

  /** Whether a vertex joins the t-channel line to the line of these outgoing legs. */
  boolean continues(int line, int legs) {
    return diagrams
        .branchings(line | legs)
        .contains(new Diagrams.Branching(Math.min(line, legs), Math.max(line, legs)));
  }

  private double lightest(int line) {
    // A pseudoparticle has no pole, and so acts as a very heavy particle.
    return diagrams.propagators(line).stream()
        .mapToDouble(propagator -> propagator.mass() * propagator.mass())
        .min()
        .orElse(region.collider().s());
  }

  private Split split(Node first, Node second, double exchange) {
    return new Split(splits++, first, second, exchange, false, region, tables);
  }

  private Node add(int legs, Set<Diagrams.Propagator> propagators, List<Split> ways) {
    MassMap mass = ways.isEmpty() ? null : new MassMap(region, legs, propagators, tables);
    Choice choice = tables.evenChoice(Math.max(1, ways.size()));
    Node node = new Node(nodes.size(), legs, region, mass, ways.toArray(Split[]::new), choice);
    nodes.add(node);
    return node;
  }

  /** The work for one point, in the units of an amplitude's cost. */
  public long cost() {
    return 1200L * splits + 100L * nodes.size();
  }

  /** One thread's momenta and densities for the nodes that there are now. */
  public final class State {
    final double[] plus = new double[nodes.size()];
    final double[] px = new double[nodes.size()];
    final double[] py = new double[nodes.size()];
    final double[] s = new double[nodes.size()];

    /** E - pz of beam b. */
    double beamMinus;

    double zLow;
    double zHigh;

    private final Node[] order = nodes.toArray(Node[]::new);
    private final double[] minus = new double[nodes.size()];
    private final double[] densities = new double[nodes.size()];
    private final double[] credits = new double[nodes.size()];
    private final double[] terms = new double[splits];

    void set(int node, double newPlus, double newPx, double newPy) {
      plus[node] = newPlus;
      px[node] = newPx;
      py[node] = newPy;
    }

    /** Gives a node its E + pz, transverse momentum and squared mass. */
    public void place(Node node, double newPlus, double newPx, double newPy, double newS) {
      set(node.index, newPlus, newPx, newPy);
      s[node.index] = newS;
    }

    /** Splits a node that has its momentum all the way down, and writes its legs. */
    public boolean generate(Node node, UniformRandomProvider random, Momenta out, int point) {
      int i = node.index;
      if (node.isLeg()) {
        double back = (s[i] + px[i] * px[i] + py[i] * py[i]) / plus[i];
        int leg = Integer.numberOfTrailingZeros(node.legs);
        out.set(leg, point, (plus[i] + back) / 2, px[i], py[i], (plus[i] - back) / 2);
        return true;
      }
      Split split = node.splits[node.choice.sample(random)];
      return split.generate(i, this, random)
          && generate(split.first, random, out, point)
          && generate(split.second, random, out, point);
    }

    /** Finds every node's momentum and density at a point. */
    public void evaluate(Momenta momenta, int point) {
      beamMinus = momenta.energy(1)[point] - momenta.pz(1)[point];
      for (Node node : order) {
        if (node.isLeg()) {
          readLeg(node, momenta, point);
          densities[node.index] = 1;
          continue;
        }
        addParts(node.index, node.splits[0].first.index, node.splits[0].second.index);
        double sum = 0;
        for (int k = 0; k < node.splits.length; k++) {
          Split split = node.splits[k];
          double below = densities[split.first.index] * densities[split.second.index];
          terms[split.index] = node.choice.chance(k) * below * split.density(node.index, this, 0);
          sum += terms[split.index];
        }
        densities[node.index] = sum;
      }
    }

    private void readLeg(Node node, Momenta momenta, int point) {
      int leg = Integer.numberOfTrailingZeros(node.legs);
      int i = node.index;
      double pz = momenta.pz(leg)[point];
      px[i] = momenta.px(leg)[point];
      py[i] = momenta.py(leg)[point];
      s[i] = node.lowestMass * node.lowestMass;
      // The smaller of E + pz and E - pz would lose its digits if it were taken as a difference.
      double larger = momenta.energy(leg)[point] + Math.abs(pz);
      double smaller = (s[i] + px[i] * px[i] + py[i] * py[i]) / larger;
      plus[i] = pz > 0 ? larger : smaller;
      minus[i] = pz > 0 ? smaller : larger;
    }

    private void addParts(int i, int a, int b) {
      set(i, plus[a] + plus[b], px[a] + px[b], py[a] + py[b]);
      minus[i] = minus[a] + minus[b];
      s[i] = Math.max(0, plus[i] * minus[i] - px[i] * px[i] - py[i] * py[i]);
    }

    /** The density of a node's inner phase space, at its present mass. */
    public double density(Node node) {
      return densities[node.index];
    }

    public double plus(Node node) {
      return plus[node.index];
    }

    public double px(Node node) {
      return px[node.index];
    }

    public double py(Node node) {
      return py[node.index];
    }

    public double massSquared(Node node) {
      return s[node.index];
    }

    /** Notes credit for a node, which {@link #learn} passes on. */
    public void credit(Node node, double amount) {
      credits[node.index] += amount;
    }

    /** Shares each node's credit among its vertices, and so down to their parts. */
    public void learn() {
      for (int i = order.length - 1; i >= 0; i--) {
        Node node = order[i];
        for (int k = 0; credits[i] > 0 && k < node.splits.length; k++) {
          Split split = node.splits[k];
          double share = credits[i] * terms[split.index] / densities[i];
          if (share > 0) {
            node.choice.credit(k, share);
            split.density(i, this, share);
            credit(split.first, share);
            credit(split.second, share);
          }
        }
        credits[i] = 0;
      }
    }
  }
}
