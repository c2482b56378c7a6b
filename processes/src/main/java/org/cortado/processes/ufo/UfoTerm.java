package org.cortado.processes.ufo;

import java.util.Optional;
import org.cortado.processes.ufo.tensor.TensorExpression;

/**
 * One term of a vertex: colour structure × Lorentz structure × coupling.
 *
 * @param lorentzName the model's name for the Lorentz structure
 * @param refusal why one of the three cannot be used; a refused structure is given as NaN
 */
public record UfoTerm(
    TensorExpression colour,
    TensorExpression lorentz,
    String lorentzName,
    UfoCoupling coupling,
    Optional<UfoRefusal> refusal) {}
