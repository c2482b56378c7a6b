package org.cortado.processes.amplitude;

import java.util.Arrays;
import java.util.List;
import org.cortado.processes.amplitude.SpinTwoStates.VectorProduct;
import org.cortado.processes.current.Leg;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.model.Field;
import org.cortado.processes.plan.LegLayout;

/**
 * External spinors and polarisation vectors in the helicity basis (section 3.1), written to one
 * lane of a leg's block. An outgoing particle is an incoming antiparticle of opposite momentum and
 * helicity. Each state's phase is arbitrary, and the same in all amplitudes of a point.
 */
final class Wavefunctions {
  private static final double ROOT_HALF = Math.sqrt(0.5);

  /** Stands for the slot of a polarisation that is not written. */
  private static final int UNUSED = -1;

  private final int stride;
  private final double[] vectors = new double[12];
  private final double[] tensor = new double[10];
  private double[] block = new double[0];
  private int origin;
  private double energy;
  private double px;
  private double py;
  private double pz;
  private double size;

  Wavefunctions(int lanes) {
    stride = lanes;
  }

  /**
   * Writes the momentum and all states of a leg at {@code count} points, one to a lane. The first
   * slot of the first is {@code target[index]}.
   */
  void write(
      Points points, int first, int count, int leg, LegLayout layout, double[] target, int index) {
    block = target;
    Momenta momenta = points.momenta();
    double[] energies = momenta.energy(leg);
    double[] xs = momenta.px(leg);
    double[] ys = momenta.py(leg);
    double[] zs = momenta.pz(leg);
    byte[] helicities = points.helicities(leg);
    // An incoming leg of negative energy is a product of a decay, which has been crossed.
    int crossed = leg < 2 && energies[first] < 0 ? -1 : 1;
    int sign = leg < 2 ? crossed : -1;
    boolean given = layout.choice() == Leg.States.GIVEN;
    boolean chiral = layout.spin() == Field.Spin.SPINOR && layout.mass() == 0 && !given;
    for (int point = first; point < first + count; point++) {
      origin = index + point - first;
      energy = crossed * energies[point];
      px = crossed * xs[point];
      py = crossed * ys[point];
      pz = crossed * zs[point];
      put(0, sign * energy, sign * px, sign * py, sign * pz);
      if (layout.isPolarised()) {
        for (int state = 0; state < layout.states(); state++) {
          origin = index + point - first + (layout.offset(state) - layout.offset(0)) * stride;
          states(layout, true, layout.choice().helicity(state), sign);
        }
      } else if (chiral && energy > 0) {
        masslessSpinors(layout.states(), sign);
      } else if (layout.choice() == Leg.States.LINEAR) {
        linear(Math.abs(helicities[point]) == Points.ALONG_THETA);
      } else {
        states(layout, given, given ? sign * helicities[point] : -1, sign);
      }
    }
  }

  private void states(LegLayout layout, boolean given, int helicity, int sign) {
    size = layout.mass() == 0 ? energy : Math.sqrt(px * px + py * py + pz * pz);
    if (size == 0) {
      // A particle at rest has its spin along z.
      pz = 1e-100;
      size = pz;
    }
    int first = LegLayout.MOMENTUM_SLOTS;
    if (layout.spin() == Field.Spin.SPINOR) {
      spinors(layout, helicity, sign);
    } else if (layout.spin() == Field.Spin.SCALAR) {
      block[origin + first * stride] = 1;
    } else if (layout.spin() == Field.Spin.SPIN_TWO) {
      tensors(layout, helicity);
    } else if (given && helicity == 0) {
      longitudinal(first, layout.mass());
      put(first + 4, 0, 0, 0, 0);
    } else {
      // The two linear polarisations are the real and imaginary parts of a circular one.
      transverse(first, first + 4, given ? ROOT_HALF : 1, given ? helicity * ROOT_HALF : 1);
      if (!given && layout.mass() > 0) {
        longitudinal(first + 8, layout.mass());
      }
    }
  }

  /**
   * Writes the commonest case of {@link #spinors}, a massless fermion whose helicity is not
   * sampled, with one square root and no branch on the sign of pz.
   */
  private void masslessSpinors(int states, int sign) {
    double root = Math.sqrt(energy + Math.abs(pz));
    double inverse = 1 / root;
    double down = (double) (Double.doubleToRawLongBits(pz) >>> 63);
    double up = 1 - down;
    double x = px * inverse;
    double y = py * inverse;
    double aRe = up * root + down * x;
    double bRe = up * x + down * root;
    int slot = LegLayout.MOMENTUM_SLOTS;
    put(slot, -bRe, aRe, up * y, down * y);
    put(slot + LegLayout.HALF_SPINOR_SLOTS, 0, 0, 0, 0);
    if (states > 1) {
      slot += 2 * LegLayout.HALF_SPINOR_SLOTS;
      put(slot, 0, 0, 0, 0);
      put(
          slot + LegLayout.HALF_SPINOR_SLOTS,
          sign * aRe,
          sign * bRe,
          -sign * down * y,
          sign * up * y);
    }
  }

  private void tensors(LegLayout layout, int helicity) {
    // The slots of the first tensors hold the three vectors for a moment.
    int slot = LegLayout.MOMENTUM_SLOTS;
    transverse(slot, slot + 4, 1, 1);
    longitudinal(slot + 8, layout.mass());
    for (int i = 0; i < vectors.length; i++) {
      vectors[i] = block[origin + (slot + i) * stride];
    }
    List<List<VectorProduct>> tensors = SpinTwoStates.of(layout, helicity);
    for (int i = 0; i < tensors.size(); i++) {
      Arrays.fill(tensor, 0);
      for (int term = 0; term < tensors.get(i).size(); term++) {
        addToTensor(tensors.get(i).get(term));
      }
      for (double component : tensor) {
        block[origin + slot++ * stride] = component;
      }
    }
  }

  private void addToTensor(VectorProduct term) {
    int a = 4 * term.first();
    int b = 4 * term.second();
    double root = Math.sqrt(Math.abs(term.square()) / (4.0 * VectorProduct.DENOMINATOR));
    double factor = Math.copySign(root, term.square());
    int component = 0;
    for (int mu = 0; mu < 4; mu++) {
      for (int nu = mu; nu < 4; nu++) {
        tensor[component++] +=
            factor * (vectors[a + mu] * vectors[b + nu] + vectors[a + nu] * vectors[b + mu]);
      }
    }
  }

  private void linear(boolean alongTheta) {
    size = energy;
    int slot = LegLayout.MOMENTUM_SLOTS;
    transverse(alongTheta ? slot : UNUSED, alongTheta ? UNUSED : slot, 1, 1);
  }

  private void transverse(int thetaSlot, int phiSlot, double alongTheta, double alongPhi) {
    double pt = Math.sqrt(px * px + py * py);
    double inverse = 1 / (pt * size);
    double cosPhi = pt > 0 ? px * size * inverse : 1;
    double sinPhi = pt > 0 ? py * size * inverse : 0;
    double cosTheta = alongTheta * (pt > 0 ? pz * pt * inverse : Math.signum(pz));
    double sinTheta = pt > 0 ? alongTheta * pt * pt * inverse : 0;
    if (thetaSlot != UNUSED) {
      put(thetaSlot, 0, cosTheta * cosPhi, cosTheta * sinPhi, -sinTheta);
    }
    if (phiSlot != UNUSED) {
      put(phiSlot, 0, -alongPhi * sinPhi, alongPhi * cosPhi, 0);
    }
  }

  private void longitudinal(int slot, double mass) {
    double unit = mass > 0 ? mass : energy;
    double along = energy / (size * unit);
    put(slot, size / unit, along * px, along * py, along * pz);
  }

  private void spinors(LegLayout layout, int firstHelicity, int sign) {
    // The two-spinor (a, b) is the eigenvector of positive helicity, with its larger entry real.
    double larger = size + Math.abs(pz);
    double norm = 1 / Math.sqrt(2 * size * larger);
    double aRe = norm * (pz >= 0 ? larger : px);
    double aIm = pz >= 0 ? 0 : -norm * py;
    double bRe = norm * (pz >= 0 ? px : larger);
    double bIm = pz >= 0 ? norm * py : 0;
    double big = Math.sqrt(energy + size);
    double small =
        layout.mass() == 0 ? 0 : (layout.negativeMass() ? -layout.mass() : layout.mass()) / big;
    for (int state = 0; state < layout.states(); state++) {
      int slot = LegLayout.MOMENTUM_SLOTS + 2 * LegLayout.HALF_SPINOR_SLOTS * state;
      if (state == 1 || firstHelicity > 0) {
        spinor(slot, small, sign * big, aRe, bRe, aIm, bIm);
      } else {
        spinor(slot, big, sign * small, -bRe, aRe, bIm, -aIm);
      }
    }
  }

  private void spinor(
      int slot, double left, double right, double re0, double re1, double im0, double im1) {
    put(slot, left * re0, left * re1, left * im0, left * im1);
    put(slot + LegLayout.HALF_SPINOR_SLOTS, right * re0, right * re1, right * im0, right * im1);
  }

  private void put(int slot, double a, double b, double c, double d) {
    int index = origin + slot * stride;
    block[index] = a;
    block[index + stride] = b;
    block[index + 2 * stride] = c;
    block[index + 3 * stride] = d;
  }
}
