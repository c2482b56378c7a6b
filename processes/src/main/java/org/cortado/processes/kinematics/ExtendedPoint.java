package org.cortado.processes.kinematics;

import org.apache.commons.numbers.core.DD;

/**
 * One point in double-double numbers, on shell and conserved to about 32 digits.
 *
 * <p>A double holds a particle's pT and the larger of E + pz and E - pz well, but not the tiny
 * share of its energy that a beam particle loses to an almost real photon. So the most forward and
 * the most backward particle take what the others leave, and the hardest balances the pT. These
 * corrections change the momenta least, so small invariants come out with all their digits. The
 * beams must lie along z.
 */
public final class ExtendedPoint {
  private final DD[] squaredMasses;

  /** The light-cone component E + pz of each leg; {@link #minus} is E - pz. */
  private final DD[] plus;

  private final DD[] minus;
  private final DD[] px;
  private final DD[] py;

  /** Refines one point of a batch, whose legs have these masses. */
  public ExtendedPoint(Momenta momenta, int point, double[] masses) {
    int legs = masses.length;
    squaredMasses = new DD[legs];
    plus = new DD[legs];
    minus = new DD[legs];
    px = new DD[legs];
    py = new DD[legs];
    for (int leg = 0; leg < legs; leg++) {
      squaredMasses[leg] = DD.ofSquare(masses[leg]);
      px[leg] = DD.of(momenta.px(leg)[point]);
      py[leg] = DD.of(momenta.py(leg)[point]);
    }
    balanceTransverse();
    for (int leg = 0; leg < legs; leg++) {
      double pz = momenta.pz(leg)[point];
      DD large = DD.of(momenta.energy(leg)[point] + Math.abs(pz));
      DD small = squaredTransverseMass(leg).divide(large);
      plus[leg] = pz >= 0 ? large : small;
      minus[leg] = pz >= 0 ? small : large;
    }
    if (legs > 3) {
      balanceLongitudinal();
    }
  }

  private DD squaredTransverseMass(int leg) {
    return squaredMasses[leg].add(px[leg].square()).add(py[leg].square());
  }

  private void balanceTransverse() {
    int hardest = 2;
    double most = 0;
    for (int leg = 2; leg < px.length; leg++) {
      double size = Math.abs(px[leg].hi()) + Math.abs(py[leg].hi());
      if (size > most) {
        most = size;
        hardest = leg;
      }
    }
    px[hardest] = sum(px, ~(1 << hardest));
    py[hardest] = sum(py, ~(1 << hardest));
  }

  /**
   * Restores the conservation of E + pz and E - pz by solving for two legs: the pair with the
   * largest Jacobian, p+ q- less p- q+.
   */
  private void balanceLongitudinal() {
    int forward = 2;
    int backward = 3;
    double most = 0;
    for (int i = 2; i < plus.length; i++) {
      for (int j = 2; j < plus.length; j++) {
        double jacobian = plus[i].hi() * minus[j].hi() - minus[i].hi() * plus[j].hi();
        if (jacobian > most) {
          most = jacobian;
          forward = i;
          backward = j;
        }
      }
    }
    int others = ~(1 << forward | 1 << backward);
    DD leftPlus = sum(plus, others);
    DD leftMinus = sum(minus, others);
    DD s = leftPlus.multiply(leftMinus);
    DD a = squaredTransverseMass(forward);
    DD b = squaredTransverseMass(backward);
    DD kallen = s.subtract(a).subtract(b).square().subtract(a.multiply(b).multiply(4));
    if (kallen.hi() > 0) {
      DD common = s.add(kallen.sqrt());
      plus[forward] = common.add(a).subtract(b).divide(leftMinus).multiply(0.5);
      minus[forward] = a.divide(plus[forward]);
      minus[backward] = common.add(b).subtract(a).divide(leftPlus).multiply(0.5);
      plus[backward] = b.divide(minus[backward]);
    }
  }

  /** One component of the incoming legs among these, less that of the outgoing ones. */
  private static DD sum(DD[] component, int legs) {
    DD sum = DD.ZERO;
    for (int leg = 0; leg < component.length; leg++) {
      if ((legs >> leg & 1) != 0) {
        sum = leg < 2 ? sum.add(component[leg]) : sum.subtract(component[leg]);
      }
    }
    return sum;
  }

  /** The physical (E, px, py, pz) of a leg. */
  public DD[] momentum(int leg) {
    return new DD[] {
      plus[leg].add(minus[leg]).multiply(0.5),
      px[leg],
      py[leg],
      plus[leg].subtract(minus[leg]).multiply(0.5)
    };
  }

  /** The square of the momentum that flows through the line of these legs: an s or a t. */
  public double invariant(int legs) {
    return sum(plus, legs)
        .multiply(sum(minus, legs))
        .subtract(sum(px, legs).square())
        .subtract(sum(py, legs).square())
        .doubleValue();
  }

  /** The summed E + pz of some outgoing legs. */
  public double plus(int legs) {
    return -sum(plus, legs).doubleValue();
  }

  /** The summed E - pz of some outgoing legs. */
  public double minus(int legs) {
    return -sum(minus, legs).doubleValue();
  }
}
