package org.cortado.processes.syntax;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Limits on the powers of the couplings, such as {@code QED=4 QCD=0}, which mean what they do in
 * MadGraph. Its {@code =} means at most, and a coupling that is not named is free.
 */
public record OrderLimits(List<OrderLimit> limits) {
  public static final OrderLimits NONE = new OrderLimits(List.of());

  /** The sum of all orders, each times its place in the model's hierarchy. */
  public static final String WEIGHTED = "WEIGHTED";

  private static final int UNLIMITED = 1_000_000_000;

  /** The values that an order may have. */
  public record OrderRange(int least, int most) {
    public static final OrderRange ANY = new OrderRange(-UNLIMITED, UNLIMITED);

    public boolean has(int order) {
      return least <= order && order <= most;
    }

    public boolean isEmpty() {
      return least > most;
    }

    public OrderRange and(OrderRange other) {
      return new OrderRange(Math.max(least, other.least), Math.min(most, other.most));
    }
  }

  /** One limit, on the amplitude or, if {@code squared}, on the terms of its square. */
  record OrderLimit(String coupling, boolean squared, String relation, int value) {
    OrderRange range() {
      return switch (relation) {
        case "==" -> new OrderRange(value, value);
        case ">" -> new OrderRange(value + 1, UNLIMITED);
        case ">=" -> new OrderRange(value, UNLIMITED);
        case "<" -> new OrderRange(-UNLIMITED, value - 1);
        default -> new OrderRange(-UNLIMITED, value);
      };
    }

    boolean admits(int weak, int strong) {
      return range()
          .has(
              switch (coupling) {
                case "QCD" -> strong;
                case WEIGHTED -> strong + 2 * weak;
                default -> weak;
              });
    }
  }

  public OrderLimits {
    limits = List.copyOf(limits);
  }

  public boolean isEmpty() {
    return limits.isEmpty();
  }

  /** These limits, and an upper one on an order of the amplitude. */
  public OrderLimits withAtMost(String order, int most) {
    return new OrderLimits(
        Stream.concat(limits.stream(), Stream.of(new OrderLimit(order, false, "<=", most)))
            .toList());
  }

  /** The orders that are limited, in the amplitude or in its square. */
  public List<String> names(boolean squared) {
    return limits.stream()
        .filter(limit -> limit.squared == squared)
        .map(OrderLimit::coupling)
        .distinct()
        .toList();
  }

  /** What the limits leave of an order, in the amplitude or in its square. */
  public OrderRange range(String order, boolean squared) {
    return limits.stream()
        .filter(limit -> limit.squared == squared && limit.coupling.equals(order))
        .map(OrderLimit::range)
        .reduce(OrderRange.ANY, OrderRange::and);
  }

  /** Whether no amplitude, or no term of a square, can meet both these limits and the others. */
  public boolean excludes(OrderLimits others) {
    return Stream.concat(limits.stream(), others.limits.stream())
        .map(OrderLimit::coupling)
        .anyMatch(
            order ->
                range(order, false).and(others.range(order, false)).isEmpty()
                    || ofSquare(order).and(others.ofSquare(order)).isEmpty());
  }

  /**
   * What the limits on the square and on the amplitude together leave of an order in the square.
   */
  private OrderRange ofSquare(String order) {
    OrderRange own = range(order, false);
    return range(order, true).and(new OrderRange(2 * own.least(), 2 * own.most()));
  }

  /**
   * Whether an amplitude of the built-in model, with this power of e among so many couplings, meets
   * the limits on amplitudes.
   */
  public boolean admits(int weak, int couplings) {
    return admits(false, weak, couplings - weak);
  }

  private boolean admits(boolean squared, int weak, int strong) {
    return limits.stream()
        .allMatch(limit -> limit.squared != squared || limit.admits(weak, strong));
  }

  /**
   * Whether the product of two such amplitudes, with these powers of e together, meets the limits
   * on squares.
   */
  public boolean keeps(int weak, int couplings) {
    return admits(true, weak, 2 * couplings - weak);
  }

  /** The limits in MadGraph's spelling, each after a space. */
  public String text() {
    return limits.stream()
        .map(
            limit ->
                " " + limit.coupling + (limit.squared ? "^2" : "") + limit.relation + limit.value)
        .collect(Collectors.joining());
  }
}
