/** The Lorentz and colour structures of UFO models. Start at {@code TensorExpression}. */
package org.cortado.processes.ufo.tensor;
