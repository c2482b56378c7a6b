package org.cortado.generator.phasespace.recursive;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.Collider;
import org.cortado.generator.phasespace.Incoming;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.phasespace.PointSampler;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.Choice;
import org.cortado.generator.phasespace.adaptive.Tables;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.kinematics.Momenta;

/**
 * The RPG: the whole final state comes from an s-channel (the paper's vertex D) or from a t-channel
 * ladder. It is built from diagrams, so it serves any process, or any one colour flow.
 */
public final class RecursiveMap implements PhaseSpaceMap {
  private final Collider collider;
  private final Forest forest;
  private final Node[] roots;
  private final Choice choice;
  private final Incoming incoming;

  public RecursiveMap(Region region, Diagrams diagrams, Tables tables) {
    collider = region.collider();
    forest = new Forest(region, diagrams, tables);
    List<Node> found = new ArrayList<>();
    if (forest.continues(1, region.outgoing())) {
      found.add(forest.decay(region.outgoing()));
    }
    forest.ladder(region.outgoing()).ifPresent(found::add);
    roots = found.toArray(Node[]::new);
    choice = tables.evenChoice(roots.length);
    incoming = new Incoming(region, tables);
  }

  @Override
  public Sampler sampler() {
    return new Recursive();
  }

  @Override
  public long cost() {
    return 1500 + forest.cost();
  }

  private final class Recursive extends PointSampler {
    private final Forest.State state = forest.new State();
    private final double s = collider.s();
    private final boolean fixed = collider.hasFixedEnergy();
    private final double[] terms = new double[roots.length];
    private double total;
    private Momenta last = new Momenta(1, 0);
    private int lastPoint;

    @Override
    public boolean generate(UniformRandomProvider random, Momenta out, int point) {
      Node root = roots[choice.sample(random)];
      double shat = fixed ? s : root.sampleMass(random, s);
      if (!(shat > 0) || !incoming.generate(shat, random, out, point)) {
        return false;
      }
      double plus =
          out.energy(0)[point] + out.pz(0)[point] + (out.energy(1)[point] + out.pz(1)[point]);
      state.beamMinus = out.energy(1)[point] - out.pz(1)[point];
      state.place(root, plus, 0, 0, shat);
      return state.generate(root, random, out, point);
    }

    @Override
    protected double density(Momenta momenta, int point) {
      last = momenta;
      lastPoint = point;
      state.evaluate(momenta, point);
      total = 0;
      for (int i = 0; i < roots.length; i++) {
        terms[i] = choice.chance(i) * state.density(roots[i]) * energyDensity(roots[i], 0);
        total += terms[i];
      }
      return total * incoming.density(momenta, point, 0);
    }

    /** In s-hat; for one outgoing particle, against its dPhi_1 = 2 pi delta(s-hat - m^2). */
    private double energyDensity(Node root, double credit) {
      return fixed ? 1 : root.massDensity(state.massSquared(root), s, credit) / (2 * Math.PI);
    }

    @Override
    protected void credit(double credit) {
      incoming.density(last, lastPoint, credit);
      for (int i = 0; i < roots.length; i++) {
        double share = credit * terms[i] / total;
        if (share > 0) {
          choice.credit(i, share);
          energyDensity(roots[i], share);
          state.credit(roots[i], share);
        }
      }
      state.learn();
    }
  }
}
