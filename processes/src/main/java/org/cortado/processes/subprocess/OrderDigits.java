package org.cortado.processes.subprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cortado.processes.ProcessException;
import org.cortado.processes.current.OrderBounds;
import org.cortado.processes.current.OrderBounds.DigitRange;
import org.cortado.processes.model.OrderCode;
import org.cortado.processes.syntax.OrderLimits;
import org.cortado.processes.syntax.OrderLimits.OrderRange;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoOrder;

/**
 * The order code of one process in a UFO model. It has a digit for the power of g_s, and for each
 * limit that can exclude a diagram of the vertices that are left. So currents are split no further
 * than the limits need.
 */
final class OrderDigits implements OrderCode {
  /** Which vertices a digit counts. */
  private enum DigitScope {
    /** Those of one part at a time. */
    PART,
    /** Those of the production, which stay counted for a limit on the square. */
    PRODUCTION,
    WHOLE
  }

  /** The excess of one order. That of a single vertex is cut off at {@code ceiling}. */
  private record OrderDigit(
      String name, DigitScope scope, OrderScale scale, int shift, int bits, int ceiling) {
    int of(int code) {
      return (code & bits) >> shift;
    }

    DigitRange range(OrderRange excesses) {
      return excesses.isEmpty()
          ? new DigitRange(bits, 0, -1)
          : new DigitRange(bits, excesses.least() << shift, excesses.most() << shift);
    }
  }

  private final UfoModel model;
  private final List<ProcessPart> parts;
  private final ProcessPart whole;
  private final Set<VertexOrders> admitted;
  private final Set<VertexOrders> refused;
  private final Map<String, OrderScale> scales = new HashMap<>();
  private final List<OrderDigit> digits = new ArrayList<>();
  private final OrderDigit strong;
  private int width;

  /**
   * Lays out the digits.
   *
   * @param parts all of the process, the production first if it is among them
   * @param chain the limits on all parts together
   */
  OrderDigits(
      UfoModel model, Set<VertexOrders> vertices, List<ProcessPart> parts, OrderLimits chain) {
    this.model = model;
    this.parts = parts;
    whole = ProcessPart.chain(chain, parts);
    admitted = new HashSet<>(vertices);
    // Without some vertices the least orders rise, which may exclude more.
    Set<VertexOrders> excluded;
    do {
      scales.clear();
      excluded =
          admitted.stream().filter(vertex -> !fitsSomePart(vertex)).collect(Collectors.toSet());
    } while (admitted.removeAll(excluded));
    refused = vertices.stream().filter(v -> !admitted.contains(v)).collect(Collectors.toSet());
    OrderScale power = OrderScale.ofStrongPower(admitted);
    strong = add("", DigitScope.WHOLE, power, power.possible(whole.size()).most());
    Set<String> names = new TreeSet<>();
    Stream.concat(parts.stream(), Stream.of(whole)).forEach(part -> names.addAll(limited(part)));
    names.forEach(this::addDigits);
    if (width >= Integer.SIZE) {
      throw new ProcessException(
          "The process limits too many orders at once (%s). Remove some limits, or restrict the model."
              .formatted(String.join(", ", names)));
    }
  }

  private boolean fitsSomePart(VertexOrders vertex) {
    return fits(vertex, whole) && parts.stream().anyMatch(part -> fits(vertex, part));
  }

  private boolean fits(VertexOrders vertex, ProcessPart part) {
    return vertex.size() <= part.size()
        && limited(part).stream()
            .allMatch(name -> scale(name).excess(vertex) <= allowed(name, part).most());
  }

  /** The orders that a part limits, or that the model caps. */
  private List<String> limited(ProcessPart part) {
    return Stream.of(
            part.limits().names(false).stream(),
            part.limits().names(true).stream(),
            model.orders().stream().filter(order -> order.cap().isPresent()).map(UfoOrder::name))
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  private OrderScale scale(String name) {
    return scales.computeIfAbsent(name, key -> OrderScale.of(name, model, admitted));
  }

  /** The excesses that a part's amplitudes may have. As in MadGraph, a cap holds for each part. */
  private OrderRange allowed(String name, ProcessPart part) {
    OrderLimits limits = part.limits();
    for (UfoOrder order : model.orders()) {
      if (order.cap().isPresent()
          && order.name().equals(name)
          && part.role() != ProcessPart.PartRole.CHAIN) {
        limits = limits.withAtMost(name, order.expansionOrder());
      }
    }
    OrderScale scale = scale(name);
    int ofSquare = scale.excesses(limits.range(name, true), 2 * part.size()).most();
    return scale.excesses(limits.range(name, false), part.size()).and(new OrderRange(0, ofSquare));
  }

  private boolean binds(String name, ProcessPart part) {
    return !allowed(name, part).equals(scale(name).possible(part.size()));
  }

  private static boolean squares(String name, ProcessPart part) {
    return part.limits().names(true).contains(name);
  }

  private void addDigits(String name) {
    boolean kept = squares(name, parts.get(0));
    if (kept) {
      add(name, DigitScope.PRODUCTION, scale(name), allowed(name, parts.get(0)).most());
    }
    parts.stream()
        .filter(part -> binds(name, part) && !(kept && part.isProduction()))
        .mapToInt(part -> allowed(name, part).most())
        .max()
        .ifPresent(most -> add(name, DigitScope.PART, scale(name), most));
    if (squares(name, whole) || binds(name, whole)) {
      add(name, DigitScope.WHOLE, scale(name), allowed(name, whole).most());
    }
  }

  /** A digit has room for two currents and a vertex, so that their sum can be judged. */
  private OrderDigit add(String name, DigitScope scope, OrderScale scale, int most) {
    int limit = Math.max(0, most);
    int ceiling = Math.min(limit + 1, admitted.stream().mapToInt(scale::excess).max().orElse(0));
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(2 * limit + ceiling);
    OrderDigit digit =
        new OrderDigit(name, scope, scale, width, ((1 << bits) - 1) << width, ceiling);
    digits.add(digit);
    width += bits;
    return digit;
  }

  @Override
  public OptionalInt of(Map<String, Integer> orders, int strongPower, int legs) {
    return of(new VertexOrders(orders, strongPower, legs));
  }

  OptionalInt of(VertexOrders vertex) {
    if (refused.contains(vertex) || vertex.size() > whole.size()) {
      return OptionalInt.empty();
    }
    int code = 0;
    for (OrderDigit digit : digits) {
      code += Math.max(0, Math.min(digit.ceiling, digit.scale.excess(vertex))) << digit.shift;
    }
    return OptionalInt.of(code);
  }

  @Override
  public int strongPower(int code, int legs) {
    return strong.scale.order(strong.of(code), legs - 2);
  }

  /** The limits of one of the parts. */
  OrderBounds bounds(ProcessPart part) {
    int counted = 0;
    int own = 0;
    List<DigitRange> ofPart = new ArrayList<>();
    List<DigitRange> ofWhole = new ArrayList<>();
    for (OrderDigit digit : digits) {
      own |= digit.scope == DigitScope.PART ? digit.bits : 0;
      if (digit.scope == DigitScope.WHOLE) {
        counted |= digit.bits;
        ofWhole.add(
            digit.range(
                digit.equals(strong)
                    ? digit.scale.possible(whole.size())
                    : allowed(digit.name, whole)));
      } else if (squares(digit.name, part)
          ? digit.scope == DigitScope.PRODUCTION
          : digit.scope == DigitScope.PART && binds(digit.name, part)) {
        counted |= digit.bits;
        ofPart.add(digit.range(allowed(digit.name, part)));
      }
    }
    return new OrderBounds(counted, own, ofPart, ofWhole);
  }

  /** Whether the limits on the square keep the product of two diagrams. */
  boolean keeps(int first, int second) {
    for (OrderDigit digit : digits) {
      ProcessPart part = digit.scope == DigitScope.WHOLE ? whole : parts.get(0);
      int order = digit.scale.order(digit.of(first) + digit.of(second), 2 * part.size());
      if (digit.scope != DigitScope.PART && !part.limits().range(digit.name, true).has(order)) {
        return false;
      }
    }
    return true;
  }
}
