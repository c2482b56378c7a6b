package org.cortado.validation.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cortado.pdf.Pdf;
import org.cortado.validation.plain.GluonJets.OrderedPoint;
import org.cortado.validation.sample.FourMomentum;
import org.cortado.validation.sample.Measurement;

/**
 * Integrates g g > n g in the MC4LHC set-up of arXiv:0808.3674, with nothing that adapts. The
 * Parke-Taylor formula shares |M|² out among the cyclic orders, and picks the points at which it is
 * computed. Neither changes the mean.
 */
public final class PlainGluons {
  private static final double ALPHA_S = 0.130;

  /** This is (ħc)² in pb GeV². */
  private static final double PICOBARN = 0.3893793721e9;

  /** The incoming gluons have so many states of helicity and colour. */
  private static final double INITIAL_STATES = 16 * 16;

  private static final int PILOT_DRAWS = 200_000;

  private final GluonJets sampler;
  private final YangMills amplitudes;
  private final SplittableRandom random;
  private final double factor;

  /** A point whose estimated weight is below this is computed with a lower probability. */
  private final double level;

  private long draws;
  private double sum;
  private double sumOfSquares;

  public PlainGluons(int jets, Pdf pdf, long seed) {
    sampler = new GluonJets(jets, pdf);
    amplitudes = new YangMills(jets + 2);
    random = new SplittableRandom(seed);
    factor = PICOBARN * Math.pow(4 * Math.PI * ALPHA_S, jets) / INITIAL_STATES;
    double pilot =
        Stream.generate(() -> sampler.draw(random))
            .limit(PILOT_DRAWS)
            .flatMap(Optional::stream)
            .mapToDouble(PlainGluons::estimate)
            .sum();
    // An amplitude costs three times more with each jet, and so may the draws that go with it.
    level = Math.pow(3, jets - 1.0) * pilot / PILOT_DRAWS;
  }

  private static double estimate(OrderedPoint point) {
    return point.weight() * new Antennae(point.gluons()).ordered();
  }

  /** Integrates the Parke-Taylor formula in place of the averaged |M|², which is far cheaper. */
  public Measurement integrateAntennae(long count) {
    double first = 0;
    double second = 0;
    for (long draw = 0; draw < count; draw++) {
      double weight = PICOBARN * sampler.draw(random).map(PlainGluons::estimate).orElse(0.0);
      first += weight;
      second += weight * weight;
    }
    return Measurement.ofSums(first, second, count);
  }

  /** Adds one batch of amplitudes, and returns the cross section so far in pb. */
  public Measurement addBatch() {
    List<List<FourMomentum>> points = new ArrayList<>();
    double[] weights = new double[ColourField.POINTS];
    while (points.size() < weights.length) {
      draws++;
      Optional<OrderedPoint> point = sampler.draw(random);
      double estimate = point.map(PlainGluons::estimate).orElse(0.0);
      if (random.nextDouble(level) < estimate) {
        List<FourMomentum> gluons = point.orElseThrow().gluons();
        weights[points.size()] = Math.max(level, estimate) / new Antennae(gluons).summed();
        points.add(gluons);
      }
    }
    double[] squares = amplitudes.sample(points, random);
    for (int p = 0; p < weights.length; p++) {
      double weight = factor * weights[p] * squares[p];
      sum += weight;
      sumOfSquares += weight * weight;
    }
    return Measurement.ofSums(sum, sumOfSquares, draws);
  }
}
