package org.cortado.generator.checkpoint;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.cortado.generator.BadInputException;
import org.cortado.generator.progress.CpuClock;
import org.cortado.generator.progress.Progress;
import org.cortado.lhe.LheIoException;

/** Saves a run now and then, and when it is told to stop. Only the run's own thread uses it. */
public final class Autosave {
  /** A killed run loses at most about this much work. */
  private static final Duration USUAL_INTERVAL = Duration.ofMinutes(1);

  /** Unless an interval is given, saving takes at most one part in this many of the time. */
  private static final int RARITY = 200;

  /** A run that is younger than this is not worth waiting for the disk. */
  private static final Duration WORTH_A_SYNC = Duration.ofSeconds(30);

  /** The run's state at any pause; it is empty while there is nothing to lose. */
  interface StateSource {
    Optional<Checkpoint> state(boolean durable);
  }

  /** Where another run may have left a checkpoint, even if this one writes none. */
  private final Optional<CheckpointFile> place;

  private final Optional<CheckpointFile> file;
  private final CheckpointPolicy policy;
  private final boolean essential;
  private final Progress progress;
  private final Optional<Checkpoint> resumed;
  private final long started = System.nanoTime();
  private StateSource source = durable -> Optional.empty();
  private long due;
  private boolean onDisk;

  /** Whether another run's checkpoint must go, once that run is known to be dead. */
  private boolean overruled;

  /**
   * Reads the file, if it is there and the run should resume.
   *
   * @param place empty for a run that cannot be resumed
   * @param essential whether a checkpoint that cannot be written ends the run
   */
  public Autosave(
      Optional<CheckpointFile> place,
      CheckpointPolicy policy,
      boolean essential,
      Progress progress) {
    this.place = place;
    this.policy = policy;
    this.essential = essential;
    this.progress = progress;
    file = place.filter(own -> policy.mode() != CheckpointPolicy.Mode.NONE);
    due = started + policy.interval().orElse(USUAL_INTERVAL).toNanos();
    resumed =
        file.filter(own -> policy.mode() == CheckpointPolicy.Mode.RESUME && own.exists())
            .map(CheckpointFile::read);
    onDisk = resumed.isPresent();
    if (onDisk) {
      progress.note("Resuming from " + path());
    }
  }

  /** The checkpoint that this run takes up. */
  public Optional<Checkpoint> resumed() {
    return resumed;
  }

  /** The clock of the run, which goes on from that of the interrupted one. */
  public CpuClock clock() {
    return new CpuClock(resumed.map(Checkpoint::cpuSeconds).orElse(0.0));
  }

  /** Keeps a fresh run from throwing away an interrupted one, unless it is told to. */
  public void claim(boolean force) {
    if (resumed.isEmpty() && place.filter(CheckpointFile::exists).isPresent()) {
      if (!force) {
        throw new BadInputException(
            path()
                + " holds an interrupted run; add --resume to go on with it, or --force to start afresh");
      }
      overruled = true;
    }
  }

  /** Saves this source from now on. */
  void track(StateSource present) {
    source = present;
  }

  /**
   * Notes that the run has work to lose. A step that makes events holds the spool's lock by now.
   */
  void workBegins() {
    if (overruled) {
      place.ifPresent(CheckpointFile::delete);
      overruled = false;
    }
    if (file.isPresent()) {
      policy.stop().putWorkAtStake();
    }
  }

  /** Marks a place from which the run could be taken up again. It saves if it is time, or stops. */
  public void pause() {
    boolean stop = policy.stop().isRequested();
    if (stop || System.nanoTime() - due >= 0) {
      save();
    }
    if (stop) {
      throw new StoppedException(
          onDisk ? "stopped, and " + howToGoOn() : "stopped, with nothing saved; run it again");
    }
  }

  /** Saves now. */
  public void save() {
    if (file.isEmpty()) {
      return;
    }
    long begun = System.nanoTime();
    boolean durable =
        resumed.isPresent()
            || policy.stop().isRequested()
            || begun - started > WORTH_A_SYNC.toNanos();
    Optional<Checkpoint> state = source.state(durable);
    if (state.isEmpty()) {
      return;
    }
    try {
      file.get().write(state.get(), durable);
      onDisk = true;
    } catch (LheIoException e) {
      if (essential) {
        throw e;
      }
      progress.warn(e.getMessage() + "; going on without checkpoints");
      due = begun + Long.MAX_VALUE / 2;
      return;
    }
    long now = System.nanoTime();
    due =
        now
            + policy
                .interval()
                .map(Duration::toNanos)
                .orElse(Math.max(USUAL_INTERVAL.toNanos(), RARITY * (now - begun)));
  }

  public boolean isOnDisk() {
    return onDisk;
  }

  /**
   * Does the run's work. The checkpoint goes when that is done; if the disk fails, it is pointed
   * out.
   */
  public <T> T complete(Supplier<T> work) {
    try {
      T result = work.get();
      file.ifPresent(CheckpointFile::delete);
      onDisk = false;
      return result;
    } catch (UncheckedIOException e) {
      if (onDisk) {
        progress.warn("the run has failed, but its last state is " + howToGoOn());
      }
      throw e;
    }
  }

  private String howToGoOn() {
    return "saved in " + path() + "; to go on, run the same command with --resume";
  }

  Path path() {
    return place.orElseThrow().path();
  }
}
