package org.cortado.pdf.internal.format;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cortado.pdf.PdfException;

/**
 * LHAPDF's cascade of keys: a member's header overrides the set's .info file, which overrides
 * lhapdf.conf. Each value remembers its file, so that an error can name it. Immutable.
 */
public final class Metadata {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d+)?");

  /** The settings that LHAPDF ships in lhapdf.conf. */
  private static final Map<String, String> DEFAULTS =
      Map.ofEntries(
          Map.entry("Interpolator", "logcubic"),
          Map.entry("Extrapolator", "continuation"),
          Map.entry("ForcePositive", "0"),
          Map.entry("AlphaS_Type", "analytic"),
          Map.entry("MZ", "91.1876"),
          Map.entry("MDown", "0.005"),
          Map.entry("MUp", "0.002"),
          Map.entry("MStrange", "0.10"),
          Map.entry("MCharm", "1.29"),
          Map.entry("MBottom", "4.19"),
          Map.entry("MTop", "172.9"));

  private final Path infoFile;
  private final Map<String, SourcedValue> entries;

  private Metadata(Path infoFile, Map<String, SourcedValue> entries) {
    this.infoFile = infoFile;
    this.entries = entries;
  }

  /** The defaults for a set; a missing key is blamed on its .info file. */
  static Metadata defaults(Path infoFile) {
    return new Metadata(infoFile, Map.of()).with(DEFAULTS, infoFile);
  }

  /** Lays the keys of a file over these. A list is written "[a, b]". */
  Metadata with(Map<String, String> values, Path file) {
    Map<String, SourcedValue> merged = new LinkedHashMap<>(entries);
    values.forEach((key, value) -> merged.put(key, new SourcedValue(value.strip(), file)));
    return new Metadata(infoFile, merged);
  }

  public boolean has(String key) {
    return entries.containsKey(key);
  }

  public List<String> keys() {
    return List.copyOf(entries.keySet());
  }

  public String text(String key) {
    SourcedValue entry = entries.get(key);
    if (entry == null) {
      throw missing("the key " + key);
    }
    return entry.value();
  }

  String text(String key, String otherwise) {
    return has(key) ? text(key) : otherwise;
  }

  double number(String key) {
    return parse(key, text(key));
  }

  double positive(String key) {
    double value = number(key);
    if (!(value >= 1e-100 && value <= 1e100)) {
      throw wrong(key, "a positive number");
    }
    return value;
  }

  public int integer(String key, int least, int most) {
    double value = number(key);
    if (value != Math.rint(value) || value < least || value > most) {
      throw wrong(key, "a whole number from " + least + " to " + most);
    }
    return (int) value;
  }

  double[] numbers(String key) {
    String list = text(key).replaceAll("^\\[|]$", "");
    return Stream.of(list.split(",", -1)).mapToDouble(item -> parse(key, item.strip())).toArray();
  }

  <E extends Enum<E>> E choice(String key, Class<E> type) {
    for (E choice : type.getEnumConstants()) {
      if (choice.name().equalsIgnoreCase(text(key))) {
        return choice;
      }
    }
    throw wrong(
        key,
        Stream.of(type.getEnumConstants())
            .map(choice -> choice.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", ", "one of ", "")));
  }

  PdfException missing(String what) {
    return new PdfException(
        infoFile + " lacks " + what + ". Add it, or " + SetFiles.REINSTALL + ".");
  }

  PdfException wrong(String key, String expected) {
    SourcedValue entry = entries.getOrDefault(key, new SourcedValue("", infoFile));
    String value = entry.value();
    return new PdfException(
        "%s: %s must be %s, but is '%s'. Correct it, or %s."
            .formatted(
                entry.file(),
                key,
                expected,
                value.length() > 60 ? value.substring(0, 60) + "..." : value,
                SetFiles.REINSTALL));
  }

  private double parse(String key, String text) {
    if (!NUMBER.matcher(text).matches() || Double.isInfinite(Double.parseDouble(text))) {
      throw wrong(key, "numeric");
    }
    return Double.parseDouble(text);
  }

  private record SourcedValue(String value, Path file) {}
}
