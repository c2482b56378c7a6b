package org.cortado.processes.plan;

import org.apache.commons.numbers.complex.Complex;

/** Numbers of an internal line that a plan does not compute, and takes as inputs. */
public sealed interface LineInput {
  int slots();

  /**
   * The complex number 1 / (k² - pole), for a peak that is too narrow to be found from the momenta.
   */
  record NarrowPole(Complex pole) implements LineInput {
    @Override
    public int slots() {
      return 2;
    }
  }

  /**
   * The number 0 where the line's mass is less than {@code reach} from {@code mass}, and else 1.
   */
  record PeakGate(double mass, double reach) implements LineInput {
    @Override
    public int slots() {
      return 1;
    }
  }

  /**
   * Two complex vectors a and b, whose product a^μ b^ν is one state's part of the numerator g^μν -
   * k^μ k^ν / m² of a vector boson.
   */
  record VectorState(int helicity, Complex massSquared) implements LineInput {
    public static final int VECTOR_SLOTS = 8;

    @Override
    public int slots() {
      return 2 * VECTOR_SLOTS;
    }
  }

  /**
   * The real vector v = (1, λ k / |k|) / 2, for which v⁰ + σ·v projects either half of a spinor on
   * the helicity λ, and then the mass √k².
   */
  record SpinorState(int helicity) implements LineInput {
    public static final int MASS_SLOT = 4;

    @Override
    public int slots() {
      return MASS_SLOT + 1;
    }
  }
}
