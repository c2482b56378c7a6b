package org.cortado.generator.batch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cortado.generator.BadInputException;

/** A production on disk. It reports its progress, and sends the tasks that are still missing. */
public final class Production {
  private final ProductionFolder folder;
  private final JobLedger ledger;
  private final BatchSystem system;

  private Production(ProductionFolder folder, Shell shell) throws IOException {
    this.folder = folder;
    ledger = new JobLedger(folder.path());
    system =
        switch (folder.settings().kind()) {
          case SLURM -> new Slurm(folder, ledger, shell);
          case HTCONDOR -> new Condor(folder, ledger, shell);
        };
  }

  /** Finds the state of every task from the queue and the files, and changes nothing. */
  public static ProductionStatus status(Path path, Shell shell) throws IOException {
    Production production = new Production(ProductionFolder.read(path), shell);
    return new ProductionStatus(production.folder, production.ledger, production.states());
  }

  /**
   * Sends every task that is neither done nor in the queue.
   *
   * @param siteOptions replace the production's own, unless there are none
   * @return a line for each thing that was sent, or would be in a dry run
   */
  public static List<String> send(Path path, List<String> siteOptions, boolean dryRun, Shell shell)
      throws IOException {
    ProductionFolder old = ProductionFolder.read(path);
    ProductionFolder folder =
        siteOptions.isEmpty()
            ? old
            : new ProductionFolder(
                old.path(), old.settings().withSiteOptions(siteOptions), old.samples());
    try (FileChannel lock =
        FileChannel.open(
            path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (isTaken(lock)) {
        throw new BadInputException("another submit is at work on " + path + "; let it end");
      }
      if (!dryRun && !siteOptions.isEmpty()) {
        folder.write();
      }
      Production production = new Production(folder, shell);
      Map<Task, TaskState> states = production.states();
      return states.values().stream().anyMatch(TaskState::needsSending)
          ? production.system.send(states, dryRun)
          : List.of();
    }
  }

  private static boolean isTaken(FileChannel lock) {
    try {
      return lock.tryLock() == null;
    } catch (IOException noLocksOnThisFileSystem) {
      return false;
    }
  }

  private Map<Task, TaskState> states() throws IOException {
    // The queue is read before the files, so that a task that ends in between is seen as done, not
    // as failed.
    Map<Task, TaskState> queue = isMerged() ? Map.of() : system.queue();
    Map<Task, TaskState> states = new LinkedHashMap<>();
    for (ProductionFolder.SampleFolder sample : folder.samples()) {
      List<List<Task>> stages = folder.stages(sample);
      // Once a stage is complete, the files of earlier stages are no longer needed.
      int next = stages.size();
      while (next > 0 && !stages.get(next - 1).stream().allMatch(this::hasProduct)) {
        next--;
      }
      for (int i = 0; i < stages.size(); i++) {
        for (Task task : stages.get(i)) {
          TaskState absent =
              i == next && ledger.ticket(task).isPresent() ? TaskState.FAILED : TaskState.UNSENT;
          states.put(
              task,
              i < next || hasProduct(task) ? TaskState.DONE : queue.getOrDefault(task, absent));
        }
      }
    }
    return states;
  }

  private boolean isMerged() {
    return folder.samples().stream()
        .allMatch(s -> hasProduct(new Task(s.name(), ProductionStage.MERGE, 1)));
  }

  private boolean hasProduct(Task task) {
    return Files.exists(folder.product(task));
  }
}
