package org.cortado.generator.run;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.store.StoredValues;
import org.cortado.pdf.Pdf;
import org.cortado.processes.ProcessException;

/**
 * The physics that a grid or checkpoint belongs to: the resolved card, and some values of the PDF,
 * since one name can stand for other tables on another machine.
 */
record PhysicsFingerprint(RunCard card, Pdf pdf) {
  private static final Pattern LINE = Pattern.compile("( *)(\\w++):(.*)");

  /** Allows for the two readers of a PDF set. */
  private static final double TOLERANCE = 1e-6;

  StoredValues save() {
    return new StoredValues()
        .put("version", Version.current())
        .put("card", card.toYaml())
        .putReals("pdf", pdfValues());
  }

  /** Refuses a file that was made for other physics. */
  void requireSamePhysics(StoredValues saved) {
    require(
        saved, key -> key.equals("events") || key.equals("seed") || key.startsWith("variations"));
  }

  /** Refuses a file that was made for other events. */
  void requireSameCard(StoredValues saved) {
    require(saved, key -> false);
  }

  private void require(StoredValues saved, Predicate<String> free) {
    String theirs = saved.text("card");
    Optional<String> difference = difference(theirs, free);
    if (difference.isPresent()) {
      difference = difference(inPresentSpelling(theirs), free);
    }
    if (difference.isPresent()) {
      throw saved.refusal("was made for another card: " + difference.get());
    }
    double[] here = pdfValues();
    double[] there = saved.reals("pdf", here.length);
    for (int i = 0; i < here.length; i++) {
      if (!(Math.abs(here[i] - there[i]) <= TOLERANCE * Math.abs(here[i]))) {
        throw saved.refusal(
            "was made with other values of the 'pdf' %s than the copy here has"
                .formatted(pdf.name()));
      }
    }
  }

  /** With the keys that later releases have added, at their defaults. */
  private static String inPresentSpelling(String yaml) {
    try {
      return RunCard.parse(yaml).toYaml();
    } catch (BadInputException | ProcessException unreadable) {
      return yaml;
    }
  }

  private Optional<String> difference(String yaml, Predicate<String> free) {
    Map<String, String> there = byKey(yaml);
    Map<String, String> here = byKey(card.toYaml());
    Set<String> keys = new LinkedHashSet<>(here.keySet());
    keys.addAll(there.keySet());
    for (String key : keys) {
      String old = there.getOrDefault(key, "not set");
      String now = here.getOrDefault(key, "not set");
      if (!free.test(key) && !old.equals(now)) {
        return Optional.of("'%s' is %s there, and %s here".formatted(key, old, now));
      }
    }
    return Optional.empty();
  }

  /** The values of a resolved card, as text of one line, by their dotted keys. */
  private static Map<String, String> byKey(String yaml) {
    Map<String, String> values = new LinkedHashMap<>();
    String section = "";
    for (String line : yaml.lines().toList()) {
      Matcher entry = LINE.matcher(line);
      if (!entry.matches()) {
        values.merge(section, line.strip().replaceFirst("^- ", ""), (a, b) -> a + "; " + b);
        continue;
      }
      boolean top = entry.group(1).isEmpty();
      section = top ? entry.group(2) : section;
      String key = top ? section : section + "." + entry.group(2);
      String value = entry.group(3).strip();
      if (value.startsWith("{") && (key.equals("model.mass") || key.equals("model.width"))) {
        for (String item : value.replaceAll("[{}]", "").split(", ", -1)) {
          int colon = item.indexOf(':');
          values.put(
              key + "." + item.substring(0, Math.max(0, colon)), item.substring(colon + 1).strip());
        }
      } else if (!value.isEmpty()) {
        values.put(key, value);
      }
    }
    return values;
  }

  private double[] pdfValues() {
    DoubleStream.Builder values = DoubleStream.builder();
    for (double scale : new double[] {20, 500}) {
      values.add(pdf.alphaS(scale));
      for (int parton : new int[] {21, 2, -1, 3}) {
        values.add(pdf.xf(parton, 1e-3, scale)).add(pdf.xf(parton, 0.1, scale));
      }
    }
    return values.build().toArray();
  }
}
