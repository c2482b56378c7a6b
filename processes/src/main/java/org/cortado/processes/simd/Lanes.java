package org.cortado.processes.simd;

/**
 * How many phase-space points a kernel computes at once. Every width does the same arithmetic in
 * the same order, so results agree bit for bit.
 *
 * @param count 1 for the scalar fallback, else 2, 4 or 8 doubles in a vector
 */
public record Lanes(int count) {
  public static final Lanes SCALAR = new Lanes(1);

  /** The widest vector; batches that must not depend on the machine are a multiple of it. */
  public static final int MAX = 8;

  public Lanes {
    if (count < 1 || count > MAX || Integer.bitCount(count) != 1) {
      throw new IllegalArgumentException("A vector has 1, 2, 4 or 8 lanes, not " + count);
    }
  }

  /**
   * The widest vector that this machine runs natively; scalar if Java lacks the Vector API's
   * module.
   */
  public static Lanes preferred() {
    try {
      Object species =
          Class.forName("jdk.incubator.vector.DoubleVector")
              .getField("SPECIES_PREFERRED")
              .get(null);
      Object length =
          Class.forName("jdk.incubator.vector.VectorSpecies").getMethod("length").invoke(species);
      return new Lanes(Math.min(MAX, (Integer) length));
    } catch (ReflectiveOperationException absent) {
      return SCALAR;
    }
  }

  /** Where the first lane of a slot lies in a workspace. */
  public int index(int slot) {
    return slot * count;
  }

  public Kernel compile(String name, KernelFormula formula) {
    return KernelCompiler.compile(
        name, formula, count == 1 ? new ScalarDialect() : new VectorDialect(count));
  }
}
