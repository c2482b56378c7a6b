package org.cortado.generator.integrand;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard.Integrator;
import org.cortado.generator.expression.Expression;
import org.cortado.generator.expression.ExpressionWorkspace;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.phasespace.MapFactory;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.kinematics.Momenta;

/** The card's bias. A constant factor in it means nothing, and is taken out where it is extreme. */
public final class EventBias {
  /** Units are powers of ten in such steps, so that an ordinary bias has the unit 1. */
  private static final int DECADES = 50;

  /** Beyond this many units or their inverse, the squares of weights could overflow. */
  private static final double MOST = 1e100;

  /** How many batches are drawn in search of points that pass the cuts. */
  private static final int BATCHES = 200;

  private final ScaleExpression values;
  private final String text;

  EventBias(Expression expression, FinalState state) {
    values = new ScaleExpression("bias", expression, state);
    text = expression.text();
  }

  /**
   * Finds the unit of the bias: about the value nearest to 1 among some points that pass the cuts,
   * or 1 if none do.
   */
  public static double unit(List<GroupIntegrand> integrands) {
    UniformRandomProvider random = RandomStreams.Fixed.BIAS_UNIT_POINTS.open();
    ExpressionWorkspace scratch = new ExpressionWorkspace();
    boolean[] pass = new boolean[PhaseSpaceMap.BATCH];
    for (int batch = 0; batch < BATCHES; batch++) {
      GroupIntegrand integrand = integrands.get(batch % integrands.size());
      Momenta drawn = new Momenta(integrand.subprocess().legs(), pass.length);
      drawn.resize(pass.length);
      MapFactory.forGroup(
              2 * batch < BATCHES ? Integrator.RAMBO : Integrator.RPG,
              integrand.region(),
              integrand.diagrams(),
              new AdaptiveTables())
          .sampler(new MapWorkspace())
          .generate(PointsInDraw.of(random, drawn, pass));
      integrand.select(drawn, pass, scratch);
      Momenta passed = new Momenta(drawn.legs(), pass.length);
      passed.append(drawn, pass);
      if (passed.size() > 0) {
        double[] sizes = new double[pass.length];
        integrand.bias().orElseThrow().values.evaluate(passed, sizes, scratch);
        DoubleSummaryStatistics range = Arrays.stream(sizes, 0, passed.size()).summaryStatistics();
        double mildest = Math.max(range.getMin(), Math.min(1, range.getMax()));
        return StrictMath.pow(10, DECADES * Math.rint(StrictMath.log10(mildest) / DECADES));
      }
    }
    return 1;
  }

  /** Writes the bias at each point to the worker's row, in the worker's unit. */
  void evaluate(Momenta momenta, ThreadWorkspace workspace) {
    double[] out = workspace.biases();
    values.evaluate(momenta, out, workspace.scratch());
    for (int i = 0; i < momenta.size(); i++) {
      double scaled = out[i] / workspace.biasUnit();
      if (scaled > MOST) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "bias: '%s' is %.1e for some events and about %.0e for others, which would never be drawn. Take a milder one, such as a power, or bound it with min and max.",
                text,
                out[i],
                workspace.biasUnit()));
      }
      // Any bias is exact, as long as the same one is undone.
      out[i] = Math.max(scaled, 1 / MOST);
    }
  }
}
