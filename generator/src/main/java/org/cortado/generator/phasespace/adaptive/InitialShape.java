package org.cortado.generator.phasespace.adaptive;

/**
 * The shape with which a histogram starts out. A <em>place</em> is a value of the histogram's
 * variable, which runs from 0 to 1. Equal shapes share their numbers until they adapt.
 */
public interface InitialShape {
  int cells();

  /** The height at a place, in any unit. */
  double at(double place);

  /** The cell of a place; what rounding has put outside [0, 1] counts as at the edge. */
  static int cell(double place, int cells) {
    return Math.max(0, Math.min(cells - 1, (int) (place * cells)));
  }

  /** A shape with one height everywhere. */
  record Flat(int cells) implements InitialShape {
    @Override
    public double at(double place) {
      return 1;
    }
  }
}
