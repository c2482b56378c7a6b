package org.cortado.processes.ufo;

import java.util.function.Supplier;
import org.cortado.processes.ufo.python.PythonDeclaration;
import org.cortado.processes.ufo.python.PythonFault;

/** Carries a refusal from the formula that causes it to everything that uses that formula. */
final class RefusedPart extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final int line;

  RefusedPart(UfoRefusal refusal) {
    super(refusal.cause(), null, false, false);
    file = refusal.file();
    line = refusal.line();
  }

  RefusedPart(PythonDeclaration part, String cause) {
    this(new UfoRefusal(part.file(), part.line(), part.name() + " cannot be used, as " + cause));
  }

  /** Does the work, and lays any fault in a formula at the declaration's door. */
  static <T> T blaming(PythonDeclaration part, Supplier<T> work) {
    try {
      return work.get();
    } catch (PythonFault fault) {
      throw new RefusedPart(part, fault.reason());
    }
  }

  UfoRefusal refusal() {
    return new UfoRefusal(file, line, String.valueOf(getMessage()));
  }
}
