package org.cortado.lhe.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An event whose only markup is variation weights in their usual form. That is nearly every event,
 * and it is cut up here many times faster than by an XML parser.
 */
record PlainEvent(String rows, List<String> ids, List<String> values) {
  private static final String OPENING = "<event>";
  private static final String WEIGHT = "<wgt id=\"";

  /** Splits the text of an event, or returns null if it has other markup and needs JAXB. */
  static @Nullable PlainEvent of(String text) {
    int at = text.indexOf('<', 1);
    if (!text.startsWith(OPENING) || at < 0 || text.indexOf('&') >= 0) {
      return null;
    }
    PlainEvent event =
        new PlainEvent(text.substring(OPENING.length(), at), new ArrayList<>(), new ArrayList<>());
    if (text.startsWith("<rwgt>", at)) {
      at = skipSpace(text, at + "<rwgt>".length());
      while (text.startsWith(WEIGHT, at)) {
        int quote = text.indexOf('"', at + WEIGHT.length());
        int end = text.indexOf('<', at + 1);
        if (quote > end || !text.startsWith("\">", quote) || !text.startsWith("</wgt>", end)) {
          return null;
        }
        event.ids.add(text.substring(at + WEIGHT.length(), quote).strip());
        event.values.add(text.substring(quote + 2, end).strip());
        at = skipSpace(text, end + "</wgt>".length());
      }
      if (!text.startsWith("</rwgt>", at)) {
        return null;
      }
      at = skipSpace(text, at + "</rwgt>".length());
    }
    return text.startsWith("</event>", at) ? event : null;
  }

  private static int skipSpace(String text, int from) {
    int at = from;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
