package org.cortado.generator.phasespace.recursive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cortado.generator.phasespace.Collider;
import org.cortado.generator.phasespace.IncomingMomenta;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.simd.RowArithmetic;

/**
 * The RPG: the whole final state comes from an s-channel (the paper's vertex D) or from a t-channel
 * ladder. It is built from diagrams, so it serves any process, or any one colour flow.
 */
public final class RecursiveMap implements PhaseSpaceMap {
  private final Collider collider;
  private final VertexForest forest;
  private final PhaseSpaceCurrent[] roots;
  private final AdaptiveChoice choice;
  private final IncomingMomenta incoming;

  public RecursiveMap(Region region, Diagrams diagrams, AdaptiveTables tables) {
    collider = region.collider();
    forest = new VertexForest(region, diagrams, tables);
    List<PhaseSpaceCurrent> found = new ArrayList<>();
    if (diagrams.joins(1, region.outgoing())) {
      found.add(forest.decay(region.outgoing()));
    }
    forest.ladder(region.outgoing()).ifPresent(found::add);
    roots = found.toArray(PhaseSpaceCurrent[]::new);
    choice = tables.evenChoice(roots.length);
    incoming = new IncomingMomenta(region, tables);
  }

  @Override
  public Sampler sampler(MapWorkspace workspace) {
    return new Recursive(forest.rows(workspace));
  }

  @Override
  public long cost() {
    return 1500 + forest.cost();
  }

  private final class Recursive implements Sampler {
    private final ForestRows lines;
    private final boolean fixed = collider.hasFixedEnergy();
    private final double[] limits = new double[BATCH];
    private final double[] terms = new double[BATCH];

    Recursive(ForestRows lines) {
      this.lines = lines;
      Arrays.fill(limits, collider.s());
    }

    @Override
    public void generate(PointsInDraw draws) {
      PointsInDraw[] hands = draws.deal(choice);
      for (int k = 0; k < roots.length; k++) {
        generate(roots[k], hands[k]);
      }
    }

    private void generate(PhaseSpaceCurrent root, PointsInDraw draws) {

      CurrentRows line = lines.of(root);
      if (!fixed) {
        root.sampleMasses(draws, limits, line.s);
      }
      Momenta out = draws.momenta();
      for (int i : draws.surviving().points()) {
        line.s[i] = fixed ? limits[i] : line.s[i];
        draws.require(i, line.s[i] > 0 && incoming.generate(line.s[i], draws.random(), out, i));
        line.plus[i] = out.energy(0)[i] + out.pz(0)[i] + (out.energy(1)[i] + out.pz(1)[i]);
        line.px[i] = 0;
        line.py[i] = 0;
        lines.beamMinus[i] = out.energy(1)[i] - out.pz(1)[i];
      }
      root.generate(draws, lines);
    }

    @Override
    public void densities(Momenta momenta, double[] out) {
      forest.evaluate(momenta, lines);
      Arrays.fill(out, 0, momenta.size(), 0);
      for (int k = 0; k < roots.length; k++) {
        evaluateRoot(k, momenta.size());
        RowArithmetic.add(out, 1, terms, momenta.size());
      }
      for (int i = 0; i < momenta.size(); i++) {
        out[i] *= incoming.density(momenta, i, 0);
      }
    }

    @Override
    public double learn(Momenta momenta, double[] rates) {
      int size = momenta.size();
      forest.evaluate(momenta, lines);
      double[] earned = new double[size];
      for (int k = 0; k < roots.length; k++) {
        CurrentRows line = lines.of(roots[k]);
        evaluateRoot(k, size);
        for (int i = 0; i < size; i++) {
          double credit = rates[i] * terms[i] * incoming.density(momenta, i, 0);
          line.credit[i] = credit > 0 ? credit : 0;
          choice.credit(k, line.credit[i]);
          earned[i] += line.credit[i];
        }
        if (!fixed) {
          roots[k].creditMasses(line.credit, line.s, limits, lines.momenta);
        }
      }
      for (int i = 0; i < size; i++) {
        incoming.density(momenta, i, earned[i]);
      }
      forest.learn(size, lines);
      return Arrays.stream(earned).sum();
    }

    /** In s-hat; for one outgoing particle, against its dPhi_1 = 2 pi delta(s-hat - m^2). */
    private void evaluateRoot(int k, int size) {
      CurrentRows line = lines.of(roots[k]);
      System.arraycopy(line.density, 0, terms, 0, size);
      RowArithmetic.scale(terms, choice.probability(k) / (fixed ? 1 : 2 * Math.PI), size);
      if (!fixed) {
        roots[k].multiplyByMassDensity(terms, line.s, limits, lines.momenta);
      }
    }
  }
}
