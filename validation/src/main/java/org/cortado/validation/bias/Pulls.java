package org.cortado.validation.bias;

import java.util.Arrays;
import java.util.List;
import org.cortado.validation.sample.Measurement;

/**
 * How independent results scatter about their mean, in units of their own errors.
 *
 * @param width 1 if the errors are true, with the error that it then has
 */
public record Pulls(Measurement mean, Measurement width, double largest) {
  public static Pulls of(List<Measurement> results) {
    int count = results.size();
    // Weighting by the errors would favour the runs that missed their large weights.
    Measurement mean = results.stream().reduce(Measurement::plus).orElseThrow().times(1.0 / count);
    double[] pulls =
        results.stream().mapToDouble(r -> r.pull(Measurement.exact(mean.value()))).toArray();
    double width = Math.sqrt(Arrays.stream(pulls).map(pull -> pull * pull).sum() / (count - 1));
    return new Pulls(
        mean,
        new Measurement(width, 1 / Math.sqrt(2.0 * (count - 1))),
        Arrays.stream(pulls).map(Math::abs).max().orElseThrow());
  }
}
