package org.cortado.processes.syntax;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cortado.processes.ProcessException;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoOrder;

/** The names of the orders that a process may limit. */
final class OrderNames {
  static final OrderNames STANDARD = new OrderNames(List.of(), true);

  private static final String REST = "(\\^2)?\\s*([<>=]?=|[<>])\\s*(\\d{1,9})";

  /** The model's spelling of each name in lower case. */
  private final Map<String, String> spellings = new LinkedHashMap<>();

  private final Pattern limit;

  /** Every model has QCD and QED, though no vertex may carry them. */
  private OrderNames(List<String> own, boolean builtIn) {
    Stream.concat(own.stream(), Stream.of("QCD", "QED", OrderLimits.WEIGHTED))
        .forEach(name -> spellings.putIfAbsent(name.toLowerCase(Locale.ROOT), name));
    spellings.putIfAbsent("ew", builtIn ? "EW" : spellings.getOrDefault("qed", "QED"));
    String known = spellings.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|"));
    // Any other name before a relation that is no arrow is a mistaken order, and not a particle.
    String other = builtIn ? "" : "|\\b[a-z]\\w*(?=(?:\\^2)?\\s*(?:[<=]|>=))";
    limit = Pattern.compile("(" + known + other + ")" + REST);
  }

  static OrderNames of(UfoModel model) {
    return new OrderNames(model.orders().stream().map(UfoOrder::name).toList(), false);
  }

  /** This matches one limit in lower case. */
  Pattern pattern() {
    return limit;
  }

  Optional<OrderLimits.OrderLimit> read(String token) {
    Matcher parts = limit.matcher(token);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String name = spellings.get(parts.group(1));
    if (name == null) {
      throw new ProcessException(
          "no vertex of the model, with its restriction, has the order %s; its orders are %s"
              .formatted(
                  parts.group(1).toUpperCase(Locale.ROOT),
                  String.join(", ", new LinkedHashSet<>(spellings.values()))));
    }
    return Optional.of(
        new OrderLimits.OrderLimit(
            name, parts.group(2) != null, parts.group(3), Integer.parseInt(parts.group(4))));
  }
}
