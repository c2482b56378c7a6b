package org.cortado.generator.integrand;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.cortado.pdf.Pdf;

/**
 * Where parton densities and the strong coupling come from.
 *
 * @param pdf with no partons in the beams it still runs the coupling
 * @param fixedAlphaS empty if the coupling runs
 */
public record Couplings(Pdf pdf, OptionalDouble fixedAlphaS) {
  /** Writes the strong coupling at the first {@code count} scales. */
  public void alphaS(int count, double[] scales, double[] out) {
    if (fixedAlphaS.isPresent()) {
      Arrays.fill(out, 0, count, fixedAlphaS.getAsDouble());
    } else {
      pdf.alphaS(count, scales, out);
    }
  }

  public double alphaS(double scale) {
    return fixedAlphaS.isPresent() ? fixedAlphaS.getAsDouble() : pdf.alphaS(scale);
  }
}
