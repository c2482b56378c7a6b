package org.cortado.generator.cli;

import java.util.function.LongSupplier;
import org.cortado.generator.run.Progress;

/** Progress on stderr: a bar that is redrawn on a screen, and a few plain lines in a log. */
final class ProgressDisplay implements Progress, AutoCloseable {
  private static final double REDRAW_SECONDS = 0.1;
  private static final double MIN_LOG_SECONDS = 5;
  private static final double MAX_LOG_SECONDS = 300;
  private static final int BAR = 20;
  private static final String ERASE_LINE = "\r\033[K";

  private final Terminal terminal;
  private final boolean quiet;
  private final LongSupplier nanoseconds;

  private String stage = "";
  private String status = "";
  private double started;
  private double shown;
  private boolean barOnScreen;

  ProgressDisplay(Terminal terminal, boolean quiet, LongSupplier nanoseconds) {
    this.terminal = terminal;
    this.quiet = quiet;
    this.nanoseconds = nanoseconds;
  }

  @Override
  public synchronized void note(String message) {
    if (!quiet) {
      line(message);
    }
  }

  @Override
  public synchronized void warn(String message) {
    line("warning: " + message);
  }

  @Override
  public synchronized void stage(String name) {
    finish();
    stage = name;
    started = now();
    shown = started;
    if (terminal.columns() > 0) {
      draw(name + " ...");
    } else {
      note(name + " ...");
    }
  }

  @Override
  public synchronized void advance(double fractionDone, String state) {
    status = state;
    double now = now();
    double elapsed = now - started;
    boolean screen = terminal.columns() > 0;
    // A log's lines thin out, so that a run of days stays readable.
    double pause = Math.min(MAX_LOG_SECONDS, Math.max(MIN_LOG_SECONDS, elapsed / 5));
    if (now - shown < (screen ? REDRAW_SECONDS : pause)) {
      return;
    }
    shown = now;
    double fraction = fractionDone > 0 ? Math.min(1, fractionDone) : 0;
    String figures =
        (int) (100 * fraction)
            + "%"
            + (fraction > 0 ? ", " + Formats.time(elapsed * (1 / fraction - 1)) + " left" : "")
            + (state.isEmpty() ? "" : ", " + state);
    if (screen) {
      int full = (int) (BAR * fraction);
      draw(stage + " [" + "#".repeat(full) + ".".repeat(BAR - full) + "] " + figures);
    } else {
      note(stage + ": " + figures);
    }
  }

  /** Reports the current stage as done. */
  synchronized void finish() {
    if (!stage.isEmpty()) {
      String end = status.isEmpty() ? "" : ", " + status;
      note(stage + ": done in " + Formats.time(now() - started) + end);
    }
    stage = "";
    status = "";
  }

  /** Clears the bar, so that an error starts on a clean line. */
  @Override
  public synchronized void close() {
    if (barOnScreen) {
      terminal.err().print(ERASE_LINE);
      terminal.err().flush();
      barOnScreen = false;
    }
  }

  private void draw(String text) {
    if (!quiet) {
      // A line that wraps could not be drawn over.
      int length = Math.min(text.length(), terminal.columns() - 1);
      terminal.err().print(ERASE_LINE + text.substring(0, length));
      terminal.err().flush();
      barOnScreen = true;
    }
  }

  private void line(String text) {
    close();
    terminal.err().println(text);
  }

  private double now() {
    return nanoseconds.getAsLong() * 1e-9;
  }
}
