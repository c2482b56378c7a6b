package org.cortado.generator.cuts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cortado.generator.expression.BoundTerm;
import org.cortado.generator.expression.BoundTerm.Applied;
import org.cortado.generator.expression.BoundTerm.Constant;
import org.cortado.generator.expression.Operator;

/** Solves a condition for the terms in it: abs(mass - 91) < 10 confines the mass to 81..101. */
final class Implication {
  private Implication() {}

  /** The range to which the condition confines each of its terms. */
  static Map<BoundTerm, AllowedRange> of(BoundTerm condition, String cut) {
    Map<BoundTerm, AllowedRange> ranges = new LinkedHashMap<>();
    if (!(condition instanceof Applied applied)) {
      return ranges;
    }
    List<BoundTerm> operands = applied.operands();
    if (applied.operator() == Operator.AND) {
      operands.forEach(
          part -> of(part, cut).forEach((t, r) -> ranges.merge(t, r, AllowedRange::and)));
    } else if (applied.operator() == Operator.OR) {
      ranges.putAll(of(operands.get(0), cut));
      for (BoundTerm alternative : operands.subList(1, operands.size())) {
        Map<BoundTerm, AllowedRange> other = of(alternative, cut);
        ranges.keySet().retainAll(other.keySet());
        ranges.replaceAll((term, range) -> range.or(other.getOrDefault(term, AllowedRange.ALL)));
      }
    } else if (operands.get(0) instanceof Constant limit) {
      confine(operands.get(1), AllowedRange.above(limit.value(), cut), ranges);
    } else if (operands.get(1) instanceof Constant limit) {
      confine(operands.get(0), AllowedRange.below(limit.value(), cut), ranges);
    }
    return ranges;
  }

  private static void confine(
      BoundTerm term, AllowedRange range, Map<BoundTerm, AllowedRange> ranges) {
    ranges.merge(term, range, AllowedRange::and);
    if (!(term instanceof Applied applied) || applied.operands().size() > 2) {
      return;
    }
    BoundTerm first = applied.operands().get(0);
    BoundTerm last = applied.operands().get(applied.operands().size() - 1);
    switch (applied.operator()) {
      case NEGATE -> confine(first, range.negated(), ranges);
      case ABS -> confine(first, magnitude(first, range), ranges);
      case SQRT -> confine(first, range.map(x -> x * Math.abs(x)), ranges);
      case LOG -> confine(first, range.map(StrictMath::exp), ranges);
      default -> {
        if (last instanceof Constant constant) {
          undo(applied.operator(), first, constant.value(), range, ranges);
        } else if (first instanceof Constant constant) {
          switch (applied.operator()) {
            case ADD, MULTIPLY -> undo(applied.operator(), last, constant.value(), range, ranges);
            case SUBTRACT ->
                undo(Operator.SUBTRACT, last, constant.value(), range.negated(), ranges);
            default -> {}
          }
        }
      }
    }
  }

  /** Confines x, given the range of "x operator c". */
  private static void undo(
      Operator operator,
      BoundTerm x,
      double c,
      AllowedRange range,
      Map<BoundTerm, AllowedRange> ranges) {
    if (!Double.isFinite(c) || c == 0) {
      return;
    }
    AllowedRange signed = c > 0 ? range : range.negated();
    switch (operator) {
      case ADD -> confine(x, range.map(v -> v - c), ranges);
      case SUBTRACT -> confine(x, range.map(v -> v + c), ranges);
      case MULTIPLY -> confine(x, signed.map(v -> v / Math.abs(c)), ranges);
      case DIVIDE -> confine(x, signed.map(v -> v * Math.abs(c)), ranges);
      case POWER -> {
        if (c > 0 && (c % 2 == 0 || natural(x).low() >= 0)) {
          AllowedRange root = range.map(v -> Math.copySign(StrictMath.pow(Math.abs(v), 1 / c), v));
          confine(x, magnitude(x, root), ranges);
        }
      }
      default -> {}
    }
  }

  /** The range of x, given the range of |x|. */
  private static AllowedRange magnitude(BoundTerm x, AllowedRange range) {
    return natural(x).low() >= 0 ? range : range.highEnd().and(range.highEnd().negated());
  }

  /** The values that a term has with no cuts at all. */
  static AllowedRange natural(BoundTerm term) {
    if (term instanceof BoundTerm.Quantity quantity) {
      return switch (quantity.observable()) {
        case ETA, RAPIDITY -> AllowedRange.ALL;
        case PHI -> AllowedRange.between(-Math.PI, Math.PI);
        case COS_THETA -> AllowedRange.between(-1, 1);
        case DELTA_PHI -> AllowedRange.between(0, Math.PI);
        default -> AllowedRange.POSITIVE;
      };
    }
    boolean absolute = term instanceof Applied applied && applied.operator() == Operator.ABS;
    return absolute || term instanceof BoundTerm.Ht ? AllowedRange.POSITIVE : AllowedRange.ALL;
  }
}
