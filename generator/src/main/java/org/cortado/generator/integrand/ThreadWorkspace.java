package org.cortado.generator.integrand;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.cortado.generator.clustering.ClusterWorkspace;
import org.cortado.generator.expression.ExpressionWorkspace;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.processes.amplitude.Evaluator;
import org.cortado.processes.simd.Lanes;
import org.jspecify.annotations.Nullable;

/** One thread's workspace. Its rows have an entry for each point of a batch. */
public final class ThreadWorkspace {
  private final Evaluator evaluator;
  private final ExpressionWorkspace scratch = new ExpressionWorkspace();
  private final PartonLuminosity.Densities densities = new PartonLuminosity.Densities();
  private final double[] renormalisationScales = new double[TrialBatch.CAPACITY];
  private final double[][] factorisationScales = new double[2][TrialBatch.CAPACITY];
  private final double[][] movedScales = new double[2][TrialBatch.CAPACITY];
  private final double[] biases = new double[TrialBatch.CAPACITY];
  private final Map<Integer, TrialBatch> trials = new HashMap<>();

  private final MapWorkspace maps = new MapWorkspace();
  private final double biasUnit;

  // Only runs that cluster their points make these.
  private @Nullable ClusterWorkspace clusters;
  private HistoryWeights.@Nullable HistoryFactors historyFactors;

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

  /** The factorisation scales times a factor. */
  double[][] factorisationScales(double factor) {
    if (factor == 1) {
      return factorisationScales;
    }
    for (int leg = 0; leg < 2; leg++) {
      for (int i = 0; i < TrialBatch.CAPACITY; i++) {
        movedScales[leg][i] = factor * factorisationScales[leg][i];
      }
    }
    return movedScales;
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

  ClusterWorkspace clusters() {
    clusters = Objects.requireNonNullElseGet(clusters, ClusterWorkspace::new);
    return clusters;
  }

  HistoryWeights.HistoryFactors historyFactors() {
    historyFactors =
        Objects.requireNonNullElseGet(historyFactors, HistoryWeights.HistoryFactors::new);
    return historyFactors;
  }

  ExpressionWorkspace scratch() {
    return scratch;
  }
}
