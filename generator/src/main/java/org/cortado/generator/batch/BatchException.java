package org.cortado.generator.batch;

/** The batch system refused or failed. The message has its own words. */
public final class BatchException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BatchException(String message) {
    super(message);
  }
}
