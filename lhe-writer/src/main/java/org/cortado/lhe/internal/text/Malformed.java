package org.cortado.lhe.internal.text;

/** A place where a file is not in the format. The caller adds the file's name. */
public final class Malformed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final long line;

  public Malformed(long line, String message) {
    super(message, null, false, false);
    this.line = line;
  }

  public long line() {
    return line;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
