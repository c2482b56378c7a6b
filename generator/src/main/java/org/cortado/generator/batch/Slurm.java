package org.cortado.generator.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Slurm: each stage is sent as job arrays, which depend on the arrays of the stage before. */
final class Slurm implements BatchSystem {
  /** The highest index that Slurm's default MaxArraySize allows. */
  private static final int MAX_INDEX = 1000;

  private final ProductionFolder folder;
  private final JobLedger ledger;
  private final Shell shell;
  private final List<String> report = new ArrayList<>();

  Slurm(ProductionFolder folder, JobLedger ledger, Shell shell) {
    this.folder = folder;
    this.ledger = ledger;
    this.shell = shell;
  }

  @Override
  public Map<Task, TaskState> queue() throws IOException {
    Set<String> jobs = new TreeSet<>();
    folder.tasks().forEach(task -> ledger.ticket(task).ifPresent(t -> jobs.add(t.job())));
    if (jobs.isEmpty()) {
      return Map.of();
    }
    Shell.Reply reply =
        shell.run(
            folder.path(),
            List.of(
                "squeue",
                "--noheader",
                "--all",
                "--array",
                "--format=%F %K %T %r",
                "--jobs=" + String.join(",", jobs)));
    // Asked about a single job that Slurm has forgotten, squeue fails with this message.
    if (reply.status() != 0 && reply.text().contains("Invalid job id")) {
      return Map.of();
    }
    Map<String, TaskState> members = new HashMap<>();
    for (String line : reply.orFail("squeue").lines().toList()) {
      String[] words = line.strip().split(" ", 4);
      if (words.length == 4) {
        members.put(words[0] + "_" + words[1], state(words[2], words[3]));
      }
    }
    Map<Task, TaskState> queue = new HashMap<>();
    for (Task task : folder.tasks()) {
      ledger
          .ticket(task)
          .map(ticket -> members.get(ticket.job() + "_" + ticket.member()))
          .ifPresent(state -> queue.put(task, state));
    }
    return queue;
  }

  private static TaskState state(String state, String reason) {
    if (state.contains("HOLD") || reason.contains("Held") || reason.contains("held")) {
      return TaskState.HELD;
    }
    return state.equals("PENDING") || state.equals("REQUEUED")
        ? TaskState.QUEUED
        : TaskState.RUNNING;
  }

  @Override
  public List<String> send(Map<Task, TaskState> states, boolean dryRun) throws IOException {
    if (dryRun) {
      report.add("cd " + Shell.quoted(folder.path()));
    }
    for (ProductionFolder.SampleFolder sample : folder.samples()) {
      List<String> dependency = List.of();
      boolean earlierSent = false;
      for (List<Task> stage : folder.stages(sample)) {
        Set<String> jobs = new TreeSet<>();
        List<Task> due = new ArrayList<>();
        for (Task task : stage) {
          TaskState state = states.getOrDefault(task, TaskState.DONE);
          if (state.isInQueue()) {
            jobs.add(ledger.ticket(task).orElseThrow().job());
          }
          if (state.needsSending() || (state.isInQueue() && earlierSent)) {
            due.add(task);
          }
        }
        // Queued jobs do not depend on the earlier stage that was just sent again, so they are
        // cancelled and replaced.
        if (earlierSent && !jobs.isEmpty()) {
          cancel(jobs, dryRun);
          jobs.clear();
        }
        Map<Integer, List<Task>> arrays =
            due.stream()
                .collect(
                    Collectors.groupingBy(
                        task -> (task.number() - 1) / MAX_INDEX,
                        TreeMap::new,
                        Collectors.toList()));
        for (List<Task> array : arrays.values()) {
          jobs.add(sendArray(array, dependency, dryRun));
        }
        earlierSent |= !due.isEmpty();
        dependency = dependency(jobs, stage.size());
      }
    }
    return report;
  }

  /**
   * The options that make the next stage wait for these jobs. An array may hold failed tasks that
   * were later resubmitted with success, so the job after a stage of several tasks starts whatever
   * their status ({@code afterany}), and looks for their files itself.
   */
  private static List<String> dependency(Set<String> jobs, int tasks) {
    if (jobs.isEmpty()) {
      return List.of();
    }
    return List.of(
        "--dependency=" + (tasks > 1 ? "afterany:" : "afterok:") + String.join(":", jobs),
        "--kill-on-invalid-dep=yes");
  }

  private void cancel(Set<String> jobs, boolean dryRun) throws IOException {
    List<String> command = new ArrayList<>(List.of("scancel", "--quiet"));
    command.addAll(jobs);
    if (dryRun) {
      report.add(Shell.line(command));
    } else {
      shell.run(folder.path(), command).orFail("scancel");
    }
  }

  /** Returns the array's number, or in a dry run a name for it. */
  private String sendArray(List<Task> tasks, List<String> dependency, boolean dryRun)
      throws IOException {
    Task first = tasks.get(0);
    int offset = (first.number() - 1) / MAX_INDEX * MAX_INDEX;
    String stage = first.stage().word();
    String logs = first.sample() + "/logs/" + stage + "-";
    List<String> command =
        new ArrayList<>(List.of("sbatch", "--job-name=cortado-" + first.sample() + "-" + stage));
    command.addAll(SiteOptions.of(folder.settings().siteOptions(), first.stage()));
    command.addAll(
        List.of(
            "--parsable",
            "--array=" + ranges(tasks.stream().map(task -> task.number() - offset).toList()),
            "--cpus-per-task=" + folder.settings().threads(),
            // Slurm puts the folder before a relative name, and then takes each % for a pattern.
            "--output=" + folder.path().toString().replace("%", "%%") + "/" + logs + "%A_%a.log",
            "--open-mode=append"));
    command.addAll(dependency);
    command.addAll(
        List.of(first.sample() + "/" + JobScript.FILE, stage, String.valueOf(offset), "+index"));
    if (dryRun) {
      String name = "JOB" + report.size();
      report.add(Shell.line(command) + "  # " + name);
      return name;
    }
    String reply = shell.run(folder.path(), command).orFail("sbatch");
    // The reply may hold the site's warnings, and in a federation the cluster's name after the
    // number.
    String job =
        reply
            .lines()
            .filter(line -> line.matches("\\d+(;.*)?"))
            .findFirst()
            .orElseThrow(() -> new BatchException("sbatch named no job: " + reply.strip()))
            .replaceFirst(";.*", "");
    Map<Task, JobLedger.Ticket> tickets = new LinkedHashMap<>();
    for (Task task : tasks) {
      String index = String.valueOf(task.number() - offset);
      tickets.put(task, new JobLedger.Ticket(job, index, logs + job + "_" + index + ".log"));
    }
    ledger.add(tickets);
    report.add(
        "Job %s: %s %s %s"
            .formatted(
                job, first.sample(), stage, ranges(tasks.stream().map(Task::number).toList())));
    return job;
  }

  /** Writes rising numbers as ranges, such as {@code 1-3,7}. */
  private static String ranges(List<Integer> numbers) {
    List<String> ranges = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= numbers.size(); i++) {
      if (i == numbers.size() || numbers.get(i) != numbers.get(i - 1) + 1) {
        ranges.add(numbers.get(start) + (i - 1 > start ? "-" + numbers.get(i - 1) : ""));
        start = i;
      }
    }
    return String.join(",", ranges);
  }
}
