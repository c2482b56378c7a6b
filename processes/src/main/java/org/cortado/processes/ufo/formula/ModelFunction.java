package org.cortado.processes.ufo.formula;

import java.util.List;
import java.util.function.Supplier;
import org.cortado.processes.ufo.python.PythonNode;

/** A function that the model defines by a formula. A bad body is a fault only when it is asked. */
public record ModelFunction(List<String> arguments, Supplier<PythonNode> body) {}
