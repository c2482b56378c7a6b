package org.cortado.generator.cli;

import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;
import org.cortado.generator.progress.Progress;
import org.jspecify.annotations.Nullable;

/** Progress on stderr: a bar that is redrawn on a screen, and a few plain lines in a log. */
final class ProgressDisplay implements Progress, AutoCloseable {
  private static final double REDRAW_SECONDS = 0.1;
  private static final double MIN_LOG_SECONDS = 5;
  private static final double MAX_LOG_SECONDS = 300;

  /** A stage must have run this long before its pace is trusted for the first estimate in a log. */
  private static final double LEAST_SECONDS_TO_JUDGE = 1;

  /** A shorter sampling is not worth a forecast. */
  private static final double LEAST_SECONDS_TO_FORECAST = 300;

  private static final long TICK_MILLISECONDS = 500;
  private static final int BAR = 20;
  private static final String ERASE_LINE = "\r\033[K";

  private final Terminal terminal;
  private final boolean quiet;
  private final LongSupplier nanoseconds;

  private String stage = "";
  private String status = "";
  private double started;
  private double shown;
  private double fraction;

  /** The expected length of the stage in seconds, extrapolated from its latest progress. */
  private double expected;

  /** How many times as long as this stage the sampling should take; 0 if that is not known. */
  private double sampling;

  private boolean samplingMayBeLonger;

  /**
   * The time from which the first estimate goes to a log without the usual pause, so that a run of
   * short stages still shows one.
   */
  private double firstEstimateDue;

  private boolean barOnScreen;
  private @Nullable Timer timer;

  ProgressDisplay(Terminal terminal, boolean quiet, LongSupplier nanoseconds) {
    this.terminal = terminal;
    this.quiet = quiet;
    this.nanoseconds = nanoseconds;
    firstEstimateDue = now() + MIN_LOG_SECONDS;
  }

  /**
   * A display on the real clock, with a timer that updates it even while one piece of work takes
   * long.
   */
  static ProgressDisplay live(Terminal terminal, boolean quiet) {
    ProgressDisplay display = new ProgressDisplay(terminal, quiet, System::nanoTime);
    Timer timer = new Timer("cortado-progress", true);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            display.tick();
          }
        },
        TICK_MILLISECONDS,
        TICK_MILLISECONDS);
    display.timer = timer;
    return display;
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
    if (name.isEmpty()) {
      return;
    }
    if (terminal.columns() > 0) {
      draw(name + " ...");
    } else {
      note(name + " ...");
    }
  }

  @Override
  public synchronized void advance(double fractionDone, String state) {
    status = state;
    fraction = fractionDone > 0 ? Math.min(1, fractionDone) : 0;
    expected = fraction > 0 ? (now() - started) / fraction : 0;
    show();
  }

  @Override
  public synchronized void forecast(double timesThisStage, boolean lowerBound) {
    sampling = timesThisStage;
    samplingMayBeLonger = lowerBound;
  }

  /** Shows the current stage again if that is due, though it has reported no progress. */
  synchronized void tick() {
    if (!stage.isEmpty()) {
      show();
    }
  }

  private void show() {
    double now = now();
    double elapsed = now - started;
    boolean screen = terminal.columns() > 0;
    // A log's lines thin out, so that a run of days stays readable.
    double pause = Math.min(MAX_LOG_SECONDS, Math.max(MIN_LOG_SECONDS, elapsed / 5));
    boolean estimates = fraction < 1 && expected > elapsed;
    boolean first = estimates && now >= firstEstimateDue && elapsed >= LEAST_SECONDS_TO_JUDGE;
    if (now - shown < (screen ? REDRAW_SECONDS : pause) && !first) {
      return;
    }
    shown = now;
    firstEstimateDue = estimates ? Double.POSITIVE_INFINITY : firstEstimateDue;
    String figures =
        (fraction > 0 ? (int) (100 * fraction) + "%, " : "")
            + (estimates
                ? Formats.time(expected - elapsed) + " left"
                : Formats.time(elapsed) + " so far")
            + forecastText()
            + (status.isEmpty() ? "" : ", " + status);
    if (screen) {
      int full = (int) (BAR * fraction);
      draw(stage + " [" + "#".repeat(full) + ".".repeat(BAR - full) + "] " + figures);
    } else {
      note(stage + ": " + figures);
    }
  }

  private String forecastText() {
    if (!(sampling * expected >= LEAST_SECONDS_TO_FORECAST)) {
      return "";
    }
    String time = Formats.roughTime(sampling * expected);
    return samplingMayBeLonger
        ? ", then " + time + " of sampling or far more"
        : ", then roughly " + time + " of sampling";
  }

  /** Reports the current stage as done. */
  synchronized void finish() {
    if (!stage.isEmpty()) {
      String end = status.isEmpty() ? "" : ", " + status;
      note(stage + ": done in " + Formats.time(now() - started) + end);
    }
    stage = "";
    status = "";
    fraction = 0;
    expected = 0;
    sampling = 0;
  }

  /** Clears the bar for good, so that an error starts on a clean line. */
  @Override
  public synchronized void close() {
    if (timer != null) {
      timer.cancel();
    }
    stage = "";
    erase();
  }

  private void erase() {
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
    erase();
    terminal.err().println(text);
  }

  private double now() {
    return nanoseconds.getAsLong() * 1e-9;
  }
}
