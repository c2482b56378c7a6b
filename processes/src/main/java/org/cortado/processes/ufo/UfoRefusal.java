package org.cortado.processes.ufo;

import org.cortado.processes.ProcessException;

/**
 * Why a part of a model cannot be used. It is an error only for a process that needs the part.
 *
 * @param file the model's name and the file's, such as {@code taudecay_UFO/lorentz.py}
 */
public record UfoRefusal(String file, int line, String cause) {
  /** The error for a process that needs the part. */
  public ProcessException exception() {
    return new ProcessException(this + ". Leave it out of the process, or change the model.");
  }

  @Override
  public String toString() {
    return file + (line > 0 ? ", line " + line : "") + ": " + cause;
  }
}
