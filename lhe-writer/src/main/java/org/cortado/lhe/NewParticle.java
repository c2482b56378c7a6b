package org.cortado.lhe;

/**
 * A particle beyond the Standard Model, as a header's {@code QNUMBERS} block declares it (Alwall et
 * al., arXiv:0712.3311).
 *
 * @param charge3 three times the electric charge
 * @param colour the representation: 1, ±3, ±6 or 8
 * @param stable whether the header gives it no width
 */
public record NewParticle(int pdg, int charge3, int colour, boolean selfConjugate, boolean stable) {
  /** Whether it leaves a detector unseen. */
  public boolean invisible() {
    return stable && charge3 == 0 && colour == 1;
  }
}
