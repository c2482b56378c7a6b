package org.cortado.processes.amplitude;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.cortado.processes.amplitude.SpinTwoStates.VectorProduct;
import org.cortado.processes.current.Leg;
import org.cortado.processes.kinematics.ExtendedPoint;
import org.cortado.processes.kinematics.RestFrame;
import org.cortado.processes.model.Field;
import org.cortado.processes.plan.LegLayout;
import org.cortado.processes.simd.ExtendedKernel.DoubleDoubleArray;

/**
 * The states of {@link Wavefunctions} in double-double numbers. Diagrams with an almost real photon
 * cancel only as well as the spinors obey the Dirac equation.
 */
final class ExtendedWavefunctions {
  private static final DD ROOT_HALF = DD.of(0.5).sqrt();

  private final DoubleDoubleArray target;
  private final int origin;
  private final int stride;
  private final double mass;
  private final DD energy;
  private final DD px;
  private final DD py;
  private final DD pz;
  private final DD size;

  private ExtendedWavefunctions(
      DD[] p, double mass, DoubleDoubleArray target, int origin, int stride) {
    this.target = target;
    this.origin = origin;
    this.stride = stride;
    this.mass = mass;
    energy = p[0];
    px = p[1];
    py = p[2];
    // A particle at rest has its spin along z.
    pz = p[1].isZero() && p[2].isZero() && p[3].isZero() ? DD.of(1e-100) : p[3];
    size = px.square().add(py.square()).add(pz.square()).sqrt();
  }

  /** Writes the momenta and states of all legs at one point to one lane of the inputs. */
  static void write(
      SubprocessAmplitudes amplitudes,
      Points points,
      int point,
      DoubleDoubleArray inputs,
      int lane) {
    HelicityPolicy helicities = amplitudes.helicities();
    int stride = amplitudes.lanes().count();
    double[] masses = new double[amplitudes.legCount()];
    for (int leg = 0; leg < masses.length; leg++) {
      masses[leg] = helicities.layout(leg).mass();
    }
    ExtendedPoint refined = new ExtendedPoint(points.momenta(), point, masses);
    DD[][] momenta = new DD[masses.length][];
    Arrays.setAll(momenta, refined::momentum);
    int frame = amplitudes.subprocess().polarisations().frame();
    if (frame != 0) {
      RestFrame.boost(momenta, frame);
    }
    for (int leg = 0; leg < masses.length; leg++) {
      int origin = helicities.offset(leg) * stride + lane;
      new ExtendedWavefunctions(momenta[leg], masses[leg], inputs, origin, stride)
          .states(helicities.layout(leg), points.helicities(leg)[point], leg < 2 ? 1 : -1);
    }
  }

  private void states(LegLayout layout, int helicityOfPoint, int sign) {
    put(0, DD.of(sign), energy, px, py, pz);
    if (layout.isPolarised()) {
      for (int state = 0; state < layout.states(); state++) {
        states(layout, layout.offset(state), true, layout.choice().helicity(state), sign);
      }
    } else {
      boolean given = layout.choice() == Leg.States.GIVEN;
      states(layout, LegLayout.MOMENTUM_SLOTS, given, given ? sign * helicityOfPoint : -1, sign);
    }
  }

  /**
   * Writes the state of one helicity if that is {@code given}, and else all, from the slot {@code
   * first} on.
   */
  private void states(LegLayout layout, int first, boolean given, int helicity, int sign) {
    if (layout.spin() == Field.Spin.SPINOR) {
      spinors(layout, first, helicity, sign);
    } else if (layout.spin() == Field.Spin.SCALAR) {
      set(first, DD.ONE);
    } else if (layout.spin() == Field.Spin.SPIN_TWO) {
      tensors(layout, first, helicity);
    } else if (given && helicity == 0) {
      longitudinal(first);
      put(first + 4, DD.ZERO, DD.ZERO, DD.ZERO, DD.ZERO, DD.ZERO);
    } else {
      transverse(first, given ? ROOT_HALF : DD.ONE, given ? ROOT_HALF.multiply(helicity) : DD.ONE);
      if (!given && mass > 0) {
        longitudinal(first + 8);
      }
    }
  }

  private void tensors(LegLayout layout, int first, int helicity) {
    // The slots of the first tensors hold the three vectors for a moment.
    transverse(first, DD.ONE, DD.ONE);
    longitudinal(first + 8);
    DD[] vectors = new DD[12];
    for (int i = 0; i < vectors.length; i++) {
      int index = origin + (first + i) * stride;
      vectors[i] = DD.ofSum(target.high()[index], target.low()[index]);
    }
    int slot = first;
    for (List<VectorProduct> tensor : SpinTwoStates.of(layout, helicity)) {
      for (int mu = 0; mu < 4; mu++) {
        for (int nu = mu; nu < 4; nu++) {
          set(slot++, component(tensor, vectors, mu, nu));
        }
      }
    }
  }

  private static DD component(List<VectorProduct> tensor, DD[] vectors, int mu, int nu) {
    DD sum = DD.ZERO;
    for (VectorProduct term : tensor) {
      int a = 4 * term.first();
      int b = 4 * term.second();
      DD root = DD.of(Math.abs(term.square())).divide(4 * VectorProduct.DENOMINATOR).sqrt();
      DD products =
          vectors[a + mu].multiply(vectors[b + nu]).add(vectors[a + nu].multiply(vectors[b + mu]));
      sum = sum.add(products.multiply(root).multiply(Integer.signum(term.square())));
    }
    return sum;
  }

  private void transverse(int slot, DD alongTheta, DD alongPhi) {
    DD pt = px.square().add(py.square()).sqrt();
    DD cosPhi = pt.isZero() ? DD.ONE : px.divide(pt);
    DD sinPhi = pt.isZero() ? DD.ZERO : py.divide(pt);
    DD scale = alongTheta.divide(size);
    put(slot, scale, DD.ZERO, pz.multiply(cosPhi), pz.multiply(sinPhi), pt.negate());
    put(slot + 4, alongPhi, DD.ZERO, sinPhi.negate(), cosPhi, DD.ZERO);
  }

  private void longitudinal(int slot) {
    DD along = energy.divide(size.multiply(mass > 0 ? DD.of(mass) : energy));
    put(slot, along, size.square().divide(energy), px, py, pz);
  }

  private void spinors(LegLayout layout, int first, int firstHelicity, int sign) {
    boolean up = pz.hi() >= 0;
    DD larger = size.add(pz.abs());
    DD norm = size.multiply(larger).multiply(2).sqrt().reciprocal();
    DD aRe = up ? larger : px;
    DD aIm = up ? DD.ZERO : py.negate();
    DD bRe = up ? px : larger;
    DD bIm = up ? py : DD.ZERO;
    DD root = energy.add(size).sqrt();
    DD big = norm.multiply(root);
    DD small = norm.multiply(layout.negativeMass() ? -mass : mass).divide(root);
    for (int state = 0; state < layout.states(); state++) {
      int left = first + 2 * LegLayout.HALF_SPINOR_SLOTS * state;
      int right = left + LegLayout.HALF_SPINOR_SLOTS;
      if (state == 1 || firstHelicity > 0) {
        put(left, small, aRe, bRe, aIm, bIm);
        put(right, big.multiply(sign), aRe, bRe, aIm, bIm);
      } else {
        put(left, big, bRe.negate(), aRe, bIm, aIm.negate());
        put(right, small.multiply(sign), bRe.negate(), aRe, bIm, aIm.negate());
      }
    }
  }

  private void put(int slot, DD factor, DD a, DD b, DD c, DD d) {
    set(slot, a.multiply(factor));
    set(slot + 1, b.multiply(factor));
    set(slot + 2, c.multiply(factor));
    set(slot + 3, d.multiply(factor));
  }

  private void set(int slot, DD value) {
    target.high()[origin + slot * stride] = value.hi();
    target.low()[origin + slot * stride] = value.lo();
  }
}
