package org.cortado.lhe.internal.xml;

import org.jspecify.annotations.Nullable;

/**
 * Puts free text into a form that survives both XML parsers and programs which read line by line.
 */
final class XmlText {
  /** Lines are broken here, since ThePEG reads only lines of under 1000 characters. */
  private static final int WIDTH = 900;

  private XmlText() {}

  /**
   * Escapes text to ASCII with no markup in it. A character that XML cannot hold becomes U+FFFD.
   */
  static String escape(String text, boolean inAttribute) {
    StringBuilder out = new StringBuilder();
    text.codePoints().forEach(c -> out.append(escape(c, inAttribute)));
    return out.toString();
  }

  private static String escape(int c, boolean inAttribute) {
    boolean legal =
        c == '\r' || (c >= ' ' && c < 0xD800) || (c >= 0xE000 && c < 0xFFFE) || c > 0xFFFF;
    return switch (c) {
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '&' -> "&amp;";
      case '"' -> inAttribute ? "&quot;" : "\"";
      case '\n', '\t' -> Character.toString(c);
      default -> c >= ' ' && c <= '~' ? Character.toString(c) : "&#" + (legal ? c : 0xFFFD) + ";";
    };
  }

  /** Puts text on lines of its own between two tags. A long line goes on after a backslash. */
  static String block(String text) {
    StringBuilder out = new StringBuilder("\n");
    for (String line : text.split("\n", -1)) {
      int width = 0;
      for (int c : line.codePoints().toArray()) {
        if (width > WIDTH) {
          out.append("\\\n");
          width = 0;
        }
        out.appendCodePoint(c);
        width += escape(c, false).length();
      }
      // A backslash of the text's own must not be taken for a continuation.
      out.append(line.endsWith("\\") ? "\\\n\n" : "\n");
    }
    return out.toString();
  }

  /** The inverse of {@link #block}. */
  static String unblock(@Nullable String block) {
    if (block == null) {
      return "";
    }
    String text = block.replace("\\\n", "");
    text = text.startsWith("\n") ? text.substring(1) : text;
    return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
  }

  /**
   * Checks text that shares its line with a tag, where Pythia takes a # for the start of a comment.
   */
  static String inline(String text) {
    if (!text.matches("[ -~&&[^#]]{0,80}")) {
      throw new IllegalArgumentException(
          "a name or description must be up to 80 ASCII characters other than #, but is: " + text);
    }
    return text;
  }
}
