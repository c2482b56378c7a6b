package org.cortado.generator.phasespace.haag;

import java.util.stream.Stream;

/** One thread's momenta and limits. */
final class HaagWorkspace {
  /**
   * The momentum of each leg. The first two are massless and add up to the collision's momentum,
   * whatever the beams are.
   */
  final FourVector[] legs;

  /** The sum of the legs that an antenna has yet to emit. */
  final FourVector left = new FourVector();

  double leftSquared;

  /** Axes in the rest frame of {@link #left}; the first is the polar one. */
  final FourVector along = new FourVector();

  final FourVector across = new FourVector();
  final FourVector normal = new FourVector();
  final TwoPoleDensity interval = new TwoPoleDensity();
  final AzimuthArc arc = new AzimuthArc();

  HaagWorkspace(int count) {
    legs = Stream.generate(FourVector::new).limit(count).toArray(FourVector[]::new);
  }

  /** E + pz of the collision. */
  double plus() {
    return 2 * legs[0].e;
  }

  /** E - pz of the collision. */
  double minus() {
    return 2 * legs[1].e;
  }

  /** Sets {@link #left} to the sum of these legs. */
  void gather(int mask) {
    left.set(0, 0, 0, 0);
    for (int rest = mask; rest != 0; rest &= rest - 1) {
      left.add(legs[Integer.numberOfTrailingZeros(rest)]);
    }
    leftSquared = Integer.bitCount(mask) == 1 ? 0 : left.squared();
  }
}
