package org.cortado.generator.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.Roulette;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.integrand.TrialBatch;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.run.Cards;
import org.cortado.processes.simd.Lanes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurrogateRouletteTest {
  private static final int BATCHES = 150;

  @Test
  void theFitFindsTheSlopesAndTheNoiseThoughVariablesRepeat() {
    Random random = new Random(1);
    double[] first = random.doubles(4000).toArray();
    double[] second = random.doubles(4000).map(x -> 5 * x + 20).toArray();
    double[] y = new double[first.length];
    Arrays.setAll(y, i -> 3 + 2 * first[i] - 0.5 * second[i] + 0.1 * random.nextGaussian());

    LinearFit fit =
        LinearFit.of(
            new double[][] {first, second, second, new double[y.length]},
            y,
            random.doubles(y.length).toArray());

    assertThat(fit.slopes()[0]).isCloseTo(2, within(0.03));
    assertThat(fit.slopes()[1] + fit.slopes()[2]).isCloseTo(-0.5, within(0.01));
    assertThat(fit.intercept()).isCloseTo(3, within(0.15));
    assertThat(fit.scatter()).isCloseTo(0.1, within(0.01));
  }

  /**
   * Each batch is weighed with and without the roulette. The sums of the weights agree within 4
   * standard errors of their difference, which is below 1.5%.
   */
  @ParameterizedTest
  @ValueSource(strings = {"g g > t t~ 4g", "u d~ > e+ ve 5g"})
  void sparesMostAmplitudesAndKeepsTheMean(String process) {
    RunCard card = RunCard.parse("{preset: mc4lhc, process: " + process + "}");
    Channel channel = Cards.channels(card, Progress.SILENT).get(0).channels().get(0);
    ThreadWorkspace workspace = new ThreadWorkspace(Lanes.preferred());
    assertThat(SurrogateRoulette.pays(channel, 1e6)).isTrue();
    assertThat(SurrogateRoulette.pays(channel, 100)).isFalse();
    Optional<Roulette> roulette = SurrogateRoulette.fit(channel, workspace);
    TrialBatch trials = workspace.trials(channel.integrand());

    double sum = 0;
    double difference = 0;
    double squares = 0;
    int points = 0;
    int computed = 0;
    for (int batch = 0; batch < BATCHES; batch++) {
      trials.draw(
          channel, workspace.sampler(channel), 1000, new RandomStreams(1).sampling(0, batch));
      double[] plain = IntStream.range(0, trials.size()).mapToDouble(trials::weight).toArray();
      trials.draw(
          channel,
          workspace.sampler(channel),
          roulette,
          1000,
          new RandomStreams(1).sampling(0, batch));
      for (int i = 0; i < plain.length; i++) {
        sum += plain[i];
        difference += trials.weight(i) - plain[i];
        squares += Math.pow(trials.weight(i) - plain[i], 2);
        computed += trials.weight(i) > 0 ? 1 : 0;
      }
      points += plain.length;
    }

    assertThat(computed).isLessThan(points / 2);
    assertThat(Math.sqrt(squares)).isLessThan(0.015 * sum);
    assertThat(difference).isCloseTo(0, within(4 * Math.sqrt(squares)));
  }
}
