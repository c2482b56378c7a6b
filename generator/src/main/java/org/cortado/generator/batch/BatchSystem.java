package org.cortado.generator.batch;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * The two things that a production needs from a batch system: reading the queue and sending jobs.
 */
sealed interface BatchSystem permits Slurm, Condor {
  /** The tasks that are in the queue now. */
  Map<Task, TaskState> queue() throws IOException;

  /**
   * Sends the tasks that need it, each to start after those that it depends on.
   *
   * @param dryRun whether to say what would be sent, and change nothing in the queue
   * @return a line for each thing that was sent
   */
  List<String> send(Map<Task, TaskState> states, boolean dryRun) throws IOException;
}
