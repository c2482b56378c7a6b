package org.cortado.processes.lorentz;

import static org.cortado.processes.lorentz.Tensors.metric;
import static org.cortado.processes.lorentz.Tensors.momentum;
import static org.cortado.processes.lorentz.Tensors.number;
import static org.cortado.processes.lorentz.Tensors.product;
import static org.cortado.processes.lorentz.Tensors.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cortado.processes.ufo.UfoPropagator;
import org.cortado.processes.ufo.tensor.TensorExpression;
import org.cortado.processes.ufo.tensor.TensorExpression.Tensor;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorPower;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorProduct;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorQuotient;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorSum;

/** Propagators as structures of two legs. A particle goes from the first leg to the second. */
public final class PropagatorStructures {
  private PropagatorStructures() {}

  /**
   * The numerator for spin 2: that of Fierz and Pauli, or without a mass that of de Donder's gauge
   * (van Dam and Veltman, Nucl. Phys. B22 (1970) 397).
   */
  public static LorentzStructure spinTwo(double mass) {
    TensorExpression exchange = product(transverse(1001, 1002, mass), transverse(2001, 2002, mass));
    TensorExpression traces = product(transverse(1001, 2001, mass), transverse(1002, 2002, mass));
    return new LorentzStructure(
        "the propagator for spin 2",
        List.of(LegKind.SPIN_TWO, LegKind.SPIN_TWO),
        sum(exchange, product(number(mass == 0 ? -1.0 / 2 : -1.0 / 3), traces)));
  }

  private static TensorExpression transverse(int mu, int nu, double mass) {
    return mass == 0
        ? metric(mu, nu)
        : sum(
            metric(mu, nu), product(number(-1 / (mass * mass)), momentum(mu, 2), momentum(nu, 2)));
  }

  /** The contraction of two symmetric tensors. */
  public static LorentzStructure spinTwoClosure() {
    return new LorentzStructure(
        "the closure for spin 2",
        List.of(LegKind.SPIN_TWO, LegKind.SPIN_TWO),
        product(metric(1001, 1002), metric(2001, 2002)));
  }

  /** A propagator that a model writes out, without its factor i. The mass has its sign. */
  public static LorentzStructure custom(
      UfoPropagator propagator, LegKind kind, double mass, double width) {
    return new LorentzStructure(
        "the propagator " + propagator.name(),
        List.of(kind, kind),
        replaced(
            new TensorQuotient(propagator.numerator(), propagator.denominator()),
            tensor ->
                switch (tensor.name()) {
                  case "Mass" -> number(mass);
                  case "OverMass2" -> number(mass == 0 ? 0 : 1 / (mass * mass));
                  case "Width" -> number(width);
                  default -> onLegs(tensor, kind);
                }));
  }

  /** The end 1 of a model's propagator is a row of the matrix, and so the second leg. */
  private static Tensor onLegs(Tensor tensor, LegKind kind) {
    boolean momentum = tensor.name().equals("P") || tensor.name().equals("PSlash");
    int offset = kind == LegKind.SPIN_TWO ? 1000 : 0;
    List<Integer> indices = new ArrayList<>();
    for (int index : tensor.indices()) {
      indices.add(
          momentum && indices.size() == tensor.indices().size() - 1
              ? 2
              : switch (index) {
                case 1, 2 -> offset + 3 - index;
                case 51, 52 -> 2053 - index;
                default -> index;
              });
    }
    return new Tensor(tensor.name(), indices);
  }

  private static TensorExpression replaced(
      TensorExpression expression, Function<Tensor, TensorExpression> rule) {
    if (expression instanceof Tensor tensor) {
      return rule.apply(tensor);
    } else if (expression instanceof TensorSum sum) {
      return new TensorSum(sum.terms().stream().map(term -> replaced(term, rule)).toList());
    } else if (expression instanceof TensorProduct product) {
      return new TensorProduct(product.factors().stream().map(f -> replaced(f, rule)).toList());
    } else if (expression instanceof TensorQuotient quotient) {
      return new TensorQuotient(
          replaced(quotient.numerator(), rule), replaced(quotient.denominator(), rule));
    } else if (expression instanceof TensorPower power) {
      return new TensorPower(replaced(power.base(), rule), power.exponent());
    }
    return expression;
  }
}
