package org.cortado.processes.ufo.formula;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ufo.python.PythonFault;
import org.cortado.processes.ufo.python.PythonNode;
import org.cortado.processes.ufo.python.PythonNode.PythonNodeKind;
import org.cortado.processes.ufo.tensor.TensorExpression;
import org.cortado.processes.ufo.tensor.TensorExpression.Tensor;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorNumber;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorPower;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorProduct;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorQuotient;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorSum;
import org.jspecify.annotations.Nullable;

/** Turns a structure's formula into a tensor expression that is sure to expand. */
public final class TensorEvaluator extends FormulaEvaluator<TensorExpression> {
  /** Where a structure stands, which decides the tensors that it may hold. */
  public enum StructureKind {
    COLOUR,
    LORENTZ,
    PROPAGATOR
  }

  /** Each tensor's arguments: i is an index, and n is the number of a leg. */
  private static final Map<String, String> LORENTZ =
      signatures(
          "P:in PSlash:iin Mass:n Width:n OverMass2:n Gamma:iii Gamma5:ii Sigma:iiii C:ii"
              + " Epsilon:iiii Metric:ii Identity:ii IdentityL:ii ProjM:ii ProjP:ii");

  private static final Map<String, String> COLOUR =
      signatures(
          "Identity:ii T:iii f:iii d:iii Epsilon:iii EpsilonBar:iii K6:iii K6Bar:iii T6:iii");

  /** Summed indices that are written as strings count down from here. */
  private static final int NAMED = -1_000_000;

  /** The steps that multiplying out may take, with room to spare below that method's own limit. */
  private static final double MAX_WORK = 4_000_000;

  private final Map<String, Supplier<PythonNode>> formFactors;
  private final Function<String, Complex> parameters;
  private final Map<String, Integer> namedIndices = new HashMap<>();
  private final Map<Tensor, Tensor> shared = new HashMap<>();
  private StructureKind kind = StructureKind.LORENTZ;
  private int legs;
  private int depth;

  public TensorEvaluator(
      Map<String, ModelFunction> functions,
      Map<String, Supplier<PythonNode>> formFactors,
      Function<String, Complex> parameters) {
    super(functions);
    this.formFactors = formFactors;
    this.parameters = parameters;
  }

  private static Map<String, String> signatures(String list) {
    Map<String, String> signatures = new HashMap<>();
    for (String entry : list.split(" ", -1)) {
      int colon = entry.indexOf(':');
      signatures.put(entry.substring(0, colon), entry.substring(colon + 1));
    }
    return Map.copyOf(signatures);
  }

  /** The structure of a vertex with so many legs, or of a propagator, which has two. */
  public TensorExpression structure(PythonNode formula, StructureKind place, int legCount) {
    kind = place;
    legs = legCount;
    depth = 0;
    namedIndices.clear();
    TensorExpression structure = evaluate(formula);
    requireClosed(outline(structure));
    return structure;
  }

  @Override
  @Nullable TensorExpression special(PythonNode call) {
    String name = call.child(0).text();
    String signature = (kind == StructureKind.COLOUR ? COLOUR : LORENTZ).get(name);
    if (signature == null) {
      return null;
    } else if (call.children().size() - 1 != signature.length()) {
      throw new PythonFault(name + " needs " + signature.length() + " arguments");
    }
    Integer[] indices = new Integer[signature.length()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = index(name, call.child(i + 1), signature.charAt(i) == 'n');
    }
    if (name.equals("PSlash")) {
      return product(
          List.of(
              new Tensor("Gamma", NAMED, indices[0], indices[1]),
              new Tensor("P", NAMED, indices[2])));
    }
    Tensor tensor = new Tensor(name.equals("IdentityL") ? "Metric" : name, indices);
    return shared.computeIfAbsent(tensor, first -> first);
  }

  private int index(String tensor, PythonNode node, boolean isLeg) {
    boolean propagator = kind == StructureKind.PROPAGATOR;
    if (isLeg && propagator && node.text().equals("id")) {
      return TensorExpression.OWN_LEG;
    } else if (!isLeg && node.kind() == PythonNodeKind.STRING) {
      return namedIndices.computeIfAbsent(node.text(), name -> NAMED - 1 - namedIndices.size());
    }
    int index = (int) node.number();
    if (node.kind() == PythonNodeKind.NUMBER && index == node.number() && index > NAMED) {
      // A spin-2 leg n has the indices 1000 + n and 2000 + n, and a propagator's end n also 50 + n.
      int leg = index;
      if (!isLeg && kind == StructureKind.LORENTZ && index < 3000) {
        leg = index % 1000;
      } else if (!isLeg && propagator && index > 50) {
        leg = index - 50;
      }
      if (index < 0 ? !isLeg : leg >= 1 && leg <= legs && !(isLeg && propagator)) {
        return index;
      }
    }
    throw new PythonFault(tensor + " has an index that belongs to no leg");
  }

  /** What is known of an expansion without making it: its open summed indices and its size. */
  private record TensorOutline(Set<Integer> open, double terms, double length, double work) {}

  private TensorOutline outline(TensorExpression expression) {
    spend(1);
    if (++depth > 400) {
      throw new PythonFault("its functions are nested too deeply");
    }
    TensorOutline outline = outlineOfParts(expression);
    depth--;
    if (outline.work() > MAX_WORK) {
      throw new PythonFault("it is beyond the limit of 4 million steps to multiply out");
    }
    return outline;
  }

  private TensorOutline outlineOfParts(TensorExpression expression) {
    if (expression instanceof Tensor tensor) {
      Set<Integer> open = new HashSet<>(4);
      for (Integer index : tensor.indices()) {
        if (index < 0 && !open.add(index)) {
          open.remove(index);
          if (Collections.frequency(tensor.indices(), index) > 2) {
            throw new PythonFault(tensor.name() + " has one index three times");
          }
        }
      }
      return new TensorOutline(open, 1, 1, 1);
    } else if (expression instanceof TensorNumber number) {
      if (!number.value().isFinite()) {
        throw new PythonFault("a factor is not finite");
      }
      return new TensorOutline(Set.of(), 1, 0, 1);
    } else if (expression instanceof TensorSum sum) {
      return outlineOfSum(sum.terms());
    } else if (expression instanceof TensorProduct product) {
      return outlineOfProduct(product.factors().stream().map(this::outline).toList());
    } else if (expression instanceof TensorQuotient quotient) {
      return outlineOfProduct(
          List.of(outline(quotient.numerator()), inverse(outline(quotient.denominator()))));
    }
    TensorPower power = (TensorPower) expression;
    TensorOutline repeated =
        outlineOfProduct(Collections.nCopies(Math.abs(power.exponent()), outline(power.base())));
    return power.exponent() < 0 ? inverse(repeated) : repeated;
  }

  private TensorOutline outlineOfSum(List<TensorExpression> terms) {
    TensorOutline sum = outline(terms.get(0));
    for (TensorExpression term : terms.subList(1, terms.size())) {
      TensorOutline next = outline(term);
      if (!next.open().equals(sum.open())) {
        throw new PythonFault("the terms of a sum do not have the same summed indices");
      }
      sum =
          new TensorOutline(
              sum.open(),
              sum.terms() + next.terms(),
              Math.max(sum.length(), next.length()),
              sum.work() + next.work() + 1);
    }
    return sum;
  }

  private TensorOutline outlineOfProduct(List<TensorOutline> factors) {
    Set<Integer> open = new HashSet<>();
    double terms = 1;
    double length = 0;
    double work = 1;
    for (TensorOutline factor : factors) {
      spend(factor.open().size());
      for (Integer index : factor.open()) {
        if (!open.add(index)) {
          open.remove(index);
        }
      }
      terms *= factor.terms();
      length += factor.length();
      work += factor.work() + terms * (1 + length);
    }
    return new TensorOutline(open, terms, length, work);
  }

  private static TensorOutline inverse(TensorOutline denominator) {
    requireClosed(denominator);
    return new TensorOutline(Set.of(), 1, 1, denominator.work() + 1);
  }

  private static void requireClosed(TensorOutline outline) {
    if (!outline.open().isEmpty()) {
      throw new PythonFault("a summed index has no partner");
    }
  }

  @Override
  TensorExpression constant(Complex value) {
    return new TensorNumber(value);
  }

  @Override
  @Nullable Complex asConstant(TensorExpression value) {
    return value instanceof TensorNumber number ? number.value() : null;
  }

  @Override
  TensorExpression variable(String name) {
    Supplier<PythonNode> formFactor = formFactors.get(name);
    return formFactor == null
        ? constant(parameters.apply(name))
        : evaluateWith(formFactor.get(), Map.of());
  }

  @Override
  TensorExpression sum(List<TensorExpression> terms) {
    return new TensorSum(terms);
  }

  @Override
  TensorExpression product(List<TensorExpression> factors) {
    return new TensorProduct(factors);
  }

  @Override
  TensorExpression quotient(TensorExpression numerator, TensorExpression denominator) {
    return new TensorQuotient(numerator, denominator);
  }

  @Override
  TensorExpression power(TensorExpression base, double exponent) {
    if (exponent != Math.rint(exponent) || Math.abs(exponent) > 32) {
      throw notConstant("a power that is not an integer up to 32");
    }
    return new TensorPower(base, (int) exponent);
  }

  @Override
  TensorExpression function(String name, TensorExpression argument) {
    // This throws for a function that is not known at all, such as a Fortran form factor.
    ComplexFunctions.call(name, List.of(Complex.I));
    throw notConstant("the function " + PythonFault.quoted(name));
  }

  @Override
  PythonFault notConstant(String operation) {
    return new PythonFault(operation + " is applied to momenta, which must enter rationally");
  }
}
