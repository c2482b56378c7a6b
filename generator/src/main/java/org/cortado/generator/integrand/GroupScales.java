package org.cortado.generator.integrand;

import java.util.Optional;
import java.util.OptionalDouble;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.clustering.ClusteredPoint;
import org.cortado.generator.clustering.Clustering;
import org.cortado.generator.expression.Expression;
import org.cortado.generator.expression.ExpressionWorkspace;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.phasespace.Collider;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.kinematics.Momenta;

/** The renormalisation and factorisation scales of one group, from formulas or by clustering. */
final class GroupScales {
  /** One of the two scales: a formula, or else a factor on the clustering scale. */
  private record ScaleRule(Optional<ScaleExpression> formula, double factor) {
    static ScaleRule of(Expression expression, FinalState state) {
      OptionalDouble factor = expression.clusteringFactor();
      return new ScaleRule(
          factor.isPresent()
              ? Optional.empty()
              : Optional.of(new ScaleExpression("scale", expression, state)),
          factor.orElse(1));
    }

    /** Fills a row, which holds the clustering scale if that is used. */
    void apply(Momenta momenta, double[] row, ExpressionWorkspace scratch) {
      if (formula.isPresent()) {
        formula.get().evaluate(momenta, row, scratch);
      } else {
        for (int i = 0; i < momenta.size(); i++) {
          row[i] *= factor;
        }
      }
    }
  }

  private final ScaleRule renormalisation;
  private final ScaleRule factorisation;
  private final boolean oneFormula;
  private final Optional<Clustering> clustering;
  private final Collider collider;

  GroupScales(RunCard card, Region region, FinalState state) {
    renormalisation = ScaleRule.of(card.renormalisationScale(), state);
    factorisation = ScaleRule.of(card.factorisationScale(), state);
    oneFormula = card.factorisationScale().text().equals(card.renormalisationScale().text());
    clustering =
        renormalisation.formula().isEmpty()
                || factorisation.formula().isEmpty()
                || card.matching().isPresent()
                || card.clustersCoupling()
            ? Optional.of(new Clustering(region, card))
            : Optional.empty();
    collider = region.collider();
  }

  /**
   * Writes the scales of a batch to the workspace, and sets the bias of a point that is dropped to
   * 0.
   */
  void evaluate(Momenta momenta, ThreadWorkspace workspace) {
    double[] coupling = workspace.renormalisationScales();
    double[][] legs = workspace.factorisationScales();
    clustering.ifPresent(histories -> cluster(histories, momenta, workspace));
    renormalisation.apply(momenta, coupling, workspace.scratch());
    if (factorisation.formula().isEmpty()) {
      for (int leg = 0; leg < 2; leg++) {
        factorisation.apply(momenta, legs[leg], workspace.scratch());
        dropLowScales(leg, momenta.size(), workspace);
      }
      return;
    }
    if (oneFormula) {
      System.arraycopy(coupling, 0, legs[0], 0, momenta.size());
    } else {
      factorisation.apply(momenta, legs[0], workspace.scratch());
    }
    System.arraycopy(legs[0], 0, legs[1], 0, momenta.size());
  }

  private static void cluster(Clustering histories, Momenta momenta, ThreadWorkspace workspace) {
    histories.evaluate(momenta, workspace.clusters());
    for (int i = 0; i < momenta.size(); i++) {
      ClusteredPoint point = workspace.clusters().result(i);
      workspace.renormalisationScales()[i] = point.renormalisation();
      for (int leg = 0; leg < 2; leg++) {
        workspace.factorisationScales()[leg][i] = point.factorisation(leg);
      }
    }
  }

  Optional<Clustering> clustering() {
    return clustering;
  }

  /** The card's factor on the clustering scale as μF; 1 if that is a formula. */
  double factorisationFactor() {
    return factorisation.factor();
  }

  /** A dropped point gets scales at which the densities and the coupling are finite. */
  private void dropLowScales(int leg, int points, ThreadWorkspace workspace) {
    double[] scales = workspace.factorisationScales()[leg];
    for (int i = 0; collider.resolved(leg) && i < points; i++) {
      if (!(scales[i] >= Clustering.LEAST_SCALE)) {
        workspace.biases()[i] = 0;
        scales[i] = Clustering.LEAST_SCALE;
        workspace.renormalisationScales()[i] = Clustering.LEAST_SCALE;
      }
    }
  }
}
