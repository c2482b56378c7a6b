package org.cortado.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class IntegrateCommandTest {
  private static final double PB_GEV2 = 3.893793721e8;

  /** With the photon alone, σ = 4πα²/3s. The tolerance is four standard errors. */
  @Test
  void muonPairsHaveTheTextbookCrossSection() {
    Invocation run =
        Invocation.of(
                "integrate",
                "--process=e- e+ > mu- mu+ / z",
                "--set=energy=10",
                "--set=cuts=[]",
                "--set=model.alpha_inverse=137",
                "--precision=0.2%",
                "--json=-")
            .succeeded();
    Map<?, ?> json = (Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString(run.out());
    double sigma = (Double) json.get("cross_section_pb");
    double error = (Double) json.get("error_pb");
    assertThat(error).isLessThanOrEqualTo(0.002 * sigma);
    assertThat(sigma).isCloseTo(4 * Math.PI / (3 * 137 * 137 * 100) * PB_GEV2, within(4 * error));
  }

  @Test
  void timeLimitGivesOneWarning() {
    Invocation run =
        Invocation.of("integrate", "-p", "u d~ > w+", "--precision=1e-7", "--max-time=0.01s")
            .succeeded();
    assertThat(run.err()).containsOnlyOnce("--max-time");
  }

  @Test
  void badLimitsAreRefused() {
    Invocation.of("integrate", "-p", "p p > z", "--precision", "0").refused("--precision");
    Invocation.of("integrate", "-p", "p p > z", "--precision", "0,01").refused("comma");
    Invocation.of("integrate", "-p", "p p > z", "--max-time", "1h30").refused("1h30m");
  }

  @Test
  void timesAreReadAsPeopleAndBatchSystemsWriteThem() {
    for (String time : new String[] {"5400", "90m", "90 min", "1.5H", "1h30m", "01:30:00"}) {
      assertThat(new Durations().convert(time)).isEqualTo(Duration.ofMinutes(90));
    }
  }
}
