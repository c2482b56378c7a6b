package org.cortado.generator.checkpoint;

/** Ends a run that was asked to {@link StopSignal}. The message says how to go on. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  StoppedException(String message) {
    super(message);
  }
}
