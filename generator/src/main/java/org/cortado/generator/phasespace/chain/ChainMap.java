package org.cortado.generator.phasespace.chain;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.Angles;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.Choice;
import org.cortado.generator.phasespace.adaptive.Grid;
import org.cortado.generator.phasespace.adaptive.Tables;
import org.cortado.generator.phasespace.recursive.Forest;
import org.cortado.generator.phasespace.recursive.Node;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.kinematics.Momenta;

/**
 * Phase space in the variables of hadron colliders, in which the usual cuts are limits and a flow's
 * antenna 1 / (s12 s23 ...) nearly factorises:
 *
 * <pre>dx1 dx2 dPhi_n = (2 / s) (2 pi)^4 delta^2(sum pT) prod d^2pT dy / (16 pi^3)</pre>
 *
 * <p>The objects are outgoing particles, or resonances, which decay as in the RPG. Rapidities are
 * drawn relative to each other, and then all shifted together within what beams and cuts allow.
 */
public final class ChainMap implements PhaseSpaceMap {
  private final Forest forest;
  private final Node[] objects;
  private final double[] ptMin;
  private final double[] rapidityMax;
  private final double[] beamEnergies;
  private final double s;
  private final Factor[] factors;
  private final Layout[] layouts;
  private final int[][] layoutFactors;
  private final Choice choice;
  private final Grid shift;

  /**
   * A map for two or more objects, each given by the bits of its legs.
   *
   * @param hardScale the pT in GeV up to which the spectra start out flat in ln pT
   */
  public ChainMap(
      Region region, Diagrams diagrams, List<Integer> legs, double hardScale, Tables tables) {
    forest = new Forest(region, diagrams, tables);
    objects = legs.stream().map(forest::decay).toArray(Node[]::new);
    ptMin = legs.stream().mapToDouble(region::ptMin).toArray();
    rapidityMax = legs.stream().mapToDouble(region::rapidityMax).toArray();
    beamEnergies = new double[] {region.collider().energy(0), region.collider().energy(1)};
    s = region.collider().s();
    Layouts found = new Layouts(region, diagrams, legs, hardScale, tables);
    factors = found.factors().toArray(Factor[]::new);
    layouts = found.layouts().toArray(Layout[]::new);
    layoutFactors =
        Arrays.stream(layouts)
            .map(layout -> layout.steps().stream().mapToInt(Layout.Step::factor).toArray())
            .toArray(int[][]::new);
    choice =
        tables.choice(
            Arrays.stream(layouts)
                .mapToDouble(l -> Integer.bitCount(l.recoil()) == 1 ? 2 : 1)
                .toArray());
    shift = tables.grid(u -> 0.2 + u * (1 - u));
  }

  @Override
  public Sampler sampler() {
    return new Chain();
  }

  @Override
  public long cost() {
    return 700L * objects.length + 100L * factors.length + forest.cost();
  }

  private final class Chain implements Sampler {
    private final Forest.State state = forest.new State();
    private final Coordinates at = new Coordinates(objects.length);
    private final double[] masses = new double[objects.length];
    private final double[] plus = new double[objects.length];
    private final double[] values = new double[factors.length];
    private final double[] terms = new double[layouts.length];
    private final double measure =
        s / (2 * Math.pow(2 * Math.PI, 5)) * Math.pow(16 * Math.pow(Math.PI, 3), objects.length);
    private double total;
    private double lowestShift;
    private double shiftRange;

    @Override
    public boolean generate(UniformRandomProvider random, Momenta out, int point) {
      if (!drawCoordinates(layouts[choice.sample(random)], random)) {
        return false;
      }
      double allPlus = 0;
      double allMinus = 0;
      for (int i = 0; i < objects.length; i++) {
        masses[i] = objects[i].sampleMass(random, s);
        double transverseSquared = masses[i] + at.pt[i] * at.pt[i];
        plus[i] = Math.sqrt(transverseSquared) * Math.exp(at.y[i]);
        allPlus += plus[i];
        allMinus += transverseSquared / plus[i];
      }
      if (!findShifts(allPlus / 2, allMinus / 2)) {
        return false;
      }
      double boost = Math.exp(lowestShift + shiftRange * shift.sample(random));
      out.set(0, point, allPlus * boost / 2, 0, 0, allPlus * boost / 2);
      out.set(1, point, allMinus / boost / 2, 0, 0, -allMinus / boost / 2);
      for (int i = 0; i < objects.length; i++) {
        state.place(
            objects[i], plus[i] * boost, at.pt[i] * at.cos[i], at.pt[i] * at.sin[i], masses[i]);
        if (!state.generate(objects[i], random, out, point)) {
          return false;
        }
      }
      return true;
    }

    private boolean drawCoordinates(Layout layout, UniformRandomProvider random) {
      double angle = Math.PI * (2 * random.nextDouble() - 1);
      Arrays.fill(at.cos, Angles.cos(angle));
      Arrays.fill(at.sin, Angles.sin(angle));
      at.y[layout.root()] = 0;
      boolean pair = Integer.bitCount(layout.recoil()) == 2;
      int steps = layout.steps().size();
      for (int k = 0; k < steps; k++) {
        if (pair && k == steps - 1) {
          findMissing(layout.recoil());
        }
        Layout.Step step = layout.steps().get(k);
        if (!factors[step.factor()].sample(at, step.reversed(), random)) {
          return false;
        }
      }
      if (pair) {
        return true;
      }
      findMissing(layout.recoil());
      int i = Integer.numberOfTrailingZeros(layout.recoil());
      at.pt[i] = Math.sqrt(at.missingX * at.missingX + at.missingY * at.missingY);
      at.cos[i] = at.missingX / at.pt[i];
      at.sin[i] = at.missingY / at.pt[i];
      return at.pt[i] > ptMin[i];
    }

    private void findMissing(int recoil) {
      at.missingX = 0;
      at.missingY = 0;
      for (int i = 0; i < objects.length; i++) {
        if ((recoil >> i & 1) == 0) {
          at.missingX -= at.pt[i] * at.cos[i];
          at.missingY -= at.pt[i] * at.sin[i];
        }
      }
    }

    /** The common shifts in rapidity that beams and cuts allow, given the partons' energies. */
    private boolean findShifts(double first, double second) {
      double low = Math.log(second / beamEnergies[1]);
      double high = Math.log(beamEnergies[0] / first);
      for (int i = 0; i < objects.length; i++) {
        low = Math.max(low, -rapidityMax[i] - at.y[i]);
        high = Math.min(high, rapidityMax[i] - at.y[i]);
      }
      lowestShift = low;
      shiftRange = high - low;
      return shiftRange > 0;
    }

    @Override
    public double density(Momenta momenta, int point) {
      state.evaluate(momenta, point);
      double inner = measure;
      for (int i = 0; i < objects.length; i++) {
        Node object = objects[i];
        double px = state.px(object);
        double py = state.py(object);
        masses[i] = state.massSquared(object);
        at.pt[i] = Math.sqrt(px * px + py * py);
        at.cos[i] = px / at.pt[i];
        at.sin[i] = py / at.pt[i];
        at.boost[i] = state.plus(object) / Math.sqrt(masses[i] + px * px + py * py);
        at.y[i] = Math.log(at.boost[i]);
        inner *= state.density(object) * object.massDensity(masses[i], s, 0);
      }
      if (!findShifts(momenta.energy(0)[point], momenta.energy(1)[point])) {
        return 0;
      }
      for (int k = 0; k < factors.length; k++) {
        values[k] = factors[k].density(at, 0);
      }
      total = 0;
      for (int k = 0; k < layouts.length; k++) {
        double term = choice.chance(k);
        for (int factor : layoutFactors[k]) {
          term *= values[factor];
        }
        terms[k] = term;
        total += term;
      }
      return inner * total * shift.density(-lowestShift / shiftRange) / shiftRange;
    }

    @Override
    public void learn(double credit) {
      shift.credit(-lowestShift / shiftRange, credit);
      Arrays.fill(values, 0);
      for (int k = 0; k < layouts.length; k++) {
        double share = credit * terms[k] / total;
        choice.credit(k, share);
        for (int factor : layoutFactors[k]) {
          values[factor] += share;
        }
      }
      for (int k = 0; k < factors.length; k++) {
        factors[k].density(at, values[k]);
      }
      for (int i = 0; i < objects.length; i++) {
        objects[i].massDensity(masses[i], s, credit);
        state.credit(objects[i], credit);
      }
      state.learn();
    }
  }
}
