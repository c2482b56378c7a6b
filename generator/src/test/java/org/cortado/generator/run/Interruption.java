package org.cortado.generator.run;

import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.checkpoint.CheckpointPolicy;
import org.cortado.generator.checkpoint.StopSignal;
import org.cortado.generator.checkpoint.StoppedException;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.summary.Summary;

/** Ends a run after so many of its pieces of work, by a request to stop or by a sudden failure. */
public final class Interruption implements Progress {
  private static final class Crash extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** More pieces than any run in a test has. */
  public static final int LONG = 1_000_000;

  private final StopSignal stop = new StopSignal();
  private final String onlyIn;
  private final boolean crash;
  private int left;
  private String stage = "";

  /** Counts the pieces of the stages whose name starts so. */
  public Interruption(String onlyIn, int pieces, boolean crash) {
    this.onlyIn = onlyIn;
    this.left = pieces;
    this.crash = crash;
  }

  public static EventOutput into(Path file, boolean split) {
    return new EventOutput(Optional.of(file), OutputStream.nullOutputStream(), false, split);
  }

  /** Resumes a run; empty if it is interrupted again. */
  public Optional<Summary> resume(
      RunCard card, int threads, Optional<Path> grid, Function<Run, Summary> job) {
    // A crash leaves the checkpoint before the piece that it came in, and the spool after it.
    Duration interval = crash ? Duration.ZERO : Duration.ofDays(1);
    Persistence saving =
        new Persistence(
            grid, new CheckpointPolicy(CheckpointPolicy.Mode.RESUME, Optional.of(interval), stop));
    try {
      return Optional.of(job.apply(new Run(card, threads, this, saving)));
    } catch (StoppedException | Crash expected) {
      return Optional.empty();
    }
  }

  String lastStage() {
    return stage;
  }

  @Override
  public void stage(String name) {
    // A stage that a long life has run into is cut short too.
    left = onlyIn.isEmpty() && !stage.isEmpty() && left < LONG / 2 ? Math.min(left, 1) : left;
    stage = name;
  }

  @Override
  public void advance(double fractionDone, String status) {
    if (stage.startsWith(onlyIn) && --left == 0) {
      if (crash) {
        throw new Crash();
      }
      stop.request();
    }
  }
}
