package org.cortado.processes.ufo.python;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cortado.processes.ufo.python.PythonToken.PythonTokenKind;

/** Cuts Python 2 or 3, with \n for line ends, into logical lines of tokens. */
final class PythonLexer {
  private static final int MAX_TOKENS = 1_000_000;
  private static final Set<String> PREFIXES = Set.of("r", "u", "b", "ur", "br", "rb");
  private static final PythonToken[] SIGNS = new PythonToken[128];

  static {
    for (char c = 0; c < SIGNS.length; c++) {
      SIGNS[c] = new PythonToken(PythonTokenKind.SIGN, String.valueOf(c));
    }
  }

  private final String text;
  private int position;
  private int line = 1;
  private int firstLine = 1;
  private int indent;

  PythonLexer(String text) {
    this.text = text;
  }

  /** The number of the line on which the last logical line began. */
  int line() {
    return firstLine;
  }

  int indent() {
    return indent;
  }

  /** The next logical line, which is empty only at the end of the text. */
  List<PythonToken> next() {
    List<PythonToken> tokens = new ArrayList<>();
    int brackets = 0;
    int column = 0;
    while (position < text.length()) {
      char c = text.charAt(position);
      if (c == '\n') {
        position++;
        line++;
        column = 0;
        if (brackets <= 0 && !tokens.isEmpty()) {
          break;
        }
      } else if (c == '#') {
        int end = text.indexOf('\n', position);
        position = end < 0 ? text.length() : end;
      } else if (c == '\\' && at(1) == '\n') {
        position += 2;
        line++;
      } else if (c <= ' ' || c == '\u00a0') {
        column = c == '\t' ? column / 8 * 8 + 8 : column + 1;
        position++;
      } else {
        if (tokens.isEmpty()) {
          firstLine = line;
          indent = column;
        }
        brackets += c == '(' || c == '[' || c == '{' ? 1 : 0;
        brackets -= c == ')' || c == ']' || c == '}' ? 1 : 0;
        tokens.add(token(c));
        if (tokens.size() > MAX_TOKENS) {
          throw new PythonFault("a statement or formula is beyond the limit of a million tokens");
        }
      }
    }
    if (brackets > 0) {
      throw new PythonFault("a bracket is never closed");
    }
    return tokens;
  }

  private PythonToken token(char c) {
    int start = position;
    if (c == '\'' || c == '"') {
      return string(false);
    } else if (isDigit(c) || (c == '.' && isDigit(at(1)))) {
      while (isWordPart(at(0)) || at(0) == '.' || isExponentSign()) {
        position++;
      }
      return new PythonToken(PythonTokenKind.NUMBER, text.substring(start, position));
    } else if (isWordPart(c)) {
      while (isWordPart(at(0))) {
        position++;
      }
      String word = text.substring(start, position);
      if ((at(0) == '\'' || at(0) == '"') && PREFIXES.contains(word.toLowerCase(Locale.ROOT))) {
        return string(word.contains("r") || word.contains("R"));
      }
      return new PythonToken(PythonTokenKind.WORD, word);
    }
    boolean pair =
        (at(1) == '=' && "=!<>+-*/".indexOf(c) >= 0)
            || (at(1) == c && (c == '*' || c == '/'))
            || (c == '<' && at(1) == '>');
    position += pair ? 2 : 1;
    return pair ? new PythonToken(PythonTokenKind.SIGN, text.substring(start, position)) : SIGNS[c];
  }

  private PythonToken string(boolean raw) {
    char quote = at(0);
    int quotes = at(1) == quote && at(2) == quote ? 3 : 1;
    position += quotes;
    int start = position;
    boolean continued = false;
    while (at(0) != quote || (quotes == 3 && (at(1) != quote || at(2) != quote))) {
      if (position >= text.length() || (at(0) == '\n' && quotes == 1)) {
        throw new PythonFault("a string is never closed");
      }
      if (at(0) == '\\') {
        position++;
        continued = true;
      }
      line += at(0) == '\n' ? 1 : 0;
      position++;
    }
    String content = text.substring(start, position);
    position += quotes;
    if (continued && !raw) {
      // Other escapes occur only in TeX names, which are not used.
      content = content.replace("\\\n", "").replace("\\'", "'").replace("\\\"", "\"");
    }
    return new PythonToken(PythonTokenKind.STRING, content);
  }

  private boolean isExponentSign() {
    return (at(0) == '+' || at(0) == '-') && (at(-1) == 'e' || at(-1) == 'E');
  }

  private char at(int offset) {
    return position + offset < text.length() ? text.charAt(position + offset) : 0;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isWordPart(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || isDigit(c)
        || c == '_'
        || (c >= 128 && c != '\u00a0');
  }
}
