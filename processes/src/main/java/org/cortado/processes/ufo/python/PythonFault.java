package org.cortado.processes.ufo.python;

/** Text that cannot be parsed or evaluated. Whoever catches it knows the file and the line. */
public final class PythonFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public PythonFault(String cause) {
    super(cause, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }

  /** A stranger's text, made short and printable for a message. */
  public static String quoted(String text) {
    String start = text.length() > 60 ? text.substring(0, 57) + "..." : text;
    return "'" + start.replaceAll("\\p{C}", "?") + "'";
  }
}
