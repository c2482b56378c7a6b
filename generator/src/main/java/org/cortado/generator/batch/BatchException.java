package org.cortado.generator.batch;

/** The batch system refused a command or failed. The message quotes its reply. */
public final class BatchException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BatchException(String message) {
    super(message);
  }
}
