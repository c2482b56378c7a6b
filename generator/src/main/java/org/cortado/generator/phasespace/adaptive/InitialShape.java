package org.cortado.generator.phasespace.adaptive;

/** How a histogram on [0, 1] starts out. Equal shapes share their numbers until they adapt. */
public interface InitialShape {
  int cells();

  /** The height, in any unit. */
  double at(double place);

  /** The cell of a place; what rounding has put outside [0, 1] counts as at the edge. */
  static int cell(double place, int cells) {
    return Math.max(0, Math.min(cells - 1, (int) (place * cells)));
  }

  /** The same height everywhere. */
  record Flat(int cells) implements InitialShape {
    @Override
    public double at(double place) {
      return 1;
    }
  }
}
