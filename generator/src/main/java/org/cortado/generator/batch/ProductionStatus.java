package org.cortado.generator.batch;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Where the tasks of a production stand at one moment. */
public final class ProductionStatus {
  private static final int MAX_LISTED = 10;

  private final ProductionFolder folder;
  private final JobLedger ledger;
  private final Map<Task, TaskState> states;

  ProductionStatus(ProductionFolder folder, JobLedger ledger, Map<Task, TaskState> states) {
    this.folder = folder;
    this.ledger = ledger;
    this.states = states;
  }

  /** Whether the production cannot end without being resubmitted. */
  public boolean isStuck() {
    return states.values().stream().anyMatch(TaskState::needsSending);
  }

  /** A table of the stages, the logs of failed tasks, and what to do next. */
  public String text() {
    StringBuilder text =
        new StringBuilder(String.format(Locale.ROOT, "%-7s%-9s", "sample", "stage"));
    for (TaskState state : TaskState.values()) {
      text.append(cell(state.name().toLowerCase(Locale.ROOT)));
    }
    text.append('\n');
    for (ProductionFolder.SampleFolder sample : folder.samples()) {
      for (List<Task> stage : folder.stages(sample)) {
        text.append(
            String.format(Locale.ROOT, "%-7s%-9s", sample.name(), stage.get(0).stage().word()));
        for (TaskState state : TaskState.values()) {
          text.append(cell(stage.stream().filter(task -> states.get(task) == state).count()));
        }
        text.append('\n');
      }
    }
    listFailures(text);
    for (ProductionFolder.SampleFolder sample : folder.samples()) {
      if (states.get(new Task(sample.name(), ProductionStage.MERGE, 1)) == TaskState.DONE) {
        text.append("Wrote ").append(sample.output()).append('\n');
      }
    }
    if (states.containsValue(TaskState.HELD)) {
      text.append("Held jobs wait until you release or remove them in the batch system.\n");
    }
    if (isStuck()) {
      text.append("To send what is missing: cortado submit --resubmit ");
      text.append(Shell.quoted(folder.path())).append('\n');
    }
    return text.toString();
  }

  private void listFailures(StringBuilder text) {
    List<Task> failed =
        states.keySet().stream().filter(t -> states.get(t) == TaskState.FAILED).toList();
    for (Task task : failed.subList(0, Math.min(failed.size(), MAX_LISTED))) {
      text.append(task.name()).append(" failed; its log is ");
      text.append(folder.path().resolve(ledger.ticket(task).orElseThrow().log())).append('\n');
    }
    if (failed.size() > MAX_LISTED) {
      text.append("and ").append(failed.size() - MAX_LISTED).append(" more\n");
    }
  }

  private static String cell(Object value) {
    return String.format(Locale.ROOT, "%9s", value);
  }
}
