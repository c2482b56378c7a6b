package org.cortado.validation.sweep;

import org.cortado.lhe.LheEvent;
import org.cortado.validation.sample.EventObservables;
import org.cortado.validation.sample.FourMomentum;

/**
 * A card's bias, which is computed here too, to get an event's weight from before it was undone.
 */
record CardBias(BiasedQuantity quantity, double power) {
  enum BiasedQuantity {
    HT,
    SQRT_S_HAT,
    HARDEST_PHOTON
  }

  static CardBias draw(Dice dice, DrawnProduction process) {
    boolean photon = process.hasAny("a") && dice.withProbability(0.7);
    return new CardBias(
        photon
            ? BiasedQuantity.HARDEST_PHOTON
            : dice.oneOf(BiasedQuantity.HT, BiasedQuantity.SQRT_S_HAT),
        dice.oneOf(-1.0, 1.0, 2.0, 2.0));
  }

  /** The offset keeps the weights bounded where the quantity vanishes. */
  String text() {
    String name =
        switch (quantity) {
          case HT -> "ht";
          case SQRT_S_HAT -> "sqrtshat";
          case HARDEST_PHOTON -> "pt(a1)";
        };
    return "(%s + 20)^(%s)".formatted(name, power);
  }

  double of(LheEvent event) {
    double value =
        switch (quantity) {
          case HT -> EventObservables.ht(event);
          case SQRT_S_HAT -> EventObservables.total(event).mass();
          case HARDEST_PHOTON ->
              EventObservables.outgoing(event).stream()
                  .filter(row -> row.pdg() == 22)
                  .mapToDouble(row -> FourMomentum.of(row).pt())
                  .max()
                  .orElseThrow();
        };
    return Math.pow(value + 20, power);
  }
}
