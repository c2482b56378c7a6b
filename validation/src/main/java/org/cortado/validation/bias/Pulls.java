package org.cortado.validation.bias;

import java.util.Arrays;
import java.util.List;
import org.cortado.validation.sample.Measurement;

/**
 * How independent results scatter about their mean, in units of their own errors. The pull of a
 * result is (value − mean) / error.
 *
 * @param width √(Σ pull² / (n − 1)), which is 1 ± 1 / √(2 (n − 1)) if the errors are right
 * @param largest the largest absolute pull
 */
public record Pulls(Measurement mean, Measurement width, double largest) {
  public static Pulls of(List<Measurement> results) {
    int count = results.size();
    // The mean is unweighted, because weighting by the errors would favour the runs that missed
    // their large weights.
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
