package org.cortado.lhe;

/**
 * A mistake that the user can correct: a bad file name, a malformed file, runs that do not match.
 */
public final class LheException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message names the file, the cause and the remedy. */
  public LheException(String message) {
    super(message);
  }
}
