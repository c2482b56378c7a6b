package org.cortado.validation;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cortado.generator.card.RunCard;
import org.cortado.pdf.Pdf;

/** Textbook cross sections in pb, and their folding with parton densities by quadrature. */
final class Formulas {
  private static final int STEPS = 400;

  private Formulas() {}

  static double sineSquared(RunCard card) {
    return 1 - Math.pow(card.model().mass(24) / card.model().mass(23), 2);
  }

  static double gluonsToTops(RunCard card, double s) {
    double rho = 4 * Math.pow(card.model().mass(6), 2) / s;
    double beta = Math.sqrt(1 - rho);
    double bracket =
        (1 + rho + rho * rho / 16) * Math.log((1 + beta) / (1 - beta))
            - beta * (28 + 31 * rho) / 16;
    return Checks.PICOBARN * Math.PI * Math.pow(card.alphaS().orElseThrow(), 2) / (3 * s) * bracket;
  }

  static double quarksToTops(RunCard card, double s) {
    double rho = 4 * Math.pow(card.model().mass(6), 2) / s;
    double unit = Checks.PICOBARN * Math.PI * Math.pow(card.alphaS().orElseThrow(), 2) / s;
    return unit * 8 / 27 * Math.sqrt(1 - rho) * (1 + rho / 2);
  }

  /** x1 f1 x2 f2 of the card's hadrons, at the scale mz, for this mass and laboratory rapidity. */
  static double densities(RunCard card, Pdf pdf, int first, int second, double mass, double y) {
    double product = 1;
    for (int side = 0; side < 2; side++) {
      double x = mass * Math.exp(side == 0 ? y : -y) / (2 * card.beams().get(side).energy());
      int parton = side == 0 ? first : second;
      boolean flipped = card.beams().get(side).id() < 0 && parton != 21;
      product *= pdf.xf(flipped ? -parton : parton, x, card.model().mass(23));
    }
    return product;
  }

  /** Integrates over the rapidities above {@code least} that a system of this mass can have. */
  static double overRapidity(RunCard card, double mass, double least, DoubleUnaryOperator f) {
    double from = Math.max(least, Math.log(mass / (2 * card.beams().get(1).energy())));
    return integral(from, Math.log(2 * card.beams().get(0).energy() / mass), f);
  }

  /** The cross section of a stable W+ above a rapidity, from four flavours without mixing. */
  static double singleW(RunCard card, Pdf pdf, double leastRapidity) {
    double mass = card.model().mass(24);
    double unit = Math.PI * Math.PI * card.model().alpha() / (3 * sineSquared(card) * mass * mass);
    DoubleUnaryOperator luminosity =
        y ->
            IntStream.of(2, 4)
                .mapToDouble(
                    up ->
                        densities(card, pdf, up, 1 - up, mass, y)
                            + densities(card, pdf, 1 - up, up, mass, y))
                .sum();
    return Checks.PICOBARN * unit * overRapidity(card, mass, leastRapidity, luminosity);
  }

  /** The midpoint rule, which is good to about 1e-4 here. */
  static double integral(double from, double to, DoubleUnaryOperator f) {
    double step = (to - from) / STEPS;
    return step
        * IntStream.range(0, STEPS)
            .mapToDouble(i -> f.applyAsDouble(from + (i + 0.5) * step))
            .sum();
  }
}
