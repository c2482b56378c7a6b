package org.cortado.generator.singularity;

import java.util.ArrayList;
import java.util.List;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.phasespace.Collider;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.subprocess.Subprocess;

/**
 * Paths through phase space that end in a limit. Coordinates between 0 and 1 choose the path, and a
 * distance the place on it. All momenta are on shell, are conserved, and fit the beams.
 *
 * <p>The coordinates come in threes. Those of an outgoing leg give its pT, azimuth and
 * pseudorapidity before momentum is conserved, and the first three are for a beam's decay.
 */
final class PathToLimit {
  static final int PT = 0;
  static final int AZIMUTH = 1;
  static final int RAPIDITY = 2;
  static final int COORDINATES_PER_LEG = 3;

  /**
   * The smallest pT that the coordinates give, as a fraction of √s / 2, and the smallest partonic
   * energy, as a fraction of √s. A soft limit takes momenta below them.
   */
  private static final double SOFTEST = 1e-5;

  /**
   * The largest |eta| that the coordinates give. It lies beyond the usual cuts; a much larger one
   * would waste steps on particles that fail them.
   */
  private static final double MAX_RAPIDITY = 7;

  /**
   * The largest factor by which momenta may be scaled up to reach a fixed energy. A larger one
   * would take them away from the limit.
   */
  private static final double MAX_GROWTH = 100;

  private final SingularLimit limit;
  private final Subprocess subprocess;
  private final Collider collider;
  private final int outgoing;
  private final double rootS;
  private final double[] masses;
  private final OnShellMomentum[] beams = new OnShellMomentum[2];

  PathToLimit(Region region, SingularLimit limit) {
    this.limit = limit;
    subprocess = region.subprocess();
    collider = region.collider();
    outgoing = region.outgoing();
    rootS = Math.sqrt(collider.s());
    masses = subprocess.masses().stream().mapToDouble(Double::doubleValue).toArray();
    for (int beam = 0; beam < 2; beam++) {
      beams[beam] = new OnShellMomentum(1 << beam, masses[beam], 0, 0, collider.pz(beam));
    }
  }

  int coordinates() {
    return COORDINATES_PER_LEG * (subprocess.legs() - 1);
  }

  /**
   * Writes the momenta at one place on a path as the first point of {@code out}. Returns false if
   * the beams cannot make them.
   *
   * @param distance the distance from the limit, as an angle or a fraction of an energy
   */
  boolean place(double[] path, double distance, Momenta out) {
    List<OnShellMomentum> momenta =
        limit instanceof SingularLimit.BeamDecay decay
            ? afterBeamDecay(decay, path)
            : collided(nearLimit(path, distance), distance);
    boolean physical = !momenta.isEmpty();
    for (OnShellMomentum momentum : momenta) {
      for (OnShellMomentum leg :
          Integer.bitCount(momentum.legs()) == 1 ? List.of(momentum) : decayed(momentum, path)) {
        int index = Integer.numberOfTrailingZeros(leg.legs());
        out.set(index, 0, leg.energy(), leg.px(), leg.py(), leg.pz());
        physical &= Double.isFinite(leg.energy());
      }
    }
    return physical;
  }

  /** Outgoing momenta at this distance from the limit, with no net pT. */
  private List<OnShellMomentum> nearLimit(double[] path, double distance) {
    if (limit instanceof SingularLimit.Soft soft) {
      return soft.legs() == outgoing
          ? scaled(balanced(List.of(), free(outgoing, path)), distance)
          : balanced(
              scaled(free(soft.legs(), path), distance), free(outgoing & ~soft.legs(), path));
    }
    if (limit instanceof SingularLimit.AlongBeam along) {
      return alongBeam(along, path, distance);
    }
    int legs =
        limit instanceof SingularLimit.OnShell shell
            ? shell.legs()
            : ((SingularLimit.Collinear) limit).legs();
    OnShellMomentum first = free(legs, path).get(0);
    double mass =
        limit instanceof SingularLimit.OnShell shell
            ? shell.mass() * (1 + distance)
            : first.pt() * distance;
    List<OnShellMomentum> momenta = free(outgoing & ~legs, path);
    momenta.add(new OnShellMomentum(legs, mass, first.px(), first.py(), first.pz()));
    return balanced(List.of(), momenta);
  }

  private List<OnShellMomentum> alongBeam(
      SingularLimit.AlongBeam along, double[] path, double distance) {
    double sign = along.beam() == 0 ? 1 : -1;
    List<OnShellMomentum> shed = free(along.legs(), path);
    shed.replaceAll(
        momentum ->
            momentum.with(
                distance * momentum.px(), distance * momentum.py(), sign * momentum.energy()));
    List<OnShellMomentum> others = free(outgoing & ~along.legs(), path);
    OnShellMomentum other = others.get(0);
    if (others.size() == 1 && (other.mass() == 0 || shed.get(0).mass() > 0)) {
      // In forward scattering the second particle follows the other beam.
      others.set(0, other.with(other.px(), other.py(), -sign * other.energy()));
    }
    return balanced(shed, others);
  }

  /** The momenta that the coordinates give these legs. */
  private List<OnShellMomentum> free(int legs, double[] path) {
    List<OnShellMomentum> momenta = new ArrayList<>();
    for (int leg : FinalState.legsOf(legs)) {
      int at = COORDINATES_PER_LEG * (leg - 1);
      double pt = rootS / 2 * Math.pow(SOFTEST, path[at + PT]);
      double phi = 2 * Math.PI * path[at + AZIMUTH];
      // The cubic favours central particles, which most cuts ask for.
      double side = 2 * path[at + RAPIDITY] - 1;
      double eta = MAX_RAPIDITY * side * (1 + 3 * side * side) / 4;
      momenta.add(
          new OnShellMomentum(
              1 << leg, masses[leg], pt * Math.cos(phi), pt * Math.sin(phi), pt * Math.sinh(eta)));
    }
    return momenta;
  }

  private static List<OnShellMomentum> scaled(List<OnShellMomentum> momenta, double factor) {
    return momenta.stream().map(momentum -> momentum.scaled(factor)).toList();
  }

  /** Joins both lists, after the second has taken the recoil in proportion to each pT. */
  private static List<OnShellMomentum> balanced(
      List<OnShellMomentum> fixed, List<OnShellMomentum> recoiling) {
    OnShellMomentum.Sum held = OnShellMomentum.Sum.of(fixed, 1);
    OnShellMomentum.Sum own = OnShellMomentum.Sum.of(recoiling, 1);
    double ht = recoiling.stream().mapToDouble(OnShellMomentum::pt).sum();
    List<OnShellMomentum> all = new ArrayList<>(fixed);
    for (OnShellMomentum momentum : recoiling) {
      double share = momentum.pt() / ht;
      // In this order of subtraction, a lone recoiling momentum gets exactly the opposite of a tiny
      // pT.
      all.add(
          momentum.with(
              (momentum.px() - share * own.px()) - share * held.px(),
              (momentum.py() - share * own.py()) - share * held.py(),
              momentum.pz()));
    }
    return all;
  }

  /**
   * The incoming momenta, followed by the outgoing ones scaled and boosted to fit the beams. The
   * list is empty if they cannot fit.
   */
  private List<OnShellMomentum> collided(List<OnShellMomentum> momenta, double distance) {
    double growth = collider.hasFixedEnergy() ? OnShellMomentum.factorFor(momenta, rootS) : 1;
    OnShellMomentum.Sum sum = OnShellMomentum.Sum.of(momenta, growth);
    double boost = 1;
    if (!collider.resolved(0)) {
      boost = (beams[0].plus() + beams[1].plus()) / sum.plus();
    } else if (!collider.resolved(1)) {
      boost = sum.minus() / beams[1].minus();
    }
    double x0 = collider.resolved(0) ? (sum.plus() * boost - beams[1].plus()) / beams[0].plus() : 1;
    double x1 =
        collider.resolved(1) ? (sum.minus() / boost - beams[0].minus()) / beams[1].minus() : 1;
    double softest = limit.equals(new SingularLimit.Soft(outgoing)) ? SOFTEST * distance : SOFTEST;
    List<OnShellMomentum> all = new ArrayList<>();
    if (growth < MAX_GROWTH && x0 <= 1 && x1 <= 1 && x0 > 0 && x0 * x1 > softest * softest) {
      all.add(beams[0].scaled(x0));
      all.add(beams[1].scaled(x1));
      for (OnShellMomentum momentum : momenta) {
        all.add(momentum.scaled(growth).boosted(boost));
      }
    }
    return all;
  }

  /**
   * The momenta of the two-body scattering in which t is the squared mass of the exchanged
   * particle. The list is empty if there is no such scattering.
   */
  private List<OnShellMomentum> afterBeamDecay(SingularLimit.BeamDecay decay, double[] path) {
    // The decaying beam is turned to +z here, and back at the end.
    double sign = decay.beam() == 0 ? 1 : -1;
    double x = collider.hasFixedEnergy() ? 1 : Math.pow(SOFTEST, path[0]);
    OnShellMomentum parent = beams[decay.beam()].scaled(sign);
    OnShellMomentum target = beams[1 - decay.beam()].scaled(sign * x);
    OnShellMomentum.Sum total = OnShellMomentum.Sum.of(List.of(parent, target), 1);
    int others = outgoing & ~decay.legs();
    double shedMass = massBelow(decay.legs(), parent.mass() - decay.mass(), path[1]);
    double otherMass = massBelow(others, total.mass(), path[2] * path[2]);
    // The value of t fixes 2 p.q of the shed momentum with the parent, and the other mass fixes 2
    // p.q with the total. Both are linear in its light-cone components.
    double withParent =
        Math.pow(parent.mass(), 2) + shedMass * shedMass - Math.pow(decay.mass(), 2);
    double withTotal = total.plus() * total.minus() + shedMass * shedMass - otherMass * otherMass;
    double determinant = parent.plus() * total.minus() - parent.minus() * total.plus();
    double plus = (withTotal * parent.plus() - withParent * total.plus()) / determinant;
    double minus = (withParent * total.minus() - withTotal * parent.minus()) / determinant;
    double pt = Math.sqrt(plus * minus - shedMass * shedMass);
    if (!(pt > 0 && plus > 0 && plus < total.plus() && minus < total.minus())) {
      return List.of();
    }
    return List.of(
            parent,
            target,
            OnShellMomentum.withPlus(decay.legs(), shedMass, pt, 0, plus),
            OnShellMomentum.withPlus(others, otherMass, -pt, 0, total.plus() - plus))
        .stream()
        .map(momentum -> momentum.scaled(sign))
        .toList();
  }

  private double massBelow(int legs, double most, double place) {
    double least = Region.legs(legs).mapToDouble(leg -> masses[leg]).sum();
    return Integer.bitCount(legs) == 1 ? least : least + place * (most - least);
  }

  /**
   * Splits a momentum into those of its legs. Their fractions of E + pz, and their pT relative to
   * the parent, do not change in the boost to the parent's momentum.
   */
  private List<OnShellMomentum> decayed(OnShellMomentum parent, double[] path) {
    List<OnShellMomentum> free = free(parent.legs(), path);
    List<OnShellMomentum> products = scaled(free, OnShellMomentum.factorFor(free, parent.mass()));
    OnShellMomentum.Sum sum = OnShellMomentum.Sum.of(products, 1);
    List<OnShellMomentum> moved = new ArrayList<>();
    for (OnShellMomentum product : products) {
      double share = product.plus() / sum.plus();
      moved.add(
          OnShellMomentum.withPlus(
              product.legs(),
              product.mass(),
              product.px() + share * (parent.px() - sum.px()),
              product.py() + share * (parent.py() - sum.py()),
              share * parent.plus()));
    }
    return moved;
  }
}
