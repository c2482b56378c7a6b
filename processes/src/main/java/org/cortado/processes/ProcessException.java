package org.cortado.processes;

/** A process or model that cannot be used. The message names the cause and the remedy. */
public final class ProcessException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ProcessException(String message) {
    super(message);
  }
}
