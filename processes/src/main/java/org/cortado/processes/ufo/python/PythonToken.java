package org.cortado.processes.ufo.python;

/** A word, a number, a sign, or a string without its quotes. */
record PythonToken(PythonTokenKind kind, String text) {
  enum PythonTokenKind {
    WORD,
    NUMBER,
    STRING,
    SIGN
  }

  /** Whether this is the given keyword or sign. */
  boolean is(String spelling) {
    return kind != PythonTokenKind.STRING && text.equals(spelling);
  }
}
