package org.cortado.generator.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The file that records the batch job to which each task was last given. Lines are only appended.
 */
final class JobLedger {
  static final String FILE = "submitted.txt";

  /**
   * One submission of a task.
   *
   * @param job the batch system's number for the array or DAG
   * @param member what the batch system calls the task inside that
   * @param log relative to the production's folder
   */
  record Ticket(String job, String member, String log) {}

  private final Path file;
  private final Map<String, Ticket> tickets = new HashMap<>();
  private final Set<String> jobs = new TreeSet<>();

  JobLedger(Path folder) throws IOException {
    file = folder.resolve(FILE);
    if (Files.exists(file)) {
      for (String line : Files.readAllLines(file)) {
        String[] words = line.split(" ", -1);
        if (words.length == 4 && words[1].matches("\\d+")) {
          tickets.put(words[0], new Ticket(words[1], words[2], words[3]));
          jobs.add(words[1]);
        }
      }
    }
  }

  Optional<Ticket> ticket(Task task) {
    return Optional.ofNullable(tickets.get(task.name()));
  }

  /** The numbers of all job arrays or DAGs that were ever sent. */
  Set<String> jobs() {
    return new TreeSet<>(jobs);
  }

  void add(Map<Task, Ticket> sent) throws IOException {
    // The leading newline ends an earlier line that a full disk may have cut off.
    StringBuilder lines = new StringBuilder("\n");
    sent.forEach(
        (task, ticket) -> {
          lines.append(String.join(" ", task.name(), ticket.job(), ticket.member(), ticket.log()));
          lines.append('\n');
          tickets.put(task.name(), ticket);
          jobs.add(ticket.job());
        });
    Files.writeString(file, lines, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }
}
