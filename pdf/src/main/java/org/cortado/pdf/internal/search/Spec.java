package org.cortado.pdf.internal.search;

import org.cortado.pdf.PdfException;
import org.cortado.pdf.internal.builtin.Cteq6l1;

/**
 * A set and a member, as a user names them.
 *
 * @param set a name, a folder or an id
 * @param member the number after the last slash, or 0
 */
public record Spec(String set, int member) {
  public static Spec parse(String text) {
    String spec = text.strip();
    if (spec.isEmpty() || spec.indexOf('\0') >= 0) {
      throw new PdfException("Name a PDF set, such as cteq6l1, by name, id or folder.");
    }
    int slash = spec.lastIndexOf('/');
    if (slash > 0 && isNumber(spec.substring(slash + 1))) {
      return new Spec(spec.substring(0, slash), Integer.parseInt(spec.substring(slash + 1)));
    }
    if (spec.matches(".+/(-\\d+|\\d{10,})")) {
      throw new PdfException("'" + spec + "' names no member. Members are numbered from 0.");
    }
    return new Spec(spec, 0);
  }

  public boolean isBuiltIn() {
    return set.equals(Cteq6l1.NAME) || (isId() && Integer.parseInt(set) == Cteq6l1.ID);
  }

  boolean isId() {
    return isNumber(set);
  }

  boolean isFolder() {
    return set.contains("/") || set.equals(".") || set.equals("..");
  }

  private static boolean isNumber(String text) {
    return text.matches("\\d{1,9}");
  }
}
