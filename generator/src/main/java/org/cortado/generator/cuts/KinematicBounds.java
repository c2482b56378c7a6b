package org.cortado.generator.cuts;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cortado.generator.expression.FinalState;

/**
 * Limits that every point which passes the cuts obeys, up to rounding, if it is on shell and has no
 * net pT. Legs are outgoing ones, numbered as in the final state; a mask has a bit for each. Where
 * the cuts imply nothing, a lower limit is what the rest masses give and an upper one is infinite.
 * Energies are those in the laboratory, in GeV.
 */
public final class KinematicBounds {
  private final FinalState state;
  private final LegBounds legs;
  private final PairBounds pairs;
  private final MassBounds masses;

  KinematicBounds(StatedLimits limits, FinalState state, RecoilBound recoilBound) {
    this.state = state;
    legs = new LegBounds(limits, state, recoilBound);
    pairs = new PairBounds(limits, legs, state);
    masses = new MassBounds(limits, legs, pairs, state);
  }

  public double ptMin(int leg) {
    return legs.ptMin(leg);
  }

  /** An upper limit on the pT of a leg, from its own cuts, the total mass and the cuts on H_T. */
  public double ptMax(int leg) {
    double most = Math.min(legs.pt(leg).high(), masses.max(state.outgoing()).high() / 2);
    for (Map.Entry<Integer, AllowedRange> ht : legs.hts().entrySet()) {
      if ((ht.getKey() >> leg & 1) != 0) {
        double high = ht.getValue().high();
        most = Math.min(most, high - legs.htMin(ht.getKey() & ~(1 << leg)));
        most = Math.min(most, ht.getKey() == state.outgoing() ? high / 2 : high);
      }
    }
    return most;
  }

  /** A lower limit on the pT of the summed momentum of these legs. */
  public double sumPtMin(int legMask) {
    return legs.sumPtMin(outgoing(legMask));
  }

  /** An upper limit on the absolute value of the leg's rapidity (not its pseudorapidity). */
  public double rapidityMax(int leg) {
    return legs.rapidityMax(leg);
  }

  public double energyMin(int leg) {
    return legs.energyMin(leg);
  }

  /** A lower limit on the distance of two legs in pseudorapidity and azimuth. */
  public double deltaRMin(int i, int j) {
    return pairs.deltaRMin(i, j);
  }

  public double massMin(int legMask) {
    return masses.min(outgoing(legMask));
  }

  /**
   * An upper limit on the invariant mass of these legs, from the cuts on masses or from their
   * energies.
   */
  public double massMax(int legMask) {
    if (Integer.bitCount(outgoing(legMask)) == 1) {
      return state.masses().get(Integer.numberOfTrailingZeros(legMask));
    }
    double energy = 0;
    for (int leg : FinalState.legsOf(legMask)) {
      energy += mtMax(leg) * StrictMath.cosh(rapidityMax(leg));
    }
    double cut = masses.max(legMask).high();
    return energy < cut ? energy : cut;
  }

  /** The hardest of these legs has at least this pT. */
  public double hardestPtMin(int legMask) {
    return legs.hardestPtMin(outgoing(legMask));
  }

  /** A lower limit on H_T, the sum of all outgoing transverse masses. */
  public double htMin() {
    int all = state.outgoing();
    double least = Math.max(legs.htMin(all), 2 * hardestPtMin(all));
    for (int part = 4; part < all; part += 4) {
      double pt = legs.sumPtMin(part);
      if (pt > 0) {
        least =
            Math.max(least, Math.max(pt, legs.htMin(part)) + Math.max(pt, legs.htMin(all & ~part)));
      }
    }
    return least;
  }

  public double htMax() {
    int all = state.outgoing();
    double most = Math.min(sumMtMax(all), masses.max(all).high());
    for (Map.Entry<Integer, AllowedRange> ht : legs.hts().entrySet()) {
      most = Math.min(most, ht.getValue().high() + sumMtMax(all & ~ht.getKey()));
    }
    return most;
  }

  /**
   * Whether the pair stays away from its collinear and soft poles, at any finite beam energy. A
   * rest mass counts: a top quark and a gluon are separated if the gluon cannot be soft.
   */
  public boolean separates(int i, int j) {
    double rest = state.masses().get(i) + state.masses().get(j);
    if (pairs.resolved(i, j)
        || (twoBodies() && (state.colourlessBeams() || massMin(state.outgoing()) > rest))) {
      return true;
    }
    if (rest > 0) {
      return isHard(i) && isHard(j);
    }
    return pairs.apart(i, j) && keepsFromBeam(i) && keepsFromBeam(j);
  }

  /** Whether the leg can be neither soft nor collinear to a beam; a massive one never is. */
  public boolean keepsFromBeam(int leg) {
    if (twoBodies() && state.colourlessBeams()) {
      // At a fixed energy the two are back to back, so one angle decides for both.
      double rapidity = Math.min(rapidityMax(2), rapidityMax(3));
      if (state.masses().get(2) + state.masses().get(3) == 0 && Double.isFinite(rapidity)) {
        return true;
      }
    }
    return legs.mtMin(leg) > 0 || (isHard(leg) && Double.isFinite(rapidityMax(leg)));
  }

  private boolean twoBodies() {
    return state.ids().size() == 4;
  }

  /** Whether the pair cannot become collinear while neither of the two is soft. */
  public boolean keepsAnAngle(int i, int j) {
    return pairs.apart(i, j) || pairs.resolved(i, j);
  }

  /** Whether the leg cannot be soft. */
  public boolean isHard(int leg) {
    boolean hard = energyMin(leg) > 0 || (twoBodies() && state.colourlessBeams());
    for (int other : FinalState.legsOf(state.outgoing() & ~(1 << leg))) {
      hard |= pairs.resolved(leg, other);
    }
    return hard;
  }

  /**
   * Describes a cut whose upper limit lies below what the other cuts and the rest masses require,
   * if there is one.
   */
  Optional<String> conflict() {
    for (int leg : FinalState.legsOf(state.outgoing())) {
      AllowedRange pt = legs.pt(leg);
      if (pt.low() >= pt.high()) {
        return conflict(pt, "pT", pt.low());
      }
    }
    for (Map.Entry<Integer, AllowedRange> cut : masses.given().entrySet()) {
      if (massMin(cut.getKey()) > cut.getValue().high()) {
        return conflict(cut.getValue(), "mass", massMin(cut.getKey()));
      }
    }
    for (Map.Entry<Integer, AllowedRange> cut : legs.hts().entrySet()) {
      double least = cut.getKey() == state.outgoing() ? htMin() : legs.htMin(cut.getKey());
      if (least > cut.getValue().high()) {
        return conflict(cut.getValue(), "H_T", least);
      }
    }
    return Optional.empty();
  }

  private static Optional<String> conflict(AllowedRange range, String quantity, double least) {
    return Optional.of(
        String.format(
            Locale.ROOT,
            "the cut '%s' cannot hold, as the masses and the other cuts make that %s at least"
                + " %.4g GeV",
            range.highCut(),
            quantity,
            least));
  }

  private double mtMax(int leg) {
    return StrictMath.hypot(state.masses().get(leg), ptMax(leg));
  }

  private double sumMtMax(int legMask) {
    double sum = 0;
    for (int leg : FinalState.legsOf(legMask)) {
      sum += mtMax(leg);
    }
    return sum;
  }

  private int outgoing(int legMask) {
    if ((legMask & ~state.outgoing()) != 0) {
      throw new IllegalArgumentException("not outgoing legs: " + Integer.toBinaryString(legMask));
    }
    return legMask;
  }
}
