package org.cortado.pdf;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

/** The condition of tests that need LHAPDF itself. */
final class RealLibrary {
  static final String SETTING = "CORTADO_LHAPDF_LIBRARY";

  private RealLibrary() {}

  /** Skips the test without the library, or fails it in CI. */
  static void require() {
    if (System.getenv().getOrDefault(SETTING, "").isEmpty()) {
      String reason = "No LHAPDF library: export " + SETTING + "=\"$(.ci/lhapdf)\"";
      if ("true".equals(System.getenv("CI"))) {
        fail(reason);
      }
      System.err.println("Skipped. " + reason);
      abort(reason);
    }
  }
}
