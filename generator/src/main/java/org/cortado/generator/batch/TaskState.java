package org.cortado.generator.batch;

/** Where a task stands. */
enum TaskState {
  DONE,
  RUNNING,
  QUEUED,
  HELD,
  /** It has left the queue without its file. */
  FAILED,
  /** It is not in the queue: it was never sent, or what it needs is missing. */
  UNSENT;

  boolean isInQueue() {
    return this == RUNNING || this == QUEUED || this == HELD;
  }

  boolean needsSending() {
    return this == FAILED || this == UNSENT;
  }
}
