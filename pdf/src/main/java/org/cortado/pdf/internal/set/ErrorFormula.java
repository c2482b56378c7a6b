package org.cortado.pdf.internal.set;

import java.util.ArrayList;
import java.util.List;
import org.cortado.pdf.PdfException;
import org.cortado.pdf.Uncertainty;

/**
 * The PDF error by LHAPDF's {@code ErrorType}, with the formulas of arXiv:1106.5788, section 2.
 *
 * <p>A type is a core (replicas, hessian or symmhessian), then parameter variations joined by "+",
 * whose members come last and whose envelopes add in quadrature. Within one, "*" joins parts. A
 * part has two members, or one if it starts with "#" (one-sided) or "$" (mirrored).
 */
final class ErrorFormula {
  private ErrorFormula() {}

  static Uncertainty apply(SetFacts set, double[] values) {
    if (values.length != set.size()) {
      throw new IllegalArgumentException(
          "Got " + values.length + " values for the " + set.size() + " members of " + set.name());
    }
    if (values.length == 1) {
      return new Uncertainty(values[0], 0, 0, 0);
    }
    String[] terms = set.errorType().split("\\+", -1);
    List<String[]> variations = new ArrayList<>();
    int count = values.length - 1;
    for (int i = 1; i < terms.length; i++) {
      String[] parts = terms[i].split("\\*", -1);
      variations.add(parts);
      for (String part : parts) {
        count -= members(part);
      }
    }
    Uncertainty core = core(set, terms[0], values, count);
    double plus = core.plus() * core.plus();
    double minus = core.minus() * core.minus();
    int next = count + 1;
    for (String[] parts : variations) {
      double up = 0;
      double down = 0;
      for (String part : parts) {
        for (int i = 0; i < members(part); i++) {
          double shift = values[next++] - core.central();
          up = Math.max(up, part.startsWith("$") ? Math.abs(shift) : shift);
          down = Math.max(down, part.startsWith("$") ? Math.abs(shift) : -shift);
        }
      }
      plus += up * up;
      minus += down * down;
    }
    double scale = terms[0].equals("replicas") ? 1 : 1 / sigmas(set.confidenceLevel());
    plus = scale * Math.sqrt(plus);
    minus = scale * Math.sqrt(minus);
    double symmetric = variations.isEmpty() ? scale * core.symmetric() : (plus + minus) / 2;
    return new Uncertainty(core.central(), plus, minus, symmetric);
  }

  private static int members(String part) {
    return part.startsWith("#") || part.startsWith("$") ? 1 : 2;
  }

  private static Uncertainty core(SetFacts set, String type, double[] values, int count) {
    if (type.equals("replicas") && count >= 2) {
      double sum = 0;
      for (int i = 1; i <= count; i++) {
        sum += values[i];
      }
      return spread(values, count, sum / count, count - 1);
    }
    if (type.equals("symmhessian") && count >= 1) {
      return spread(values, count, values[0], 1);
    }
    if (type.equals("hessian") && count >= 2 && count % 2 == 0) {
      return hessian(values, count);
    }
    throw new PdfException(
        ("The PDF set %s (%s) has ErrorType '%s' and %s members, which give no error formula. Use"
                + " a set of type replicas, hessian or symmhessian for PDF errors.")
            .formatted(set.name(), set.source(), set.errorType(), set.size()));
  }

  /** The error sqrt(Σ (F_i - central)² / divisor), for replicas and symmetric Hessian sets. */
  private static Uncertainty spread(double[] values, int count, double central, int divisor) {
    double squares = 0;
    for (int i = 1; i <= count; i++) {
      squares += (values[i] - central) * (values[i] - central);
    }
    double error = Math.sqrt(squares / divisor);
    return new Uncertainty(central, error, error, error);
  }

  /**
   * The errors from pairs of members with the shifts a and b: sqrt(Σ max(a, b, 0)²) upwards, sqrt(Σ
   * min(a, b, 0)²) downwards, and sqrt(Σ (a - b)²) / 2 as the symmetric one.
   */
  private static Uncertainty hessian(double[] values, int count) {
    double plus = 0;
    double minus = 0;
    double spans = 0;
    for (int i = 1; i < count; i += 2) {
      double first = values[i] - values[0];
      double second = values[i + 1] - values[0];
      double up = Math.max(0, Math.max(first, second));
      double down = Math.min(0, Math.min(first, second));
      plus += up * up;
      minus += down * down;
      spans += (first - second) * (first - second);
    }
    return new Uncertainty(values[0], Math.sqrt(plus), Math.sqrt(minus), Math.sqrt(spans) / 2);
  }

  /** The half-width, in standard deviations, of the interval with this confidence in percent. */
  private static double sigmas(double confidenceLevel) {
    double low = 0;
    double high = 8;
    for (int step = 0; step < 60; step++) {
      double z = (low + high) / 2;
      // The series is P(|Z| < z) = 2 φ(z) Σ z^(2k+1) / (2k+1)!!, with the normal density φ.
      double sum = 0;
      double term = z;
      for (int k = 1; sum + term != sum; k++) {
        sum += term;
        term *= z * z / (2 * k + 1);
      }
      if (100 * Math.sqrt(2 / Math.PI) * StrictMath.exp(-z * z / 2) * sum < confidenceLevel) {
        low = z;
      } else {
        high = z;
      }
    }
    return high;
  }
}
