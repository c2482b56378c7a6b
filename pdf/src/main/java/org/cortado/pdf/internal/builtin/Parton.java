package org.cortado.pdf.internal.builtin;

/** The distinct densities of CTEQ6L1, where s, c and b equal their antiquarks. */
enum Parton {
  GLUON(0, 21),
  DOWN(1, 1),
  UP(2, 2),
  ANTI_DOWN(3, -1),
  ANTI_UP(4, -2),
  STRANGE(5, 3),
  CHARM(6, 4),
  BOTTOM(7, 5);

  /** The place in an array of densities. */
  final int slot;

  final int pdg;

  Parton(int slot, int pdg) {
    this.slot = slot;
    this.pdg = pdg;
  }

  boolean standsForAntiquarkToo() {
    return this != GLUON && pdg >= 3;
  }
}
