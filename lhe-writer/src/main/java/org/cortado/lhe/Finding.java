package org.cortado.lhe;

/**
 * Something wrong with a file.
 *
 * @param rule a short name, the same for all findings of one kind
 * @param event counted from 1; 0 if the finding is about no single event
 * @param line where the trouble, or the event with it, starts; 0 if it is about the whole file
 */
public record Finding(Severity severity, String rule, long event, long line, String message) {

  /** How bad a finding is. */
  public enum Severity {
    /** The file breaks the format, or its physics is wrong. */
    FAULT,
    /** The format allows it, but some reader stumbles over it. */
    WARNING
  }
}
