package org.cortado.generator;

/** A mistake in what the user asked for. The message names the cause and the remedy. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the error; the message is shown to the user as it is. */
  public BadInputException(String message) {
    super(message);
  }
}
