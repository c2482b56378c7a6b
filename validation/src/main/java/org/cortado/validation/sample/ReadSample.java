package org.cortado.validation.sample;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.summary.Summary;
import org.cortado.lhe.Finding;
import org.cortado.lhe.LheChecker;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.LheInit;
import org.cortado.lhe.LheReader;

/**
 * The events of one run, as read back from its file.
 *
 * @param findings what {@code cortado check} says of the file
 */
public record ReadSample(
    Summary summary,
    LheHeader header,
    LheInit init,
    List<LheEvent> events,
    List<Finding> findings) {

  /** Generates the card's events into a temporary file, and reads them back. */
  public static ReadSample of(RunCard card) {
    List<Finding> findings = new ArrayList<>();
    return Runs.checked(card, findings::add, (summary, file) -> read(summary, file, findings));
  }

  public static ReadSample read(Summary summary, Path file) {
    List<Finding> findings = new ArrayList<>();
    LheChecker.check(file, findings::add);
    return read(summary, file, findings);
  }

  private static ReadSample read(Summary summary, Path file, List<Finding> findings) {
    try (LheReader reader = LheReader.open(file)) {
      List<LheEvent> events = new ArrayList<>();
      for (LheEvent event = reader.next(); event != null; event = reader.next()) {
        events.add(event);
      }
      return new ReadSample(summary, reader.header(), reader.init(), events, findings);
    }
  }

  /** The cross section that the file declares. */
  public Measurement crossSection() {
    return new Measurement(init.crossSection(), init.error());
  }

  public DoubleStream weights() {
    return events.stream().mapToDouble(LheEvent::weight);
  }

  /** The weighted mean, with the error of a ratio of two sums over the same events. */
  public Measurement mean(ToDoubleFunction<LheEvent> observable) {
    double[] values = events.stream().mapToDouble(observable).toArray();
    double[] weights = weights().toArray();
    double total = Arrays.stream(weights).sum();
    double mean =
        IntStream.range(0, values.length).mapToDouble(i -> weights[i] * values[i]).sum() / total;
    double scatter =
        IntStream.range(0, values.length)
            .mapToDouble(i -> Math.pow(weights[i] * (values[i] - mean), 2))
            .sum();
    return new Measurement(mean, Math.sqrt(scatter) / Math.abs(total));
  }

  /** The share of the cross section that meets a condition. */
  public Measurement share(Predicate<LheEvent> condition) {
    return mean(event -> condition.test(event) ? 1 : 0);
  }

  /** The overweight fraction ε of arXiv:0808.3674, measured as Σ (|w| − min |w|) / Σ |w|. */
  public double overweightShare() {
    double unit = weights().map(Math::abs).min().orElseThrow();
    return 1 - unit * events.size() / weights().map(Math::abs).sum();
  }

  /** The effective number of events, (Σw)² / Σw². */
  public double effectiveEvents() {
    return Math.pow(weights().sum(), 2) / weights().map(weight -> weight * weight).sum();
  }

  /**
   * The correlation of an observable between events that lie {@code lag} apart. Its error is that
   * of independent events.
   */
  public Measurement autocorrelation(ToDoubleFunction<LheEvent> observable, int lag) {
    double[] values = events.stream().mapToDouble(observable).toArray();
    double mean = Arrays.stream(values).average().orElseThrow();
    double products =
        IntStream.range(lag, values.length)
            .mapToDouble(i -> (values[i] - mean) * (values[i - lag] - mean))
            .sum();
    double squares = Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).sum();
    return new Measurement(products / squares, 1 / Math.sqrt(values.length));
  }

  @Override
  public String toString() {
    return events.size() + " events of\n" + header.card();
  }
}
