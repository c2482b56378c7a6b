package org.cortado.generator.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.SquaredAmplitude;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.integrand.TrialBatch;
import org.cortado.generator.legacy.Edition;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.secondstage.FullColourFactor;
import org.cortado.generator.setup.RunInputs;
import org.cortado.generator.setup.Setup;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.simd.Lanes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The two stages that a run of eight or nine partons has, now and in the second edition, at fixed
 * momenta. Summed over the channels and averaged over the orders of identical particles, the first
 * stage's square times the second stage's factor must be the exact sum over colours and helicities.
 */
class SampledPointsTest {
  private static final double SIGMAS = 4;
  private static final int POINTS = 4;

  /** How often the second stage is evaluated at each point. */
  private static final double SURVIVORS = 6000;

  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);
  private final ThreadWorkspace workspace = new ThreadWorkspace(Lanes.preferred());

  /** Massive quarks count in full, so this is the smallest basis that has sampled helicities. */
  @Test
  void sampledColoursAndOutgoingHelicities() {
    ChannelGroup group = channels(Edition.SECOND, "u u~ > t t~ 5g");
    assertThat(group.secondStage().factor(0)).isInstanceOf(FullColourFactor.SampledColours.class);
    assertThat(group.integrand().amplitudes().configurations())
        .as("the incoming ones")
        .isEqualTo(4);
    assertGivesExactSum("u u~ > t t~ 5g", group, 60, 0.06);
  }

  @Test
  void sampledColoursAfterDrawnHelicities() {
    ChannelGroup group = channels(Edition.SECOND, "u d > u d 5g");
    assertThat(group.secondStage().factor(0))
        .isInstanceOfSatisfying(
            FullColourFactor.AtOneHelicity.class,
            polarising ->
                assertThat(polarising.rest()).isInstanceOf(FullColourFactor.SampledColours.class));
    assertGivesExactSum("u d > u d 5g", group, 6, 0.06);
  }

  /** Eight partons have exact colour sums, for one drawn helicity. */
  @Test
  void summedColoursAfterDrawnHelicities() {
    String process = "u g > u 5g";
    ChannelGroup group = channels(Edition.SECOND, process);
    assertThat(group.secondStage().factor(0))
        .isInstanceOfSatisfying(
            FullColourFactor.AtOneHelicity.class,
            polarising ->
                assertThat(polarising.rest()).isInstanceOf(FullColourFactor.SummedColours.class));
    assertGivesExactSum(process, group, 6, 0.005);
  }

  /** Many flows share their currents, at linear polarisations of the gluons. */
  @ParameterizedTest
  @ValueSource(strings = {"g g > 6g", "u d > u d 5g", "u u~ > t t~ 4g"})
  void sharedCurrentsAfterDrawnPolarisations(String process) {
    ChannelGroup group = channels(Edition.LATEST, process);
    assertThat(group.secondStage().shared()).isPresent();
    assertThat(group.secondStage().sumsColours()).isTrue();
    assertThat(group.integrand().amplitudes().sumsHelicities()).isTrue();
    assertGivesExactSum(process, group, 12, 0.015);
  }

  /** The error comes from the scatter of independent replicas, so many at each point. */
  private void assertGivesExactSum(
      String process, ChannelGroup sampled, int replicas, double visible) {
    FullColourFactor fullColour = sampled.secondStage().factor(0);
    ChannelGroup summed = channels(Edition.SECOND, process, "colours=sum", "helicities=sum");
    // The points come from a released map, so that the noise does not depend on the latest one.
    Points points = somePoints(summed.channels().get(0));
    double[] exact = new double[POINTS];
    summed
        .integrand()
        .groupAmplitudes()
        .colourSum()
        .evaluate(workspace.evaluator(), points, exact, new double[POINTS]);
    // An exact colour sum at one helicity leaves little noise. Drawn polarisations leave more.
    boolean quiet = sampled.secondStage().sumsColours() && sampled.secondStage().shared().isEmpty();
    double survivors = quiet ? SURVIVORS / 10 : SURVIVORS;
    List<double[]> ratios = new ArrayList<>();
    for (int point = 0; point < POINTS; point++) {
      Points orders = allOrders(points, point, sampled.integrand().subprocess().ids());
      double step = firstStage(sampled, orders) * replicas / survivors;
      for (int replica = 0; replica < replicas; replica++) {
        double whole = exact[point] * orders.size();
        ratios.add(
            Arrays.stream(bothStages(sampled, fullColour, orders, step))
                .map(part -> part / whole)
                .toArray());
      }
    }
    double[] totals = ratios.stream().mapToDouble(parts -> parts[0] + parts[1]).toArray();
    double mean = Arrays.stream(totals).average().orElseThrow();
    double squares = Arrays.stream(totals).map(total -> Math.pow(total - mean, 2)).sum();
    double tolerance = SIGMAS * Math.sqrt(squares / (totals.length - 1) / totals.length);
    double subleading = ratios.stream().mapToDouble(parts -> parts[1]).average().orElseThrow();
    assertThat(Math.abs(mean - 1)).as("sampled over exact, %s", mean).isLessThan(tolerance);
    assertThat(tolerance).isLessThan(visible);
    if (!sampled.secondStage().sumsColours()) {
      assertThat(subleading).as("the share of the 1/N channels").isGreaterThan(2 * tolerance);
    }
  }

  private static ChannelGroup channels(Edition edition, String process, String... settings) {
    RunCard card =
        RunCard.parse(
            """
            process: %s
            pdf: none
            energy: 2000
            alpha_s: 0.12
            cuts: [pt(j) > 120, abs(eta(j)) < 1.5, "dr(j, j) > 0.9"]
            """
                .formatted(process),
            settings);
    try (WorkerPool workers = new WorkerPool(1)) {
      return new Setup(RunInputs.open(card, Progress.SILENT), edition.rules())
          .build(card, workers, Progress.SILENT)
          .get(0);
    }
  }

  private Points somePoints(Channel channel) {
    TrialBatch trials = workspace.trials(channel.integrand());
    Points points = new Points(channel.integrand().subprocess().legs(), POINTS);
    for (int batch = 0; batch < 1000 && points.size() < POINTS; batch++) {
      trials.draw(channel, channel.map().sampler(new MapWorkspace()), Long.MAX_VALUE, random);
      for (int i = 0; i < trials.size() && points.size() < POINTS; i++) {
        points.append(trials.points(), i);
      }
    }
    assertThat(points.size()).isEqualTo(POINTS);
    return points;
  }

  /** One point with its outgoing gluons in every order. */
  private static Points allOrders(Points points, int point, List<Integer> ids) {
    List<Integer> gluons =
        IntStream.range(2, ids.size()).filter(l -> ids.get(l) == 21).boxed().toList();
    List<List<Integer>> orders = permutations(gluons);
    Points all = new Points(ids.size(), orders.size());
    Momenta p = points.momenta();
    for (List<Integer> order : orders) {
      int to = all.append(points, point);
      for (int k = 0; k < gluons.size(); k++) {
        int leg = order.get(k);
        all.momenta()
            .set(
                gluons.get(k),
                to,
                p.energy(leg)[point],
                p.px(leg)[point],
                p.py(leg)[point],
                p.pz(leg)[point]);
      }
    }
    all.momenta().forgetMasses();
    return all;
  }

  private static List<List<Integer>> permutations(List<Integer> items) {
    List<List<Integer>> all = new ArrayList<>();
    if (items.isEmpty()) {
      return List.of(List.of());
    }
    for (List<Integer> rest : permutations(items.subList(1, items.size()))) {
      for (int place = 0; place <= rest.size(); place++) {
        List<Integer> order = new ArrayList<>(rest);
        order.add(place, items.get(0));
        all.add(order);
      }
    }
    return all;
  }

  private double[] squares(Channel channel, Points orders) {
    double[] squares = new double[orders.size()];
    channel.integrand().amplitudes().sampleHelicities(orders, random);
    channel
        .squaredAmplitude()
        .evaluate(
            workspace.evaluator(), orders, random, squares, new ColourAssignment[orders.size()]);
    return squares;
  }

  private double firstStage(ChannelGroup group, Points orders) {
    return group.channels().stream().flatMapToDouble(c -> Arrays.stream(squares(c, orders))).sum();
  }

  /**
   * Keeps one point for each {@code step} of the first stage's sum, which is hit or miss with less
   * noise. Returns what the leading channels give, and what the 1/N channels give.
   */
  private double[] bothStages(
      ChannelGroup group, FullColourFactor fullColour, Points orders, double step) {
    double[] parts = new double[2];
    double rest = step * random.nextDouble();
    for (Channel channel : group.channels()) {
      double[] squares = squares(channel, orders);
      int room = (int) (Arrays.stream(squares).sum() / step) + 2;
      Points survivors = new Points(orders.momenta().legs(), room);
      for (int i = 0; i < orders.size(); i++) {
        for (rest += squares[i]; rest >= step; rest -= step) {
          survivors.append(orders, i);
        }
      }
      double[] factors = new double[survivors.size()];
      Channel[] channels = Collections.nCopies(factors.length, channel).toArray(Channel[]::new);
      fullColour.evaluate(workspace.evaluator(), survivors, channels, random, factors);
      boolean leading =
          ((SquaredAmplitude.Ordered) channel.squaredAmplitude()).amplitude().isLeading();
      parts[leading ? 0 : 1] += step * Arrays.stream(factors).sum();
    }
    return parts;
  }
}
