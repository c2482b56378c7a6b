package org.cortado.pdf.internal.builtin;

/** CTEQ6L1 at 1.3 GeV: the form of hep-ph/0201195, with the parameters that LHAPDF 5 gives. */
final class InputDensities {
  private static final Parametrisation DOWN_VALENCE =
      new Parametrisation(0.5575360, 0.395824, 5.375316, 0.116513, 0.687565, 3.403939);
  private static final Parametrisation UP_VALENCE =
      new Parametrisation(0.9640214, 0.409487, 2.932304, -1.550428, 1.605981, 1.713431);
  private static final Parametrisation GLUON =
      new Parametrisation(2.445265, -0.073597, 6.939326, 4.697361, 1.288603, -1.379029);
  private static final Parametrisation LIGHT_SEA =
      new Parametrisation(0.1211481, -0.254982, 7.452431, 0.843982, 3.055307, 0.667722);

  private InputDensities() {}

  /** Returns x f for each {@link Parton} at each x. */
  static double[][] at(double[] x) {
    double[][] f = new double[Parton.values().length][x.length];
    for (int i = 0; i < x.length; i++) {
      double sea = LIGHT_SEA.at(x[i]);
      double antiUp = sea / (1 + antiDownOverAntiUp(x[i]));
      double antiDown = sea - antiUp;
      f[Parton.GLUON.slot][i] = GLUON.at(x[i]);
      f[Parton.DOWN.slot][i] = DOWN_VALENCE.at(x[i]) + antiDown;
      f[Parton.UP.slot][i] = UP_VALENCE.at(x[i]) + antiUp;
      f[Parton.ANTI_DOWN.slot][i] = antiDown;
      f[Parton.ANTI_UP.slot][i] = antiUp;
      f[Parton.STRANGE.slot][i] = 0.2 * sea;
    }
    return f;
  }

  private static double antiDownOverAntiUp(double x) {
    double rho =
        StrictMath.exp(4.390283) * StrictMath.pow(x, 1.883526) * StrictMath.pow(1 - x, 5.713516)
            + (1 + 5.036602 * x) * StrictMath.pow(1 - x, 4.487488);
    return StrictMath.log1p(StrictMath.exp(10 * rho)) / 10;
  }

  /** The form x f = A0 x^A1 (1-x)^A2 e^(A3 x) (1 + e^A4 x)^A5. */
  private record Parametrisation(double a0, double a1, double a2, double a3, double a4, double a5) {
    double at(double x) {
      return a0
          * StrictMath.exp(
              a1 * StrictMath.log(x)
                  + a2 * StrictMath.log1p(-x)
                  + a3 * x
                  + a5 * StrictMath.log1p(StrictMath.exp(a4) * x));
    }
  }
}
