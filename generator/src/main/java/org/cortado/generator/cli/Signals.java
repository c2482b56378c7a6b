package org.cortado.generator.cli;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.cortado.generator.checkpoint.StopSignal;
import org.cortado.generator.checkpoint.StoppedException;

/** Gives a run the time to save itself when SIGTERM, SIGHUP or Ctrl-C ends the program. */
final class Signals {
  interface Work {
    void run(StopSignal stop) throws IOException;
  }

  /**
   * How long a signal waits for a run that has nothing to save. Such a run may be busy setting up
   * or blocked on a pipe, and would not notice the request to stop.
   */
  private static final long SHORT_WAIT_SECONDS = 1;

  /**
   * How long a signal waits for a run to save its work. The limit lets a run that hangs be ended.
   */
  private static final long LONG_WAIT_SECONDS = 120;

  private Signals() {}

  /**
   * Runs the work with a shutdown hook that asks it to stop, and returns the exit status. After a
   * signal, Java itself sets the status to 128 plus the signal's number.
   */
  static int guard(Terminal terminal, Work work) throws IOException {
    StopSignal stop = new StopSignal();
    CountDownLatch ended = new CountDownLatch(1);
    Thread hook = new Thread(() -> stopAndWait(stop, ended), "cortado-stop");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      work.run(stop);
      return 0;
    } catch (StoppedException e) {
      terminal.err().println(e.getMessage());
      return Failures.OTHER;
    } catch (RuntimeException e) {
      if (stop.isRequested()) {
        // The JVM exits as soon as the hook ends, so the caller would have no time to report the
        // error.
        return new Failures(terminal).report(e);
      }
      throw e;
    } finally {
      ended.countDown();
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException exiting) {
        // The JVM is already shutting down, and the countdown above has released the hook.
      }
    }
  }

  private static void stopAndWait(StopSignal stop, CountDownLatch ended) {
    stop.request();
    try {
      if (!ended.await(SHORT_WAIT_SECONDS, TimeUnit.SECONDS) && stop.hasWorkAtStake()) {
        ended.await(LONG_WAIT_SECONDS, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
