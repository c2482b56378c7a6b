package org.cortado.generator.integrand;

import java.util.HashMap;
import java.util.Map;
import org.cortado.generator.expression.ExpressionWorkspace;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.processes.amplitude.Evaluator;
import org.cortado.processes.simd.Lanes;

/** One thread's workspace. Its rows have an entry for each point of a batch. */
public final class ThreadWorkspace {
  private final Evaluator evaluator;
  private final ExpressionWorkspace scratch = new ExpressionWorkspace();
  private final PartonLuminosity.Densities densities = new PartonLuminosity.Densities();
  private final double[] renormalisationScales = new double[TrialBatch.CAPACITY];
  private final double[][] factorisationScales = new double[2][TrialBatch.CAPACITY];
  private final double[] biases = new double[TrialBatch.CAPACITY];
  private final Map<Integer, TrialBatch> trials = new HashMap<>();

  private final MapWorkspace maps = new MapWorkspace();
  private final double biasUnit;

  public ThreadWorkspace(Lanes lanes) {
    this(lanes, 1);
  }

  /** Biases are divided by {@code biasUnit}; see {@link EventBias#unit}. */
  public ThreadWorkspace(Lanes lanes, double biasUnit) {
    evaluator = new Evaluator(lanes);
    this.biasUnit = biasUnit;
  }

  double biasUnit() {
    return biasUnit;
  }

  public Evaluator evaluator() {
    return evaluator;
  }

  public PartonLuminosity.Densities densities() {
    return densities;
  }

  public double[] renormalisationScales() {
    return renormalisationScales;
  }

  /** One row for each incoming leg. */
  public double[][] factorisationScales() {
    return factorisationScales;
  }

  public double[] biases() {
    return biases;
  }

  /** Makes this thread's sampler of a channel's map. */
  public PhaseSpaceMap.Sampler sampler(Channel channel) {
    return channel.map().sampler(maps);
  }

  /** The batch for points of this source. */
  public TrialBatch trials(GroupIntegrand integrand) {
    return trials.computeIfAbsent(
        integrand.subprocess().legs(), legs -> new TrialBatch(legs, this));
  }

  ExpressionWorkspace scratch() {
    return scratch;
  }
}
