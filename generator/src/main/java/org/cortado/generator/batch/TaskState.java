package org.cortado.generator.batch;

/** Where a task stands. */
enum TaskState {
  DONE,
  RUNNING,
  QUEUED,
  HELD,
  /** The task has left the queue without writing its file. */
  FAILED,
  /** The task is not in the queue: it was never sent, or an earlier stage is incomplete. */
  UNSENT;

  boolean isInQueue() {
    return this == RUNNING || this == QUEUED || this == HELD;
  }

  boolean needsSending() {
    return this == FAILED || this == UNSENT;
  }
}
