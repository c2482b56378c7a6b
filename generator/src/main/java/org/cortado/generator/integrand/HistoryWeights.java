package org.cortado.generator.integrand;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.Matching;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.clustering.ClusterWorkspace;
import org.cortado.generator.clustering.ClusteredPoint;
import org.cortado.generator.clustering.Clustering;
import org.cortado.generator.phasespace.Collider;
import org.cortado.generator.shower.CoreProcess;
import org.cortado.pdf.Pdf;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.subprocess.SubprocessGroup;
import org.cortado.processes.syntax.ProcessDefinition;

/**
 * The weights of MLM matching (Alwall et al., arXiv:0706.2569), which give a point the couplings
 * and densities that a shower would have used.
 *
 * <p>Each emission has α_s(kT) / α_s(μR). A beam's density is taken at its first step's scale, and
 * each later step at a higher scale Q has f(x, Q) / f(x, Q before) for the parton that enters it.
 */
final class HistoryWeights {
  /** A ratio whose denominator is below this x f counts as 0. */
  private static final double LEAST_DENSITY = 1e-10;

  private static final int MOST_RATIOS = TrialBatch.CAPACITY * ProcessDefinition.MAX_LEGS;

  /** One thread's weights for a batch. A point's ratios of densities are a stretch of one list. */
  static final class HistoryFactors {
    private final double[] common = new double[TrialBatch.CAPACITY];
    private final int[] start = new int[TrialBatch.CAPACITY + 1];
    private final int[] flavours = new int[MOST_RATIOS];
    private final int[] legs = new int[MOST_RATIOS];
    private final double[] x = new double[MOST_RATIOS];
    private final double[] high = new double[MOST_RATIOS];
    private final double[] low = new double[MOST_RATIOS];
    private final double[][] ratios = new double[Pdf.ROWS][MOST_RATIOS];
    private final double[][] denominators = new double[Pdf.ROWS][MOST_RATIOS];
    private final double[][] firstScales = new double[2][TrialBatch.CAPACITY];
    private int count;
  }

  private final double alphaSFactor;
  private final boolean followsDensities;
  private final Collider collider;

  /** For each member, beam and flavour code, the row of the parton in the tables of densities. */
  private final int[][][] rows;

  private final int legCount;

  /** The weights that a card asks for. CKKW-L merging may have those of the coupling alone. */
  static Optional<HistoryWeights> of(
      RunCard card,
      ProcessDefinition process,
      OptionalInt alphaSPower,
      SubprocessGroup group,
      Collider collider) {
    if (card.clustersCoupling()) {
      // Pythia divides AQCDUP out once for each jet, but for the quarks of an annihilation.
      int jets = CoreProcess.jets(process) - (card.pdf().isEmpty() ? 2 : 0);
      if (alphaSPower.orElse(-1) != Math.max(0, jets)) {
        throw new BadInputException(
            "merging.clustered_alpha_s: %s has other powers of alpha_s than one for each jet, so Pythia would not divide these scales out before it applies its own. Remove the key."
                .formatted(group.subprocess()));
      }
      return Optional.of(new HistoryWeights(group, collider, 1, false));
    }
    return card.matching()
        .filter(Matching::matches)
        .map(mlm -> new HistoryWeights(group, collider, mlm.alphaSFactor(), mlm.pdfWeights()));
  }

  private HistoryWeights(
      SubprocessGroup group, Collider collider, double alphaSFactor, boolean followsDensities) {
    this.alphaSFactor = alphaSFactor;
    this.followsDensities = followsDensities;
    this.collider = collider;
    legCount = group.subprocess().legs();
    rows =
        group.members().stream()
            .map(member -> new int[][] {rows(member, 0), rows(member, 1)})
            .toArray(int[][][]::new);
  }

  private int[] rows(SubprocessGroup.Member member, int leg) {
    boolean antiproton = collider.beams().get(member.mirrored() ? 1 - leg : leg).id() < 0;
    int[] byFlavour = new int[2 * legCount + 1];
    Arrays.fill(byFlavour, Pdf.row(Pdg.GLUON));
    for (int k = 0; k < legCount; k++) {
      int id = member.ids().get(k);
      if (Pdg.isQuark(id)) {
        byFlavour[code(k)] = Pdf.row(antiproton ? -id : id);
        byFlavour[code(~k)] = Pdf.row(antiproton ? id : -id);
      }
    }
    return byFlavour;
  }

  private int code(int flavour) {
    return flavour == ClusteredPoint.GLUON ? 2 * legCount : legCount + flavour;
  }

  /** The product of α_s(kT) over a point's emissions, each over the coupling of its amplitude. */
  double couplingFactor(ClusteredPoint point, CouplingRule coupling, double renormalisation) {
    double factor = 1;
    if (point.emissions() > 0) {
      double inverse = 1 / coupling.alphaS(renormalisation);
      for (int k = 0; k < point.emissions(); k++) {
        double scale = Math.max(Clustering.LEAST_SCALE, alphaSFactor * point.emission(k));
        factor *= coupling.alphaS(scale) * inverse;
      }
    }
    return factor;
  }

  /**
   * Finds the weights of a batch that has been clustered, and returns the scales at which the
   * beams' own densities are to be taken.
   *
   * @param stepFactor multiplies the steps' scales, as the card's factor does the clustering scale
   */
  double[][] evaluate(
      Momenta momenta, WeightChoice choice, double stepFactor, ThreadWorkspace workspace) {
    HistoryFactors out = workspace.historyFactors();
    ClusterWorkspace clustered = workspace.clusters();
    out.count = 0;
    for (int i = 0; i < momenta.size(); i++) {
      ClusteredPoint point = clustered.result(i);
      double renormalisation = choice.renormalisation() * workspace.renormalisationScales()[i];
      out.common[i] = couplingFactor(point, choice.coupling(), renormalisation);
      for (int leg = 0; leg < 2; leg++) {
        double top = choice.factorisation() * workspace.factorisationScales()[leg][i];
        out.firstScales[leg][i] =
            followsDensities && collider.resolved(leg)
                ? listRatios(
                    point.beam(leg),
                    leg,
                    momenta.energy(leg)[i] / collider.energy(leg),
                    top,
                    stepFactor * choice.factorisation(),
                    out)
                : top;
      }
      out.start[i + 1] = out.count;
    }
    lookUpRatios(choice.pdf(), out);
    return out.firstScales;
  }

  /** Lists the ratios of one beam's line, and returns the scale at which it starts. */
  private double listRatios(
      ClusteredPoint.BeamSteps steps,
      int leg,
      double x,
      double top,
      double factor,
      HistoryFactors out) {
    double first = Math.min(top, Math.max(Clustering.LEAST_SCALE, factor * steps.scale(0)));
    double before = first;
    for (int step = 1; step < steps.size(); step++) {
      double scale = step == steps.size() - 1 ? top : Math.min(top, factor * steps.scale(step));
      if (scale > before) {
        out.flavours[out.count] = code(steps.flavour(step));
        out.legs[out.count] = leg;
        out.x[out.count] = x * steps.fraction(step);
        out.high[out.count] = scale;
        out.low[out.count++] = before;
        before = scale;
      }
    }
    return first;
  }

  private static void lookUpRatios(Pdf pdf, HistoryFactors out) {
    pdf.xf(out.count, out.x, out.high, out.ratios);
    pdf.xf(out.count, out.x, out.low, out.denominators);
    for (int row = 0; row < Pdf.ROWS; row++) {
      double[] ratios = out.ratios[row];
      double[] denominators = out.denominators[row];
      for (int k = 0; k < out.count; k++) {
        ratios[k] = denominators[k] < LEAST_DENSITY ? 0 : ratios[k] / denominators[k];
      }
    }
  }

  /** The weight of one member of the group at a point of the batch. */
  double of(int member, HistoryFactors factors, int point) {
    int[][] own = rows[member];
    double weight = factors.common[point];
    for (int k = factors.start[point]; k < factors.start[point + 1]; k++) {
      weight *= factors.ratios[own[factors.legs[k]][factors.flavours[k]]][k];
    }
    return weight;
  }
}
