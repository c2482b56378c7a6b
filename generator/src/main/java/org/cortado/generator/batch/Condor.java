package org.cortado.generator.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cortado.generator.BadInputException;

/** HTCondor: one DAG of all tasks that are missing, on a shared file system. */
final class Condor implements BatchSystem {
  private static final Pattern CLUSTER = Pattern.compile("submitted to cluster (\\d+)");

  /**
   * The environment variables that a job needs to find Java and the PDF sets. Many pools forbid
   * passing on the whole environment.
   */
  private static final String ENVIRONMENT =
      "PATH,HOME,JAVA_HOME,CORTADO_*,LHAPDF_DATA_PATH,LHAPATH,LD_LIBRARY_PATH,XDG_DATA_HOME";

  private final ProductionFolder folder;
  private final JobLedger ledger;
  private final Shell shell;

  Condor(ProductionFolder folder, JobLedger ledger, Shell shell) {
    this.folder = folder;
    this.ledger = ledger;
    this.shell = shell;
  }

  /**
   * Asks {@code condor_q}. While its DAGMan is alive, a node without a job counts as queued, unless
   * it has already run and left its log.
   */
  @Override
  public Map<Task, TaskState> queue() throws IOException {
    if (ledger.jobs().isEmpty()) {
      return Map.of();
    }
    Set<Task> started = new HashSet<>();
    for (Task task : folder.tasks()) {
      if (ledger
          .ticket(task)
          .filter(t -> Files.exists(folder.path().resolve(t.log())))
          .isPresent()) {
        started.add(task);
      }
    }
    String constraint =
        ledger.jobs().stream()
            .map(job -> "ClusterId == " + job + " || DAGManJobId =?= " + job)
            .collect(Collectors.joining(" || "));
    List<String> command =
        List.of(
            "condor_q",
            "-allusers",
            "-constraint",
            constraint,
            "-af",
            "ClusterId",
            "DAGNodeName",
            "JobStatus");
    Map<String, TaskState> jobs = new HashMap<>();
    for (String line : shell.run(folder.path(), command).orFail("condor_q").lines().toList()) {
      String[] words = line.strip().split(" +", -1);
      if (words.length == 3) {
        jobs.put(words[1].equals("undefined") ? words[0] : words[1], state(words[2]));
      }
    }
    Map<Task, TaskState> queue = new HashMap<>();
    for (Task task : folder.tasks()) {
      TaskState own = jobs.get(task.name());
      TaskState dag = ledger.ticket(task).map(ticket -> jobs.get(ticket.job())).orElse(null);
      if (own != null) {
        queue.put(task, own);
      } else if (dag != null && !started.contains(task)) {
        queue.put(task, dag == TaskState.HELD ? TaskState.HELD : TaskState.QUEUED);
      }
    }
    return queue;
  }

  private static TaskState state(String jobStatus) {
    return switch (jobStatus) {
      case "1" -> TaskState.QUEUED;
      case "5" -> TaskState.HELD;
      default -> TaskState.RUNNING;
    };
  }

  @Override
  public List<String> send(Map<Task, TaskState> states, boolean dryRun) throws IOException {
    if (states.values().stream().anyMatch(TaskState::isInQueue)) {
      throw new BadInputException(
          "the production's DAG is still in the queue; it ends when all that can run has run, so resubmit then");
    }
    // DAGMan will not start beside the files of an earlier DAG of the same name.
    int attempt = ledger.jobs().size() + 1;
    while (Files.exists(folder.path().resolve(dagName(attempt) + ".condor.sub"))) {
      attempt++;
    }
    List<Task> due = states.keySet().stream().filter(t -> states.get(t) != TaskState.DONE).toList();
    for (ProductionStage stage : due.stream().map(Task::stage).distinct().toList()) {
      Files.write(folder.path().resolve(stage.word() + ".sub"), description(stage, attempt));
    }
    Files.write(folder.path().resolve(dagName(attempt)), dag(new HashSet<>(due)));
    List<String> command = List.of("condor_submit_dag", dagName(attempt));
    if (dryRun) {
      return List.of("cd " + Shell.quoted(folder.path()), Shell.line(command));
    }
    String reply = shell.run(folder.path(), command).orFail("condor_submit_dag");
    Matcher cluster = CLUSTER.matcher(reply);
    if (!cluster.find()) {
      throw new BatchException("condor_submit_dag named no cluster: " + reply.strip());
    }
    Map<Task, JobLedger.Ticket> tickets = new LinkedHashMap<>();
    for (Task task : due) {
      String log = logs(task.sample(), task.stage(), String.valueOf(task.number()), attempt);
      tickets.put(task, new JobLedger.Ticket(cluster.group(1), task.name(), log + ".log"));
    }
    ledger.add(tickets);
    return List.of("Job %s: a DAG of %s tasks".formatted(cluster.group(1), due.size()));
  }

  private static String dagName(int attempt) {
    return "production-" + attempt + ".dag";
  }

  private static String logs(String sample, ProductionStage stage, String task, int attempt) {
    return sample + "/logs/" + stage.word() + "-" + attempt + "_" + task;
  }

  private List<String> description(ProductionStage stage, int attempt) {
    String logs = logs("$(sample)", stage, "$(task)", attempt);
    List<String> lines =
        new ArrayList<>(
            List.of(
                "executable = $(sample)/" + JobScript.FILE,
                "arguments = " + stage.word() + " $(task)",
                "output = " + logs + ".out",
                "error = " + logs + ".log",
                "request_cpus = " + folder.settings().threads(),
                "should_transfer_files = NO",
                "getenv = " + ENVIRONMENT));
    lines.addAll(SiteOptions.of(folder.settings().siteOptions(), stage));
    lines.add("queue");
    return lines;
  }

  private List<String> dag(Set<Task> due) {
    // Nodes take their environment from DAGMan's, which by itself has little of the user's.
    List<String> lines = new ArrayList<>(List.of("ENV GET " + ENVIRONMENT.replace(',', ' ')));
    for (ProductionFolder.SampleFolder sample : folder.samples()) {
      String parents = "";
      for (List<Task> stage : folder.stages(sample)) {
        List<Task> nodes = stage.stream().filter(due::contains).toList();
        for (Task node : nodes) {
          lines.add("JOB " + node.name() + " " + node.stage().word() + ".sub");
          lines.add(
              "VARS %s sample=\"%s\" task=\"%s\""
                  .formatted(node.name(), node.sample(), node.number()));
        }
        String names = nodes.stream().map(Task::name).collect(Collectors.joining(" "));
        if (!parents.isEmpty()) {
          lines.add("PARENT " + parents + " CHILD " + names);
        }
        parents = names;
      }
    }
    return lines;
  }
}
