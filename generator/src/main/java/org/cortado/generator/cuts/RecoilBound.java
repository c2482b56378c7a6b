package org.cortado.generator.cuts;

import org.cortado.generator.expression.FinalState;

/** Infers the range of pT of two particles that recoil against each other alone. */
public interface RecoilBound {
  /** Solves the cuts on the pair's mass and rapidity gap for its pT. */
  RecoilBound FROM_MASS_AND_GAP = TwoBodyRecoil::pt;

  /**
   * Returns the range of the pT of legs 2 and 3.
   *
   * @param widestGap the largest gap in rapidity that the cuts on each leg alone allow
   */
  AllowedRange pt(StatedLimits limits, FinalState state, double widestGap);
}
