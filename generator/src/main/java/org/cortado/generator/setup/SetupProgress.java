package org.cortado.generator.setup;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.cortado.generator.progress.Progress;

/** Shows the stages of a set-up once it has taken a while, so that a quick one says nothing. */
final class SetupProgress implements AutoCloseable {
  private static final long SILENT_SECONDS = 2;

  private final Progress progress;
  private boolean visible;
  private boolean closed;
  private String stage = "";
  private String unit = "";
  private long total;
  private double done;

  /** The time left is reckoned from when a stage is shown, so earlier work must not count. */
  private double doneUnseen;

  SetupProgress(Progress progress) {
    this(
        progress,
        CompletableFuture.delayedExecutor(SILENT_SECONDS, TimeUnit.SECONDS, Runnable::run));
  }

  /** Nothing is shown until {@code later} has run what it is given. */
  SetupProgress(Progress progress, Executor later) {
    this.progress = progress;
    later.execute(this::reveal);
  }

  private synchronized void reveal() {
    visible = !closed;
    if (visible && !stage.isEmpty()) {
      doneUnseen = done;
      progress.stage(stage);
    }
  }

  /** Begins a stage whose length is not known, so that its steps tell no time that is left. */
  void begin(String name) {
    begin(name, 0, "");
  }

  /** Begins a stage of so many steps, which the unit names. */
  synchronized void begin(String name, long steps, String stepUnit) {
    stage = name;
    unit = stepUnit;
    total = steps;
    done = 0;
    doneUnseen = 0;
    if (visible) {
      progress.stage(name);
    }
  }

  void step() {
    step(1);
  }

  /** Counts a part of a step. It also ends the work of a thread whose run has been given up. */
  synchronized void step(double part) {
    if (closed) {
      throw new CancellationException("The set-up was given up");
    }
    done += part;
    if (visible && total > 0) {
      progress.advance(
          (done - doneUnseen) / (total - doneUnseen), (long) done + " of " + total + " " + unit);
    }
  }

  /** Ends the last stage. */
  synchronized void finish() {
    if (visible) {
      progress.stage("");
    }
    close();
  }

  @Override
  public synchronized void close() {
    closed = true;
    visible = false;
  }
}
