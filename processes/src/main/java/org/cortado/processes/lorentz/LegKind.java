package org.cortado.processes.lorentz;

/** How a leg of a structure transforms. Vectors and tensors are stored with upper indices. */
public enum LegKind {
  SCALAR(1),

  /** A Dirac spinor, whose left and right halves are separate values. */
  SPINOR(2),
  VECTOR(4),

  /** A symmetric tensor, with the components 00 01 02 03 11 12 13 22 23 33. */
  SPIN_TWO(10);

  private final int components;

  LegKind(int components) {
    this.components = components;
  }

  public int components() {
    return components;
  }

  /** The place of the component μν of a symmetric tensor. */
  public static int symmetric(int mu, int nu) {
    int low = Math.min(mu, nu);
    return low * (7 - low) / 2 + Math.max(mu, nu);
  }
}
