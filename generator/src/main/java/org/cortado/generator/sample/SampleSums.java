package org.cortado.generator.sample;

import org.cortado.generator.event.GeneratedEvent;
import org.cortado.generator.sampling.Integral;
import org.cortado.generator.shower.Hadronisation;
import org.cortado.generator.store.StoredValues;

/** Running sums over the events of a sample, before it is normalised. */
public final class SampleSums {
  private final double[] variations;
  private final double[] variationSquares;
  private final double[] crossTerms;
  private long events;
  private long tooLight;
  private double weights;
  private double squares;
  private double overweights;

  public SampleSums(int variationCount) {
    variations = new double[variationCount];
    variationSquares = new double[variationCount];
    crossTerms = new double[variationCount];
  }

  void add(GeneratedEvent event) {
    double weight = event.record().weight();
    events++;
    tooLight += Hadronisation.lacksMass(event.record()) ? 1 : 0;
    weights += weight;
    squares += weight * weight;
    overweights += event.overweight();
    for (int v = 0; v < variations.length; v++) {
      double varied = event.record().variations().get(v);
      variations[v] += varied;
      variationSquares[v] += varied * varied;
      crossTerms[v] += varied * weight;
    }
  }

  StoredValues save() {
    return new StoredValues()
        .put("events", events)
        .put("tooLight", tooLight)
        .putReals("weights", weights)
        .putReals("squares", squares)
        .putReals("overweights", overweights)
        .putReals("variations", variations.clone())
        .putReals("variationSquares", variationSquares.clone())
        .putReals("crossTerms", crossTerms.clone());
  }

  public void load(StoredValues saved) {
    events = saved.count("events");
    tooLight = saved.count("tooLight");
    weights = saved.real("weights");
    squares = saved.real("squares");
    overweights = saved.real("overweights");
    int count = variations.length;
    System.arraycopy(saved.reals("variations", count), 0, variations, 0, count);
    System.arraycopy(saved.reals("variationSquares", count), 0, variationSquares, 0, count);
    System.arraycopy(saved.reals("crossTerms", count), 0, crossTerms, 0, count);
  }

  /** How many events have partons too light to make hadrons. */
  long tooLight() {
    return tooLight;
  }

  long events() {
    return events;
  }

  /** The sum of the events' weights over the maximum, each at least 1. */
  double overweights() {
    return overweights;
  }

  double meanWeight() {
    return weights / events;
  }

  /** The paper's epsilon: the share of the cross section above the reduced maxima. */
  double overweightFraction() {
    return 1 - events / overweights;
  }

  double effectiveEvents() {
    return weights * weights / squares;
  }

  /** The cross section under one variation weight, with the error of its ratio and of the total. */
  Integral varied(int v, Integral total) {
    double ratio = variations[v] / weights;
    double scatter = variationSquares[v] - 2 * ratio * crossTerms[v] + ratio * ratio * squares;
    double ratioError = Math.sqrt(Math.max(0, scatter)) / weights;
    return new Integral(
        ratio * total.value(), Math.hypot(ratio * total.error(), ratioError * total.value()));
  }

  /**
   * The same for weights whose sum may vanish. The part of the variation that is proportional to
   * the weight takes the total, and the events measure the rest.
   *
   * @param factor turns a weight into pb
   */
  Integral variedInterference(int v, Integral total, double factor) {
    double slope = crossTerms[v] / squares;
    double rest = factor * (variations[v] - slope * weights) / events;
    double scatter = variationSquares[v] - slope * crossTerms[v];
    return new Integral(
        slope * total.value() + rest,
        Math.hypot(slope * total.error(), factor * Math.sqrt(Math.max(0, scatter)) / events));
  }
}
