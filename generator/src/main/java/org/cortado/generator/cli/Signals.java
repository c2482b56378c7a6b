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

  /** For a run with nothing to save, which may be busy setting up or blocked on a pipe. */
  private static final long SHORT_WAIT_SECONDS = 1;

  private static final long LONG_WAIT_SECONDS = 120;

  private Signals() {}

  /** Returns the exit status. After a signal Java sets that itself, to 128 plus its number. */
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
        // The program ends once the hook does, so this cannot be left to the caller.
        return new Failures(terminal).report(e);
      }
      throw e;
    } finally {
      ended.countDown();
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException exiting) {
        // The hook is running, and has just been let go.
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
