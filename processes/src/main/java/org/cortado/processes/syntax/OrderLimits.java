package org.cortado.processes.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Limits on the powers of the couplings, such as {@code QED=4 QCD=0}, which mean what they do in
 * MadGraph. Its {@code =} means at most, and a coupling that is not named is free.
 */
public record OrderLimits(List<OrderLimit> limits) {
  public static final OrderLimits NONE = new OrderLimits(List.of());

  /** This matches one limit in lower case. */
  static final Pattern PATTERN =
      Pattern.compile("(qed|qcd|ew|weighted)(\\^2)?\\s*([<>=]?=|[<>])\\s*(\\d{1,9})");

  /** One limit, on the amplitude or, if {@code squared}, on the terms of its square. */
  record OrderLimit(String coupling, boolean squared, String relation, int value) {
    static Optional<OrderLimit> read(String token) {
      Matcher parts = PATTERN.matcher(token);
      return parts.matches()
          ? Optional.of(
              new OrderLimit(
                  parts.group(1),
                  parts.group(2) != null,
                  parts.group(3),
                  Integer.parseInt(parts.group(4))))
          : Optional.empty();
    }

    boolean admits(int weak, int strong) {
      int order =
          switch (coupling) {
            case "qcd" -> strong;
            case "weighted" -> strong + 2 * weak;
            default -> weak;
          };
      return switch (relation) {
        case "==" -> order == value;
        case ">" -> order > value;
        case ">=" -> order >= value;
        case "<" -> order < value;
        default -> order <= value;
      };
    }
  }

  public OrderLimits {
    limits = List.copyOf(limits);
  }

  public boolean isEmpty() {
    return limits.isEmpty();
  }

  /**
   * Whether an amplitude with this power of e among so many couplings meets the limits on
   * amplitudes.
   */
  public boolean admits(int weak, int couplings) {
    return admits(false, weak, couplings - weak);
  }

  private boolean admits(boolean squared, int weak, int strong) {
    return limits.stream()
        .allMatch(limit -> limit.squared != squared || limit.admits(weak, strong));
  }

  /**
   * Whether the product of two amplitudes, with these powers of e together, meets the limits on
   * squares.
   */
  public boolean keeps(int weak, int couplings) {
    return admits(true, weak, 2 * couplings - weak);
  }

  /** The limits in MadGraph's spelling, each after a space. */
  public String text() {
    return limits.stream()
        .map(
            limit ->
                " "
                    + limit.coupling.toUpperCase(Locale.ROOT)
                    + (limit.squared ? "^2" : "")
                    + limit.relation
                    + limit.value)
        .collect(Collectors.joining());
  }
}
