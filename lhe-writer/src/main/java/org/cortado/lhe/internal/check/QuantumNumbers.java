package org.cortado.lhe.internal.check;

/**
 * Charge and colour of the Standard Model's particles. The checker skips these for other particles.
 */
final class QuantumNumbers {
  private QuantumNumbers() {}

  static boolean known(int pdg) {
    int id = Math.abs(pdg);
    return isQuark(pdg) || (id >= 11 && id <= 16) || (pdg >= 21 && pdg <= 25) || pdg == -24;
  }

  /** Three times the electric charge of a known particle. */
  static int electric(int pdg) {
    int charge =
        switch (Math.abs(pdg)) {
          case 1, 3, 5 -> -1;
          case 2, 4, 6 -> 2;
          case 11, 13, 15 -> -3;
          case 24 -> 3;
          default -> 0;
        };
    return pdg > 0 ? charge : -charge;
  }

  static boolean hasColour(int pdg) {
    return pdg == 21 || (isQuark(pdg) && pdg > 0);
  }

  static boolean hasAnticolour(int pdg) {
    return pdg == 21 || (isQuark(pdg) && pdg < 0);
  }

  private static boolean isQuark(int pdg) {
    return pdg != 0 && pdg >= -6 && pdg <= 6;
  }
}
