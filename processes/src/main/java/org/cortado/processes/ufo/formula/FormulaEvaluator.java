package org.cortado.processes.ufo.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ProcessException;
import org.cortado.processes.ufo.python.PythonFault;
import org.cortado.processes.ufo.python.PythonNode;
import org.cortado.processes.ufo.python.PythonNode.PythonNodeKind;
import org.jspecify.annotations.Nullable;

/**
 * Walks a formula. Arithmetic on constants is done here, and a subclass says what becomes of
 * anything else. An evaluator belongs to one thread, and throws {@link PythonFault}.
 *
 * @param <T> the kind of value
 */
public abstract class FormulaEvaluator<T> {
  private static final int MAX_DEPTH = 400;
  private static final long MAX_STEPS = 30_000_000;
  private static final Set<String> LIBRARIES = Set.of("cmath", "math");
  private static final Complex MINUS_ONE = ComplexFunctions.real(-1);

  private final Map<String, ModelFunction> functions;
  private Map<String, T> arguments = Map.of();
  private int depth;
  private long steps;

  FormulaEvaluator(Map<String, ModelFunction> functions) {
    this.functions = functions;
  }

  abstract T constant(Complex value);

  /** The value as a number, or null if it is none. */
  abstract @Nullable Complex asConstant(T value);

  abstract T variable(String name);

  abstract T sum(List<T> terms);

  abstract T product(List<T> factors);

  abstract T quotient(T numerator, T denominator);

  abstract T power(T base, double exponent);

  /** A library function of one argument that is not constant. */
  abstract T function(String name, T argument);

  /** The fault for an operation that only constants allow. */
  abstract PythonFault notConstant(String operation);

  /** A call whose arguments are not values, or null if this is an ordinary one. */
  @Nullable T special(PythonNode call) {
    return null;
  }

  /** The value of a formula. */
  public final T evaluate(PythonNode node) {
    spend(1);
    try {
      if (++depth > MAX_DEPTH) {
        throw new PythonFault("its functions are nested too deeply");
      }
      return visit(node);
    } finally {
      depth--;
    }
  }

  final void spend(long work) {
    steps += work;
    if (steps > MAX_STEPS) {
      throw new ProcessException("The model's formulas are beyond the limit of 30 million steps.");
    }
  }

  private T visit(PythonNode node) {
    return switch (node.kind()) {
      case NUMBER -> constant(ComplexFunctions.real(node.number()));
      case IMAGINARY -> constant(Complex.ofCartesian(0, node.number()));
      case NAME -> name(node.text());
      case ATTRIBUTE -> attribute(node);
      case CALL -> call(node);
      case SUM -> add(node.children());
      case NEGATION -> negate(evaluate(node.child(0)));
      case PRODUCT -> multiply(node.children());
      case POWER -> raise(evaluate(node.child(0)), evaluate(node.child(1)));
      case COMPARISON -> truth(compare(node));
      case NOT -> truth(!holds(evaluate(node.child(0))));
      case AND, OR -> logic(node);
      case CONDITIONAL -> evaluate(node.child(holds(evaluate(node.child(0))) ? 1 : 2));
      default -> throw new PythonFault("it holds a string, list or keyword in place of a number");
    };
  }

  private T name(String name) {
    T argument = arguments.get(name);
    if (argument != null) {
      return argument;
    }
    return name.equals("True") || name.equals("False")
        ? truth(name.equals("True"))
        : variable(name);
  }

  private T attribute(PythonNode node) {
    if (!isLibrary(node.child(0))) {
      return library(node.text(), List.of(evaluate(node.child(0))));
    }
    return switch (node.text()) {
      case "pi" -> constant(ComplexFunctions.real(Math.PI));
      case "e" -> constant(ComplexFunctions.real(Math.E));
      default -> throw new PythonFault(PythonFault.quoted(node.text()) + " is no known constant");
    };
  }

  private static boolean isLibrary(PythonNode node) {
    return node.kind() == PythonNodeKind.NAME && LIBRARIES.contains(node.text());
  }

  private T call(PythonNode node) {
    PythonNode callee = node.child(0);
    boolean plain = callee.kind() == PythonNodeKind.NAME;
    T special = plain ? special(node) : null;
    if (special != null) {
      return special;
    }
    String name = callee.text();
    // Only the chosen branch of these two is evaluated, so that the other may divide by zero.
    if (node.children().size() == 4 && (name.equals("cond") || name.equals("theta_function"))) {
      boolean holds = holds(evaluate(node.child(1)));
      return evaluate(node.child(holds == name.equals("cond") ? 3 : 2));
    }
    List<T> values = new ArrayList<>();
    if (callee.kind() == PythonNodeKind.ATTRIBUTE && !isLibrary(callee.child(0))) {
      values.add(evaluate(callee.child(0)));
    }
    for (int i = 1; i < node.children().size(); i++) {
      values.add(evaluate(node.child(i)));
    }
    ModelFunction function = plain ? functions.get(name) : null;
    if (function == null) {
      return library(name, values);
    } else if (function.arguments().size() != values.size()) {
      throw new PythonFault(PythonFault.quoted(name) + " gets the wrong number of arguments");
    }
    Map<String, T> bound = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      bound.put(function.arguments().get(i), values.get(i));
    }
    return evaluateWith(function.body().get(), bound);
  }

  /** Evaluates a formula that sees these arguments, and not those of its caller. */
  final T evaluateWith(PythonNode formula, Map<String, T> bound) {
    Map<String, T> outer = arguments;
    arguments = bound;
    try {
      return evaluate(formula);
    } finally {
      arguments = outer;
    }
  }

  private T library(String name, List<T> values) {
    List<Complex> numbers = new ArrayList<>(values.size());
    for (T value : values) {
      Complex number = asConstant(value);
      if (number != null) {
        numbers.add(number);
      }
    }
    if (numbers.size() == values.size()) {
      return constant(ComplexFunctions.call(name, numbers));
    } else if (values.size() == 2 && name.equals("complex")) {
      return sum(List.of(values.get(0), product(List.of(constant(Complex.I), values.get(1)))));
    } else if (values.size() == 2 && name.equals("pow")) {
      return raise(values.get(0), values.get(1));
    } else if (values.size() != 1) {
      throw notConstant("the function " + PythonFault.quoted(name));
    }
    return function(name, values.get(0));
  }

  private T add(List<PythonNode> nodes) {
    Complex number = Complex.ZERO;
    List<T> terms = new ArrayList<>();
    for (PythonNode node : nodes) {
      T term = evaluate(node);
      Complex value = asConstant(term);
      if (value == null) {
        terms.add(term);
      } else {
        number = number.add(value);
      }
    }
    if (terms.isEmpty()) {
      return constant(number);
    } else if (!ComplexFunctions.isZero(number)) {
      terms.add(constant(number));
    }
    return terms.size() == 1 ? terms.get(0) : sum(terms);
  }

  private T negate(T value) {
    Complex number = asConstant(value);
    return number != null
        ? constant(number.negate())
        : product(List.of(constant(MINUS_ONE), value));
  }

  private T multiply(List<PythonNode> nodes) {
    Complex number = Complex.ONE;
    List<T> factors = new ArrayList<>();
    List<T> divisors = new ArrayList<>();
    for (PythonNode node : nodes) {
      boolean divides = node.kind() == PythonNodeKind.DIVISOR;
      T factor = evaluate(divides ? node.child(0) : node);
      Complex value = asConstant(factor);
      if (value == null) {
        (divides ? divisors : factors).add(factor);
      } else {
        number = divides ? ComplexFunctions.divide(number, value) : number.multiply(value);
      }
    }
    if (factors.isEmpty() && divisors.isEmpty()) {
      return constant(number);
    } else if (factors.isEmpty() || number.real() != 1 || number.imag() != 0) {
      factors.add(0, constant(number));
    }
    T result = factors.size() == 1 ? factors.get(0) : product(factors);
    return divisors.isEmpty()
        ? result
        : quotient(result, divisors.size() == 1 ? divisors.get(0) : product(divisors));
  }

  private T raise(T base, T exponent) {
    Complex number = asConstant(base);
    Complex power = required(exponent, "an exponent");
    if (number != null) {
      return constant(ComplexFunctions.power(number, power));
    } else if (power.imag() != 0) {
      throw notConstant("a complex power");
    }
    return power.real() == 0 ? constant(Complex.ONE) : power(base, power.real());
  }

  private boolean compare(PythonNode node) {
    Complex left = required(evaluate(node.child(0)), "a comparison");
    Complex right = required(evaluate(node.child(1)), "a comparison");
    return Set.of("==", "!=", "<>").contains(node.text())
        ? PythonNode.holds(left.subtract(right).abs(), node.text(), 0)
        : PythonNode.holds(left.real(), node.text(), right.real());
  }

  private T logic(PythonNode node) {
    T value = evaluate(node.child(0));
    boolean or = node.kind() == PythonNodeKind.OR;
    for (int i = 1; i < node.children().size() && holds(value) != or; i++) {
      value = evaluate(node.child(i));
    }
    return value;
  }

  private boolean holds(T condition) {
    return !ComplexFunctions.isZero(required(condition, "a condition"));
  }

  private T truth(boolean holds) {
    return constant(holds ? Complex.ONE : Complex.ZERO);
  }

  private Complex required(T value, String operation) {
    Complex number = asConstant(value);
    if (number == null) {
      throw notConstant(operation);
    }
    return number;
  }
}
