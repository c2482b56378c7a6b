package org.cortado.processes.ufo;

import java.util.function.Supplier;
import org.cortado.processes.ufo.python.PythonFault;
import org.cortado.processes.ufo.python.PythonNode;
import org.cortado.processes.ufo.python.PythonUnknown;
import org.jspecify.annotations.Nullable;

/** A formula of a declaration. It is parsed when it is first needed, and most never are. */
final class DeclaredFormula implements Supplier<PythonNode> {
  private final Object source;
  private @Nullable PythonNode parsed;
  private @Nullable PythonFault fault;

  DeclaredFormula(Object source) {
    this.source = source;
  }

  /** The formula, or a {@link PythonFault}. */
  @Override
  public synchronized PythonNode get() {
    if (fault != null) {
      throw fault;
    }
    if (parsed == null) {
      try {
        parsed = parse(source);
      } catch (PythonFault e) {
        fault = e;
        throw e;
      }
    }
    return parsed;
  }

  /** Parses a field without keeping the result. */
  static PythonNode parse(Object source) {
    if (source instanceof String text) {
      return PythonNode.parse(text);
    } else if (source instanceof Double number) {
      return PythonNode.of(number);
    } else if (source instanceof PythonUnknown unknown) {
      PythonNode node = unknown.source();
      boolean[] variables = {false};
      if (node != null) {
        // A Python variable need not be the parameter of that name.
        node.forEachName(name -> variables[0] |= !name.matches("c?math|complex"));
      }
      if (node == null || variables[0]) {
        throw new PythonFault(unknown.cause());
      }
      return node;
    }
    throw new PythonFault("its value is neither a number nor a formula");
  }
}
