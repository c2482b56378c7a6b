package org.cortado.generator.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads {@code 90}, {@code 30s}, {@code 10m}, {@code 1h30m} or {@code 01:30:00}. */
final class Durations implements ITypeConverter<Duration> {
  private static final Pattern PART =
      Pattern.compile("\\G(\\d{1,7}(?:\\.\\d+)?) *(s|min|m|h|d|$) *");
  private static final Map<String, Integer> SECONDS =
      Map.of("", 1, "s", 1, "m", 60, "min", 60, "h", 3600, "d", 86_400);

  @Override
  public Duration convert(String typed) {
    String text =
        typed.strip().toLowerCase(Locale.ROOT).replaceFirst("^(\\d+):(\\d+):(\\d+)$", "$1h$2m$3s");
    Matcher part = PART.matcher(text);
    double seconds = 0;
    int end = 0;
    // In "1h30" the last number has no clear unit.
    while (part.find() && (end == 0 || !part.group(2).isEmpty())) {
      seconds += Double.parseDouble(part.group(1)) * SECONDS.getOrDefault(part.group(2), 0);
      end = part.end();
    }
    if (end < text.length() || seconds < 0.001 || seconds > 1e9) {
      throw new TypeConversionException("'" + typed + "' is not a time such as 30s, 10m or 1h30m");
    }
    return Duration.ofMillis(Math.round(1000 * seconds));
  }
}
