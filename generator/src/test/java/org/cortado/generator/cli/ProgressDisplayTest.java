package org.cortado.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
  /** What a stage of 100 s shows, on a clock that the test turns. */
  private static String shown(int columns, boolean quiet) {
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
      display.stage("Generating");
      for (int step = 1; step <= 400; step++) {
        clock.addAndGet(250_000_000);
        display.advance(step / 400.0, step + " events");
      }
      display.warn("heavy tail");
      display.finish();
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
  void quietKeepsOnlyWarnings() {
    assertThat(shown(80, true).strip()).isEqualTo("warning: heavy tail");
  }
}
