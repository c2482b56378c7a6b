package org.cortado.processes.ufo.python;

import org.jspecify.annotations.Nullable;

/**
 * A value that only running the model would give. It does harm only where it is needed.
 *
 * @param source the expression, which may still be a formula such as {@code cmath.pi/4}
 */
public record PythonUnknown(String cause, @Nullable PythonNode source) {}
