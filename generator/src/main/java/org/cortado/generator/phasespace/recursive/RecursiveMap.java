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
 * The recursive phase-space generator, RPG (arXiv:0808.3674, section 4.1). The whole final state
 * comes from an s-channel (the paper's vertex D) or from a t-channel ladder, and each {@link
 * PhaseSpaceVertex} is one step of
 *
 * <pre>
 * dPhi_n = dPhi_2 (ds1 / 2 pi) dPhi(first part) (ds2 / 2 pi) dPhi(second part)
 * </pre>
 *
 * <p>The map is built from diagrams, so it serves any process, or any one colour flow.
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
    private final ForestRows rows;
    private final boolean fixed = collider.hasFixedEnergy();
    private final double[] limits = new double[BATCH];
    private final double[] terms = new double[BATCH];

    Recursive(ForestRows rows) {
      this.rows = rows;
      Arrays.fill(limits, collider.s());
    }

    @Override
    public void generate(PointsInDraw draws) {
      PointsInDraw[] subsets = draws.partition(choice);
      for (int k = 0; k < roots.length; k++) {
        generate(roots[k], subsets[k]);
      }
    }

    private void generate(PhaseSpaceCurrent root, PointsInDraw draws) {

      CurrentRows currentRows = rows.of(root);
      if (!fixed) {
        root.sampleMasses(draws, limits, currentRows.s);
      }
      Momenta out = draws.momenta();
      for (int i : draws.surviving().points()) {
        currentRows.s[i] = fixed ? limits[i] : currentRows.s[i];
        draws.require(
            i, currentRows.s[i] > 0 && incoming.generate(currentRows.s[i], draws.random(), out, i));
        currentRows.plus[i] = out.energy(0)[i] + out.pz(0)[i] + (out.energy(1)[i] + out.pz(1)[i]);
        currentRows.px[i] = 0;
        currentRows.py[i] = 0;
        rows.beamMinus[i] = out.energy(1)[i] - out.pz(1)[i];
      }
      root.generate(draws, rows);
    }

    @Override
    public void densities(Momenta momenta, double[] out) {
      forest.evaluate(momenta, rows);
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
      forest.evaluate(momenta, rows);
      double[] earned = new double[size];
      for (int k = 0; k < roots.length; k++) {
        CurrentRows currentRows = rows.of(roots[k]);
        evaluateRoot(k, size);
        for (int i = 0; i < size; i++) {
          double credit = rates[i] * terms[i] * incoming.density(momenta, i, 0);
          currentRows.credit[i] = credit > 0 ? credit : 0;
          choice.credit(k, currentRows.credit[i]);
          earned[i] += currentRows.credit[i];
        }
        if (!fixed) {
          roots[k].creditMasses(currentRows.credit, currentRows.s, limits, rows.momenta);
        }
      }
      for (int i = 0; i < size; i++) {
        incoming.density(momenta, i, earned[i]);
      }
      forest.learn(size, rows);
      return Arrays.stream(earned).sum();
    }

    /**
     * Writes root k's term of the density against ds-hat dPhi_n. For one outgoing particle, dPhi_1
     * = 2 pi delta(s-hat - m^2).
     */
    private void evaluateRoot(int k, int size) {
      CurrentRows currentRows = rows.of(roots[k]);
      System.arraycopy(currentRows.density, 0, terms, 0, size);
      RowArithmetic.scale(terms, choice.probability(k) / (fixed ? 1 : 2 * Math.PI), size);
      if (!fixed) {
        roots[k].multiplyByMassDensity(terms, currentRows.s, limits, rows.momenta);
      }
    }
  }
}
