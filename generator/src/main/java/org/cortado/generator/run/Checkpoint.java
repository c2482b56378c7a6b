package org.cortado.generator.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cortado.generator.BadInputException;
import org.cortado.generator.phasespace.Edition;
import org.cortado.generator.store.AtomicFile;
import org.cortado.generator.store.StoredFormat;
import org.cortado.generator.store.StoredValues;
import org.cortado.lhe.LheIoException;
import org.jspecify.annotations.Nullable;

/**
 * Saves a run now and then, and when it is told to stop. A run is a series of steps, such as the
 * files of a split sample; the checkpoint has the results of those that are finished, and the state
 * of the present one. Only the run's own thread uses it.
 */
final class Checkpoint {
  /** The present step. */
  interface RunningStep {
    /** Its state; if {@code durable}, whatever that refers to is safe on disk. */
    StoredValues save(boolean durable);
  }

  private static final Duration USUAL_INTERVAL = Duration.ofMinutes(1);

  /** Unless an interval is given, saving takes at most one part in this many of the time. */
  private static final int RARITY = 200;

  /** A run that is younger than this is not worth waiting for the disk. */
  private static final Duration WORTH_A_SYNC = Duration.ofSeconds(30);

  private final Optional<Path> file;

  /** Where another run may have left a checkpoint, even if this one writes none. */
  private final Optional<Path> place;

  private final String command;
  private final PhysicsFingerprint fingerprint;
  private final Setup setup;
  private final Persistence saving;
  private final Progress progress;
  private final long started = System.nanoTime();
  private final List<StoredValues> finished = new ArrayList<>();
  private long due;
  private boolean essential = true;
  private boolean onDisk;
  private boolean resumed;

  /** Whether another run's checkpoint must go, once that run is known to be dead. */
  private boolean overruled;

  private double earlierCpuSeconds;

  /** The id of the grid that the steps start from; empty if none, or while it is being made. */
  private String grid = "";

  private @Nullable StoredValues restored;
  private @Nullable RunningStep step;

  /**
   * Reads the file, if it is there and the run should resume. The set-up then follows its maps.
   *
   * @param file empty for a run that cannot be resumed
   * @param command with those options that a resumed run must have too
   */
  Checkpoint(
      Optional<Path> file,
      String command,
      PhysicsFingerprint fingerprint,
      Setup setup,
      Persistence saving,
      Progress progress) {
    place = file;
    this.file = file.filter(path -> saving.checkpoints() != Persistence.Checkpoints.NONE);
    this.command = command + (saving.grid().isPresent() ? " --grid" : "");
    this.fingerprint = fingerprint;
    this.setup = setup;
    this.saving = saving;
    this.progress = progress;
    due = started + saving.interval().orElse(USUAL_INTERVAL).toNanos();
    if (saving.checkpoints() == Persistence.Checkpoints.RESUME
        && file.isPresent()
        && Files.exists(file.get())) {
      read(file.get());
    }
  }

  /** {@code z.lhe.gz.checkpoint} for a run that makes {@code z.lhe.gz}. */
  static Path pathFor(Path product) {
    return product.resolveSibling(product.getFileName() + ".checkpoint");
  }

  private void read(Path path) {
    StoredValues saved = StoredFormat.CHECKPOINT.read(path).saved();
    if (!saved.text("command").equals(command)) {
      throw saved.refusal("is of '%s', and this is '%s'".formatted(saved.text("command"), command));
    }
    fingerprint.requireSameCard(saved.child("fingerprint"));
    setup.follow(Edition.load(saved));
    grid = saved.text("grid");
    earlierCpuSeconds = saved.real("cpuSeconds");
    finished.addAll(saved.children("finished"));
    restored = saved.optional("step").orElse(null);
    onDisk = true;
    resumed = true;
    progress.note("Resuming from " + path);
  }

  /** Keeps a fresh run from throwing away an interrupted one, unless it is told to. */
  void claim(boolean force) {
    if (!resumed && place.isPresent() && Files.exists(place.get())) {
      if (!force) {
        throw new BadInputException(
            place.get()
                + " holds an interrupted run; add --resume to go on with it, or --force to start afresh");
      }
      overruled = true;
    }
  }

  /** For a run whose user named no file, and which must work where nothing can be written. */
  void tolerateFailures() {
    essential = false;
  }

  /** Refuses to adapt anew when the run was already using its grid. */
  void requireNoGridYet(Path missing) {
    if (!grid.isEmpty()) {
      throw new BadInputException(
          "the checkpoint %s needs the grid %s, which is missing; restore it, or delete the checkpoint to start afresh"
              .formatted(file.orElseThrow(), missing));
    }
  }

  /** From now on the steps start from this grid. Those that went into making it are dropped. */
  void follow(GridFile used) {
    if (grid.isEmpty()) {
      grid = used.id();
      finished.clear();
      restored = null;
    } else if (!grid.equals(used.id())) {
      throw new BadInputException(
          "the checkpoint %s was made with another grid than %s; restore that, or delete the checkpoint to start afresh"
              .formatted(file.orElseThrow(), used.path()));
    }
  }

  /** Whether the steps are the sections of a grid. */
  boolean isMakingGrid() {
    return saving.grid().isPresent() && grid.isEmpty();
  }

  List<StoredValues> finished() {
    return List.copyOf(finished);
  }

  /** The state that the present step had when the run was interrupted. */
  Optional<StoredValues> restored() {
    return Optional.ofNullable(restored);
  }

  /** A step that makes events holds the spool's lock by now. */
  void begin(RunningStep present) {
    if (overruled) {
      place.ifPresent(AtomicFile::remove);
      overruled = false;
    }
    step = present;
    if (file.isPresent()) {
      saving.stop().putWorkAtStake();
    }
  }

  void finish(StoredValues result) {
    finished.add(result);
    step = null;
    restored = null;
  }

  /** Is called wherever the present step could be taken up again. Saves if it is time, or stops. */
  void pause() {
    boolean stop = saving.stop().isRequested();
    if ((stop || System.nanoTime() - due >= 0) && (step != null || !finished.isEmpty())) {
      save();
    }
    if (stop) {
      throw new StoppedException(
          onDisk ? "stopped, and " + howToGoOn() : "stopped, with nothing saved; run it again");
    }
  }

  void save() {
    if (file.isEmpty()) {
      return;
    }
    long begun = System.nanoTime();
    boolean durable =
        resumed || saving.stop().isRequested() || begun - started > WORTH_A_SYNC.toNanos();
    StoredValues saved =
        setup
            .edition()
            .saveTo(new StoredValues())
            .put("command", command)
            .put("fingerprint", fingerprint.save())
            .put("grid", grid)
            .putReals("cpuSeconds", cpuSeconds())
            .put("finished", finished);
    StoredValues state = step != null ? step.save(durable) : restored;
    if (state != null) {
      saved.put("step", state);
    }
    try {
      AtomicFile.replace(file.get(), out -> StoredFormat.CHECKPOINT.write(saved, out), durable);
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
            + saving
                .interval()
                .map(Duration::toNanos)
                .orElse(Math.max(USUAL_INTERVAL.toNanos(), RARITY * (now - begun)));
  }

  boolean isOnDisk() {
    return onDisk;
  }

  /** After a failure of the disk or a pipe. */
  void adviseOnFailure() {
    if (onDisk) {
      progress.warn("the run has failed, but its last state is " + howToGoOn());
    }
  }

  private String howToGoOn() {
    return "saved in " + file.orElseThrow() + "; to go on, run the same command with --resume";
  }

  void delete() {
    file.ifPresent(AtomicFile::remove);
    onDisk = false;
  }

  /**
   * That of the whole process, with all threads, and of those that this one has taken over from.
   */
  double cpuSeconds() {
    return earlierCpuSeconds
        + ProcessHandle.current()
            .info()
            .totalCpuDuration()
            .map(time -> time.toMillis() / 1e3)
            .orElse(0.0);
  }
}
