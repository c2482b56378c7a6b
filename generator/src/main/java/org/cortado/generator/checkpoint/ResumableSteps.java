package org.cortado.generator.checkpoint;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cortado.generator.BadInputException;
import org.cortado.generator.grid.GridFile;
import org.cortado.generator.legacy.Edition;
import org.cortado.generator.store.StoredValues;
import org.jspecify.annotations.Nullable;

/**
 * A series of steps that share an edition and a grid, as checkpoints record it. A run has one
 * series, or two if it first makes its grid.
 */
public final class ResumableSteps {
  /** A step that is under way. */
  public interface RunningStep {
    /** Returns its state; if {@code durable}, whatever that refers to is safe on disk. */
    StoredValues save(boolean durable);
  }

  private final Autosave autosave;
  private final Checkpoint start;
  private final List<StoredValues> finished;
  private Optional<StoredValues> restored;
  private @Nullable RunningStep running;

  private ResumableSteps(Autosave autosave, Checkpoint start) {
    this.autosave = autosave;
    this.start = start;
    finished = new ArrayList<>(start.finished());
    restored = start.step();
  }

  private static ResumableSteps tracked(Autosave autosave, Checkpoint start) {
    ResumableSteps steps = new ResumableSteps(autosave, start);
    autosave.track(steps::state);
    return steps;
  }

  /** Begins or resumes the steps of a run that has no grid. */
  public static ResumableSteps withoutGrid(Autosave autosave) {
    return tracked(autosave, autosave.resumed().orElse(Checkpoint.beginning(Edition.LATEST, "")));
  }

  /**
   * Begins or resumes the steps that make a grid. A run that was already using it must not adapt
   * anew.
   *
   * @param edition gives that of steps which are not resumed
   */
  public static ResumableSteps makingGrid(Autosave autosave, Path grid, Supplier<Edition> edition) {
    Checkpoint start = autosave.resumed().orElseGet(() -> Checkpoint.beginning(edition.get(), ""));
    if (!start.gridId().isEmpty()) {
      throw new BadInputException(
          "the checkpoint %s needs the grid %s, which is missing; restore it, or delete the checkpoint to start afresh"
              .formatted(autosave.path(), grid));
    }
    return tracked(autosave, start);
  }

  /**
   * Begins or resumes the steps that start from a grid. Any that went into making it are dropped.
   */
  public static ResumableSteps fromGrid(Autosave autosave, GridFile grid) {
    Checkpoint start =
        autosave
            .resumed()
            .filter(resumed -> !resumed.gridId().isEmpty())
            .orElse(Checkpoint.beginning(grid.edition(), grid.id()));
    if (!start.gridId().equals(grid.id())) {
      throw new BadInputException(
          "the checkpoint %s was made with another grid than %s; restore that, or delete the checkpoint to start afresh"
              .formatted(autosave.path(), grid.path()));
    }
    return tracked(autosave, start);
  }

  /** The edition whose maps all steps must build. */
  public Edition edition() {
    return start.edition();
  }

  /** The results of the steps that the interrupted run had finished. */
  public List<StoredValues> finishedEarlier() {
    return start.finished();
  }

  /** The state that the present step had when the run was interrupted. */
  public Optional<StoredValues> restored() {
    return restored;
  }

  public void begin(RunningStep step) {
    running = step;
    autosave.workBegins();
  }

  /** Ends the present step. From now on a checkpoint holds its result in place of its state. */
  public void finish(StoredValues result) {
    finished.add(result);
    running = null;
    restored = Optional.empty();
  }

  private Optional<Checkpoint> state(boolean durable) {
    if (running == null && finished.isEmpty()) {
      return Optional.empty();
    }
    Optional<StoredValues> step = running == null ? restored : Optional.of(running.save(durable));
    return Optional.of(
        new Checkpoint(
            start.edition(), start.gridId(), autosave.clock().seconds(), finished, step));
  }
}
