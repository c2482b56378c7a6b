package org.cortado.processes.syntax;

/** Cleans text that was pasted from a document. */
public final class Typography {
  private Typography() {}

  /** Replaces a word processor's spaces, quotes, dashes and signs by their ASCII forms. */
  public static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\u2018', '\u2019', '\u201a' -> plain.append('\'');
        case '\u201c', '\u201d', '\u201e' -> plain.append('"');
        case '\u2010', '\u2011', '\u2012', '\u2013', '\u2014', '\u2212', '\u207b' ->
            plain.append('-');
        case '\u207a' -> plain.append('+');
        case '\u02dc', '\u223c' -> plain.append('~');
        case '\u2192', '\u27f6' -> plain.append('>');
        case '\u2264' -> plain.append("<=");
        case '\u2265' -> plain.append(">=");
        default -> {
          if (c >= '\uff01' && c <= '\uff5e') {
            // The full-width forms of East Asian keyboards are in the order of ASCII.
            plain.append((char) (c - '\uff01' + '!'));
          } else if (Character.getType(c) != Character.FORMAT) {
            // Format characters, such as a byte-order mark, are invisible and are dropped.
            plain.append(Character.getType(c) == Character.SPACE_SEPARATOR ? ' ' : c);
          }
        }
      }
    }
    return plain.toString();
  }
}
