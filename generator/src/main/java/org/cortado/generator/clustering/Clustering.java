package org.cortado.generator.clustering;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.cortado.generator.card.Matching;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.current.Current;
import org.cortado.processes.current.CurrentGraph;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.model.Fusion;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.subprocess.Subprocess;

/**
 * Clusters the points of one subprocess as MadGraph5_aMC@NLO does. There a point belongs to a
 * diagram with a probability that goes as the diagram's square. Its history has that diagram's
 * order and resonances, and follows the diagram if it would otherwise have another number of jets.
 *
 * <p>The diagram is drawn with the bits of the momenta as the seed, so a point always has the same
 * history. Threads share this class.
 */
public final class Clustering {
  /** A point at which a parton's μF is below this many GeV is dropped. */
  public static final double LEAST_SCALE = 2;

  /** The golden ratio's fraction of 2⁶⁴, which spreads the bits of a hash. */
  private static final long MIXER = 0x9e3779b97f4a7c15L;

  private final ClusterRules rules;
  private final Optional<SquaredGraph> squares;
  private final Optional<OnShellProjection> projection;
  private final double widths;
  private final double cut;
  private final boolean needsEmissions;

  public Clustering(Region region, RunCard card) {
    Subprocess subprocess = region.subprocess();
    CurrentGraph graph = subprocess.graph();
    LineKind.Flavours flavours =
        new LineKind.Flavours(
            card.flavours(), card.matching().map(Matching::weightedFlavours).orElse(0));
    rules =
        new ClusterRules(
            new DiagramTable(region, graph, flavours),
            region.collider().hasFixedEnergy() ? ClusterMeasure.DURHAM : ClusterMeasure.KT,
            subprocess.masses());
    RunCard.DiagramDraw draw = card.clusteringDiagrams();
    squares =
        draw != RunCard.DiagramDraw.ANY && isBeyondQcd(subprocess, graph)
            ? Optional.of(
                    new SquaredGraph(
                        subprocess, graph, flavours, draw == RunCard.DiagramDraw.SQUARES))
                .filter(squared -> squared.closures.length > 0)
            : Optional.empty();
    widths = region.window().widthsOrUsual();
    projection = OnShellProjection.of(region, card);
    cut = card.matching().map(Matching::scale).orElse(0.0);
    needsEmissions = card.matching().isPresent() || card.clustersCoupling();
  }

  /**
   * Whether the production has a vertex that is not one of QCD. If not, all diagrams have the same
   * order, resonances and jets, and none need be drawn.
   */
  private static boolean isBeyondQcd(Subprocess subprocess, CurrentGraph graph) {
    int all = (1 << subprocess.legs()) - 1;
    for (Current current : graph.currents()) {
      for (Current.VertexTerm term : current.terms()) {
        int rest = all & ~current.legs();
        if (!isQcd(term.fusion())
            && !isInDecay(subprocess, current.legs())
            && !isInDecay(subprocess, rest | term.first().legs())
            && !isInDecay(subprocess, rest | term.second().legs())) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isQcd(Fusion fusion) {
    return fusion.joint().isEmpty()
        && Stream.of(fusion.first(), fusion.second(), fusion.result())
            .allMatch(
                field ->
                    field.isAuxiliary()
                        ? field.hasColour()
                        : field.id() == Pdg.GLUON || Pdg.isQuark(field.id()));
  }

  private static boolean isInDecay(Subprocess subprocess, int legs) {
    return subprocess.selection().decays().stream().anyMatch(decay -> (legs & ~decay.legs()) == 0);
  }

  /** Clears {@code pass} for the points that have a matched jet below MLM's scale. */
  public void select(Momenta points, boolean[] pass, Supplier<ClusterWorkspace> workspace) {
    for (int i = 0; cut > 0 && i < points.size(); i++) {
      if (pass[i]) {
        ClusterWorkspace work = workspace.get();
        int place = work.passed % work.results.length;
        fill(points, i, place, work);
        pass[i] = work.results[place].softestJet >= cut;
        work.passed = place + (pass[i] ? 1 : 0);
      }
    }
  }

  /** Gives the workspace a result for each point. */
  public void evaluate(Momenta points, ClusterWorkspace work) {
    for (int i = 0; i < points.size(); i++) {
      fill(points, i, i, work);
    }
    work.passed = 0;
  }

  @SuppressWarnings("ReferenceEquality") // A result belongs to the very object that made it.
  private void fill(Momenta points, int point, int place, ClusterWorkspace work) {
    long hash = hash(points, point);
    if (work.owners[place] == this && work.hashes[place] == hash) {
      return;
    }
    work.owners[place] = this;
    work.hashes[place] = hash;
    int kept =
        projection.isPresent()
            ? cluster(projection.get().apply(points, point), 0, hash, work)
            : cluster(points, point, hash, work);
    History history = work.histories[kept];
    Radiation lines = work.radiation[kept];
    ClusteredPoint out = work.results[place];
    out.softestJet = EmissionScales.softestJet(history, lines);
    ClusteringScale.evaluate(history, lines, out);
    if (needsEmissions) {
      work.emissions.evaluate(history, lines, out);
    }
  }

  /** Returns which of the workspace's two histories holds. */
  private int cluster(Momenta points, int point, long seed, ClusterWorkspace work) {
    Diagram drawn = null;
    // At a pole, the diagrams that have it are those whose history the nearest pairs give anyway.
    if (squares.isPresent() && work.sampler.sum(squares.get(), points, point) > 0) {
      work.sampler.draw(squares.get(), new SplitMix64(seed), work.drawn);
      drawn = work.drawn;
    }
    work.onShell.find(rules.table(), widths, drawn, points, point);
    boolean fits = work.clusterer.cluster(rules, points, point, drawn, false, work.histories[0]);
    work.radiation[0].trace(work.histories[0]);
    if (drawn == null || fits) {
      return 0;
    }
    work.clusterer.cluster(rules, points, point, drawn, true, work.histories[1]);
    work.radiation[1].trace(work.histories[1]);
    return work.radiation[0].jets() == work.radiation[1].jets() ? 0 : 1;
  }

  private static long hash(Momenta points, int point) {
    long hash = 0;
    for (int leg = 0; leg < points.legs(); leg++) {
      for (int mu = 0; mu < 4; mu++) {
        hash = (hash ^ Double.doubleToRawLongBits(points.component(leg, mu)[point])) * MIXER;
        hash ^= hash >>> Integer.SIZE;
      }
    }
    return hash;
  }
}
