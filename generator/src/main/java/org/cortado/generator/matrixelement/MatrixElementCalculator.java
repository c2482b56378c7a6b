package org.cortado.generator.matrixelement;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.expression.ExpressionWorkspace;
import org.cortado.generator.integrand.Couplings;
import org.cortado.generator.integrand.GroupAmplitudes;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.integrand.ScaleExpression;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.setup.RunInputs;
import org.cortado.processes.amplitude.ColourSum;
import org.cortado.processes.amplitude.Evaluator;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.plan.PlanCache;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.subprocess.Subprocesses;

/** The squared matrix element of one subprocess at given momenta, summed exactly. */
public final class MatrixElementCalculator {
  private final ToDoubleFunction<Momenta> alphaS;
  private final Subprocess subprocess;
  private final GroupAmplitudes amplitudes;
  private final Evaluator evaluator;

  public MatrixElementCalculator(RunCard card, Progress progress) {
    if (card.processes().size() > 1) {
      throw new BadInputException(
          "A matrix element belongs to one process. Give one, without a range.");
    }
    subprocess =
        new Subprocesses(
                card.processes().get(0),
                card.model(),
                card.ewOrder(),
                List.of(),
                card.decayWindow().widths())
            .only();
    PlanCache plans = RunInputs.newPlans(progress);
    ColourSum.requireAffordable(subprocess);
    amplitudes =
        new GroupAmplitudes(
            new SubprocessAmplitudes(subprocess, SubprocessAmplitudes.Helicities.SUMMED, plans));
    evaluator = new Evaluator(plans.lanes());
    alphaS =
        card.alphaS().isPresent()
            ? point -> card.alphaS().getAsDouble()
            : runningCoupling(card, subprocess);
  }

  private static ToDoubleFunction<Momenta> runningCoupling(RunCard card, Subprocess subprocess) {
    Couplings couplings = RunInputs.open(card, Progress.SILENT).couplings();
    ScaleExpression scale =
        new ScaleExpression(
            "scale", card.renormalisationScale(), GroupIntegrand.finalState(subprocess, card));
    ExpressionWorkspace scratch = new ExpressionWorkspace();
    return point -> {
      double[] value = new double[1];
      scale.evaluate(point, value, scratch);
      return couplings.alphaS(value[0]);
    };
  }

  /** The particles in the order of the process, with decay products in their mothers' places. */
  public List<Integer> ids() {
    return subprocess.ids();
  }

  public List<String> names() {
    return ids().stream().map(subprocess.model().particles()::name).toList();
  }

  public List<Double> masses() {
    return subprocess.masses();
  }

  /**
   * Returns |M|² summed over colours and helicities, averaged over the incoming ones, and divided
   * by the symmetry factor. Polarisations refer to the frame of the momenta.
   *
   * @param momenta a row of (E, px, py, pz) for each leg
   */
  public double evaluate(double[][] momenta) {
    double[] squared = new double[1];
    Points point = Points.of(momenta, alphaS.applyAsDouble(Momenta.of(momenta)));
    amplitudes.squared(evaluator, point, squared);
    return squared[0];
  }
}
