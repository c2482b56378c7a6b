package org.cortado.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
  /** The output for a stage of 100 s. */
  private static String shown(int columns, boolean quiet) {
    return shown(
        columns,
        quiet,
        (display, clock) -> {
          display.stage("Generating");
          for (int step = 1; step <= 400; step++) {
            clock.addAndGet(250_000_000);
            display.advance(step / 400.0, step + " events");
          }
          display.warn("heavy tail");
          display.finish();
        });
  }

  /** The output of a run that advances its own clock, in nanoseconds. */
  private static String shown(
      int columns, boolean quiet, BiConsumer<ProgressDisplay, AtomicLong> run) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(err, true, UTF_8),
            columns,
            false);
    AtomicLong clock = new AtomicLong();
    try (ProgressDisplay display = new ProgressDisplay(terminal, quiet, clock::get)) {
      run.accept(display, clock);
    }
    return err.toString(UTF_8);
  }

  @Test
  void screenGetsABarWithTheTimeLeftThatFitsItsWidth() {
    assertThat(shown(80, false))
        .contains("Generating [#####...............] 25%, 1 min 15 s left, 100 events\r")
        .contains("\r\033[Kwarning: heavy tail");
    assertThat(shown(30, false)).contains("[#####............\r");
  }

  @Test
  void logGetsAFewPlainLines() {
    String log = shown(0, false);
    assertThat(log).doesNotContain("\r\033").contains("5%, 1 min 35 s left", "done in 1 min 40 s");
    assertThat(log.lines().count()).isBetween(8L, 20L);
  }

  @Test
  void longSamplingIsForecastFromThePaceOfTheStageBeforeIt() {
    String log =
        shown(
            0,
            false,
            (display, clock) -> {
              display.stage("Adapting");
              display.forecast(2, false);
              clock.addAndGet(10_000_000_000L);
              display.advance(0.1, "");
              display.forecast(8640, false);
              clock.addAndGet(10_000_000_000L);
              display.advance(0.2, "");
              display.forecast(8640, true);
              clock.addAndGet(10_000_000_000L);
              display.advance(0.3, "");
              display.stage("Generating");
              clock.addAndGet(10_000_000_000L);
              display.advance(1e-7, "");
            });
    assertThat(log.lines())
        .contains(
            "Adapting: 10%, 1 min 30 s left",
            "Adapting: 20%, 1 min 20 s left, then roughly 10 days of sampling",
            "Adapting: 30%, 1 min 10 s left, then 10 days of sampling or far more",
            "Generating: 0%, 3 years left");
  }

  @Test
  void quietKeepsOnlyWarnings() {
    assertThat(shown(80, true).strip()).isEqualTo("warning: heavy tail");
  }

  @Test
  void longPieceOfWorkIsNotSilent() {
    String log =
        shown(
            0,
            false,
            (display, clock) -> {
              display.stage("Grouping");
              for (int second = 1; second <= 30; second++) {
                clock.addAndGet(1_000_000_000);
                if (second == 6) {
                  display.advance(0.3, "");
                }
                display.tick();
              }
              display.stage("");
              clock.addAndGet(60_000_000_000L);
              display.tick();
            });
    assertThat(log.lines())
        .containsExactly(
            "Grouping ...",
            "Grouping: 5.0 s so far",
            "Grouping: 30%, 14 s left",
            "Grouping: 30%, 9.0 s left",
            "Grouping: 30%, 4.0 s left",
            "Grouping: 30%, 21 s so far",
            "Grouping: 30%, 27 s so far",
            "Grouping: done in 30 s");
  }
}
