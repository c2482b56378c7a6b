package org.cortado.generator.batch;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Where the tasks of a production stand at one moment. */
public final class Status {
  private static final int MAX_LISTED = 10;

  private final Folder folder;
  private final Ledger ledger;
  private final Map<Task, State> states;

  Status(Folder folder, Ledger ledger, Map<Task, State> states) {
    this.folder = folder;
    this.ledger = ledger;
    this.states = states;
  }

  /** Whether the production cannot end without being resubmitted. */
  public boolean isStuck() {
    return states.values().stream().anyMatch(State::needsSending);
  }

  /** A table of the stages, the logs of failed tasks, and what to do next. */
  public String text() {
    StringBuilder text =
        new StringBuilder(String.format(Locale.ROOT, "%-7s%-9s", "sample", "stage"));
    for (State state : State.values()) {
      text.append(cell(state.name().toLowerCase(Locale.ROOT)));
    }
    text.append('\n');
    for (Folder.Sample sample : folder.samples()) {
      for (List<Task> stage : folder.stages(sample)) {
        text.append(
            String.format(Locale.ROOT, "%-7s%-9s", sample.name(), stage.get(0).stage().word()));
        for (State state : State.values()) {
          text.append(cell(stage.stream().filter(task -> states.get(task) == state).count()));
        }
        text.append('\n');
      }
    }
    listFailures(text);
    for (Folder.Sample sample : folder.samples()) {
      if (states.get(new Task(sample.name(), Stage.MERGE, 1)) == State.DONE) {
        text.append("Wrote ").append(sample.output()).append('\n');
      }
    }
    if (states.containsValue(State.HELD)) {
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
        states.keySet().stream().filter(t -> states.get(t) == State.FAILED).toList();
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
