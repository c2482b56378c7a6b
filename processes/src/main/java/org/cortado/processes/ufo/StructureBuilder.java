package org.cortado.processes.ufo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ufo.formula.TensorEvaluator;
import org.cortado.processes.ufo.formula.TensorEvaluator.StructureKind;
import org.cortado.processes.ufo.python.PythonDeclaration;
import org.cortado.processes.ufo.python.PythonFault;
import org.cortado.processes.ufo.tensor.TensorExpression;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorNumber;

/** Makes the colour and Lorentz structures and the propagators of one parameter point. */
final class StructureBuilder {
  private static final String USUAL_DENOMINATOR =
      "P(-1,id)**2 - Mass(id)**2 + complex(0,1)*Mass(id)*Width(id)";

  /** A structure, which is NaN if it is refused. */
  record BuiltStructure(TensorExpression expression, Optional<UfoRefusal> refusal) {}

  private final RestrictedModel model;
  private final ParameterValues values;
  private final TensorEvaluator evaluator;
  private final Map<List<Object>, BuiltStructure> atThisPoint = new HashMap<>();
  private boolean usesParameters;
  private boolean inVertex;

  StructureBuilder(RestrictedModel model, ParameterValues values) {
    this.model = model;
    this.values = values;
    evaluator =
        new TensorEvaluator(
            values.table().functions(), model.declared().formFactors(), this::parameter);
  }

  private Complex parameter(String name) {
    usesParameters = true;
    if (inVertex && values.table().runs(name) && !model.rules().frozen().containsKey(name)) {
      throw new PythonFault(name + " depends on aS, and only couplings can run");
    } else if (name.equals("external") && values.table().find(name).isEmpty()) {
      throw new PythonFault("it is written in Fortran");
    }
    return values.get(name);
  }

  BuiltStructure lorentz(PythonDeclaration lorentz, int legs) {
    Object formula = Optional.ofNullable(lorentz.find("structure")).orElse("external");
    return build(List.of(lorentz, legs), lorentz, formula, StructureKind.LORENTZ, legs);
  }

  BuiltStructure colour(PythonDeclaration vertex, Object formula, int legs) {
    Object key = formula instanceof String ? formula : new Object();
    return build(List.of(key, legs), vertex, formula, StructureKind.COLOUR, legs);
  }

  private BuiltStructure build(
      List<Object> key, PythonDeclaration owner, Object formula, StructureKind kind, int legs) {
    BuiltStructure known = model.structures().getOrDefault(key, atThisPoint.get(key));
    if (known != null) {
      return known;
    }
    usesParameters = false;
    inVertex = true;
    BuiltStructure built;
    try {
      built = new BuiltStructure(evaluate(owner, formula, kind, legs), Optional.empty());
    } catch (RefusedPart refused) {
      built =
          new BuiltStructure(
              new TensorNumber(ParameterValues.NOT_A_NUMBER), Optional.of(refused.refusal()));
    }
    // The refusal of a colour structure names one vertex, and so cannot be shared.
    if (built.refusal().isEmpty() || kind == StructureKind.LORENTZ) {
      (usesParameters ? atThisPoint : model.structures()).put(key, built);
    }
    return built;
  }

  /** A propagator, or a {@link RefusedPart}. Like widths, it keeps the card's α_s. */
  UfoPropagator propagator(PythonDeclaration propagator) {
    inVertex = false;
    Object denominator = propagator.find("denominator");
    return new UfoPropagator(
        propagator.name(),
        evaluate(propagator, propagator.get("numerator"), StructureKind.PROPAGATOR, 2),
        evaluate(
            propagator,
            denominator == null || denominator.equals("") ? USUAL_DENOMINATOR : denominator,
            StructureKind.PROPAGATOR,
            2));
  }

  private TensorExpression evaluate(
      PythonDeclaration owner, Object formula, StructureKind kind, int legs) {
    return RefusedPart.blaming(
        owner, () -> evaluator.structure(DeclaredFormula.parse(formula), kind, legs));
  }
}
