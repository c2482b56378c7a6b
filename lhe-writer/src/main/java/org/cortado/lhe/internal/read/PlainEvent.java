package org.cortado.lhe.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cortado.lhe.internal.write.ScalesTag;
import org.jspecify.annotations.Nullable;

/**
 * An event whose only markup is clustering scales and variation weights in their usual form. That
 * is nearly every event, and it is cut up here many times faster than by an XML parser.
 */
record PlainEvent(String rows, Map<String, String> scales, List<String> ids, List<String> values) {
  private static final String OPENING = "<event>";
  private static final String WEIGHT = "<wgt id=\"";
  private static final Pattern SCALE =
      Pattern.compile(" (" + ScalesTag.NAME + "\\d++)=\"([-+.\\w]*+)\"");

  /** Splits the text of an event, or returns null if it has other markup and needs JAXB. */
  static @Nullable PlainEvent of(String text) {
    int at = text.indexOf('<', 1);
    if (!text.startsWith(OPENING) || at < 0 || text.indexOf('&') >= 0) {
      return null;
    }
    boolean hasScales = text.startsWith(ScalesTag.OPENING, at);
    PlainEvent event =
        new PlainEvent(
            text.substring(OPENING.length(), at),
            hasScales ? new LinkedHashMap<>() : Map.of(),
            new ArrayList<>(),
            new ArrayList<>());
    if (hasScales) {
      Matcher scale = SCALE.matcher(text);
      at += ScalesTag.OPENING.length();
      for (; scale.region(at, text.length()).lookingAt(); at = scale.end()) {
        if (event.scales.put(scale.group(1), scale.group(2)) != null) {
          return null;
        }
      }
      if (!text.startsWith(ScalesTag.CLOSING, at)) {
        return null;
      }
      at = skipSpace(text, at + ScalesTag.CLOSING.length());
    }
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
