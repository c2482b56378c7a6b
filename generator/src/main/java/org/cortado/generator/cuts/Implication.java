package org.cortado.generator.cuts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cortado.generator.expression.Operator;
import org.cortado.generator.expression.Term;
import org.cortado.generator.expression.Term.Applied;
import org.cortado.generator.expression.Term.Constant;

/** Solves a condition for the terms in it: abs(mass - 91) < 10 confines the mass to 81..101. */
final class Implication {
  private Implication() {}

  /** Ranges that hold wherever the condition does. */
  static Map<Term, Range> of(Term condition, String cut) {
    Map<Term, Range> ranges = new LinkedHashMap<>();
    if (!(condition instanceof Applied applied)) {
      return ranges;
    }
    List<Term> operands = applied.operands();
    if (applied.operator() == Operator.AND) {
      operands.forEach(part -> of(part, cut).forEach((t, r) -> ranges.merge(t, r, Range::and)));
    } else if (applied.operator() == Operator.OR) {
      ranges.putAll(of(operands.get(0), cut));
      for (Term alternative : operands.subList(1, operands.size())) {
        Map<Term, Range> other = of(alternative, cut);
        ranges.keySet().retainAll(other.keySet());
        ranges.replaceAll((term, range) -> range.or(other.getOrDefault(term, Range.ALL)));
      }
    } else if (operands.get(0) instanceof Constant limit) {
      confine(operands.get(1), Range.above(limit.value(), cut), ranges);
    } else if (operands.get(1) instanceof Constant limit) {
      confine(operands.get(0), Range.below(limit.value(), cut), ranges);
    }
    return ranges;
  }

  private static void confine(Term term, Range range, Map<Term, Range> ranges) {
    ranges.merge(term, range, Range::and);
    if (!(term instanceof Applied applied) || applied.operands().size() > 2) {
      return;
    }
    Term first = applied.operands().get(0);
    Term last = applied.operands().get(applied.operands().size() - 1);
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
      Operator operator, Term x, double c, Range range, Map<Term, Range> ranges) {
    if (!Double.isFinite(c) || c == 0) {
      return;
    }
    Range signed = c > 0 ? range : range.negated();
    switch (operator) {
      case ADD -> confine(x, range.map(v -> v - c), ranges);
      case SUBTRACT -> confine(x, range.map(v -> v + c), ranges);
      case MULTIPLY -> confine(x, signed.map(v -> v / Math.abs(c)), ranges);
      case DIVIDE -> confine(x, signed.map(v -> v * Math.abs(c)), ranges);
      case POWER -> {
        if (c > 0 && (c % 2 == 0 || natural(x).low() >= 0)) {
          Range root = range.map(v -> Math.copySign(StrictMath.pow(Math.abs(v), 1 / c), v));
          confine(x, magnitude(x, root), ranges);
        }
      }
      default -> {}
    }
  }

  /** The range of x, given that of its absolute value. */
  private static Range magnitude(Term x, Range range) {
    return natural(x).low() >= 0 ? range : range.highEnd().and(range.highEnd().negated());
  }

  /** The values that a term has with no cuts at all. */
  static Range natural(Term term) {
    if (term instanceof Term.Quantity quantity) {
      return switch (quantity.observable()) {
        case ETA, RAPIDITY -> Range.ALL;
        case PHI -> Range.between(-Math.PI, Math.PI);
        case COS_THETA -> Range.between(-1, 1);
        case DELTA_PHI -> Range.between(0, Math.PI);
        default -> Range.POSITIVE;
      };
    }
    boolean absolute = term instanceof Applied applied && applied.operator() == Operator.ABS;
    return absolute || term instanceof Term.Ht ? Range.POSITIVE : Range.ALL;
  }
}
