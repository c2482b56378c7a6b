package org.cortado.processes.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.Fixtures;
import org.cortado.processes.kernel.Kernels;
import org.cortado.processes.kernel.NumberDomain;
import org.cortado.processes.lorentz.BuiltInCouplings;
import org.cortado.processes.lorentz.LegKind;
import org.cortado.processes.lorentz.LorentzStructure;
import org.cortado.processes.lorentz.PlainVertex;
import org.cortado.processes.lorentz.PropagatorStructures;
import org.cortado.processes.lorentz.WrittenStructure;
import org.cortado.processes.model.Field.Spin;
import org.cortado.processes.plan.Contraction.VertexInput;
import org.cortado.processes.simd.ExtendedKernel.DoubleDoubleArray;
import org.cortado.processes.simd.Lanes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Planned structures against {@link PlainVertex}, with each leg as the result. */
class StructureContractionTest {
  private static final double TOLERANCE = 1e-12;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SSSS: 2",
        "VSS: P(1,2) + -1*P(1,3)",
        "SSS: P(-1,1)*P(-1,1)*P(-2,2)*P(-2,3) + 3 / P(-1,2)*P(-1,2) + -2*i",
        "VVS: P(1,2)*P(2,1) + -1*P(-1,1)*P(-1,2)*Metric(1,2) + i*Epsilon(1,2,-1,-2)*P(-1,1)*P(-2,2)",
        "FFS: 0.3*Identity(2,1) + i*Gamma5(2,1) + PSlash(2,-1,3)*ProjP(-1,1)",
        "FFV: Sigma(3,-1,2,-2)*P(-1,3)*ProjM(-2,1) + 2*Gamma(3,2,-1)*Gamma5(-1,1) + P(3,1)*ProjP(2,1)",
        "FFV: C(2,-1)*Gamma(3,-2,-1)*C(-2,1)",
        "FFVV: Gamma(3,2,-1)*PSlash(-1,-2,1)*Gamma(4,-2,1) + Epsilon(3,4,-1,-2)*P(-1,3)*Gamma(-2,2,1)",
        "FFFF: Gamma(-1,2,-2)*ProjM(-2,1)*Gamma(-1,4,3) + 0.7*Gamma(-1,2,3)*Gamma(-1,4,1)",
        "FFFF: Sigma(-1,-2,2,1)*Sigma(-1,-2,4,3) + ProjM(2,3)*ProjP(4,1) + 3*ProjM(2,1)*ProjM(4,3)",
        "FFT: P(1003,1)*Gamma(2003,2,1) + Metric(1003,2003)*Identity(2,1)",
        "VVT: Metric(1,1003)*Metric(2,2003)*P(-1,1)*P(-1,2) + Metric(1,2)*P(1003,1)*P(2003,2)",
        "STT: Metric(1002,2003)*Epsilon(2002,1003,-1,-2)*P(-1,2)*P(-2,3)",
        "VVVV: Epsilon(1,2,-1,-2)*Epsilon(3,4,-1,-3)*P(-2,1)*P(-3,3) + Metric(1,3)*Metric(2,4)",
        "FFTT: Gamma(1003,2,-1)*Gamma(1004,-1,-2)*Gamma(-3,-2,1)*Epsilon(2003,2004,-3,-4)*P(-4,3)",
        "VVVVVVSS: Metric(1,2)*Metric(3,4)*Metric(5,6) + -1*Metric(1,2)*Metric(3,5)*Metric(4,6)"
      })
  void agreeWithExplicitMatrices(String text) {
    WrittenStructure written = WrittenStructure.of(text);
    LorentzStructure structure = written.expanded();
    RandomLegs legs = new RandomLegs(written.kinds());
    Complex expected = legs.plain.value(written.expression());
    assertThat(expected.abs()).isGreaterThan(1e-3);
    for (int result = LorentzStructure.CLOSED; result < written.kinds().size(); result++) {
      for (Lanes lanes : List.of(Lanes.SCALAR, Lanes.preferred())) {
        Kernels kernels = Kernels.shared(lanes);
        SpinStates source = new SpinStates();
        new StructureContraction(
                new InvariantValues(kernels), structure, result, legs.inputs(result))
            .addTo(source, Complex.ONE);
        SpinStates amplitude = result < 0 ? source : legs.close(kernels, result, source);
        for (Complex value : legs.run(kernels, amplitude)) {
          assertThat(value.divide(expected).subtract(1).abs())
              .as("leg %s on %s", result, lanes)
              .isLessThan(TOLERANCE);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FFV: 0.3*Gamma(3,2,-1)*ProjM(-1,1) + 0.5*i*Gamma(3,2,-1)*Gamma5(-1,1)",
        "FFS: 0.3*ProjM(2,1) + i*Identity(1,2)",
        "VVV: P(3,1)*Metric(1,2) + -1*P(3,2)*Metric(1,2) + -2*P(2,1)*Metric(1,3) + -1*P(2,2)*Metric(1,3)"
            + " + P(1,2)*Metric(2,3) + -1*P(1,3)*Metric(2,3)",
        "SVV: 2*Metric(2,3)",
        "SSS: 3*i"
      })
  void builtInCouplingsGiveTheSameVertexInEveryOrientation(String text) {
    WrittenStructure written = WrittenStructure.of(text);
    LorentzStructure structure = written.expanded();
    RandomLegs legs = new RandomLegs(written.kinds());
    Complex expected = legs.plain.value(written.expression());
    Kernels kernels = Kernels.shared(Lanes.SCALAR);
    for (int turn = 0; turn < 6; turn++) {
      int first = turn % 3;
      int second = (first + 1 + turn / 3) % 3;
      int result = 3 - first - second;
      BuiltInCouplings couplings = BuiltInCouplings.of(structure, first, second).orElseThrow();
      List<VertexInput> inputs = legs.inputs(LorentzStructure.CLOSED);
      SpinStates source = new SpinStates();
      new Contraction(inputs.get(result).spin(), couplings.left(), couplings.right())
          .addTo(source, inputs.get(first), inputs.get(second));
      Complex value = legs.run(kernels, legs.close(kernels, result, source)).get(0);
      int sign = structure.sign(result, first, second);
      assertThat(value.divide(expected).subtract(sign).abs()).isLessThan(TOLERANCE);
    }
  }

  /** Random numbers for some legs, in the slots of a workspace. Every other vector is real. */
  private static final class RandomLegs {
    private static final int BLOCK = 28;

    final PlainVertex plain;
    private final List<LegKind> kinds;
    private final double[] slots;

    RandomLegs(List<LegKind> kinds) {
      this.kinds = kinds;
      int count = kinds.size();
      UniformRandomProvider random = Fixtures.random(count);
      plain = new PlainVertex(kinds, new Complex[count][16], new double[count][4]);
      slots = new double[block(count)];
      slots[Plan.ONE_SLOT] = 1;
      for (int leg = 0; leg < count; leg++) {
        for (int mu = 0; mu < 4; mu++) {
          double[][] p = plain.momenta();
          p[leg][mu] += leg + 1 < count ? random.nextDouble(-2, 2) : 0;
          p[count - 1][mu] -= leg + 1 < count ? p[leg][mu] : 0;
          slots[block(leg) + mu] = p[leg][mu];
          slots[block(leg) + 4 + mu] = -p[leg][mu];
        }
        fill(leg, random);
      }
    }

    private void fill(int leg, UniformRandomProvider random) {
      Complex[] field = plain.fields()[leg];
      boolean real = domain(leg) == NumberDomain.REAL;
      Arrays.setAll(
          field,
          i -> Complex.ofCartesian(random.nextDouble(-2, 2), real ? 0 : random.nextDouble()));
      int size = kinds.get(leg).components();
      int next = 0;
      for (int i = 0; i < (size == 10 ? 16 : size == 2 ? 4 : size); i++) {
        if (size == 10 && i % 4 < i / 4) {
          field[i] = field[4 * (i % 4) + i / 4];
        } else {
          int slot = block(leg) + 8 + 2 * size * (next / size) + next++ % size;
          slots[slot] = field[i].real();
          slots[slot + size] = field[i].imag();
        }
      }
    }

    private NumberDomain domain(int leg) {
      return leg % 2 == 1 && kinds.get(leg) != LegKind.SPINOR
          ? NumberDomain.REAL
          : NumberDomain.COMPLEX;
    }

    private static int block(int leg) {
      return Plan.COUPLING_SLOT + 1 + BLOCK * leg;
    }

    List<VertexInput> inputs(int result) {
      List<VertexInput> inputs = new ArrayList<>();
      for (int leg = 0; leg < kinds.size(); leg++) {
        SpinStates states = new SpinStates();
        for (int half = 0; half < (kinds.get(leg) == LegKind.SPINOR ? 2 : 1); half++) {
          states.put(0, half, Value.input(block(leg) + 8 + 4 * half, domain(leg)));
        }
        Value momentum = Value.input(block(leg) + (leg == result ? 4 : 0), NumberDomain.REAL);
        inputs.add(new VertexInput(Spin.valueOf(kinds.get(leg).name()), states, momentum));
      }
      return inputs;
    }

    SpinStates close(Kernels kernels, int leg, SpinStates source) {
      VertexInput own = inputs(LorentzStructure.CLOSED).get(leg);
      VertexInput other = new VertexInput(own.spin(), source, Value.ZERO);
      SpinStates amplitude = new SpinStates();
      if (own.spin() == Spin.SPIN_TWO) {
        new StructureContraction(
                new InvariantValues(kernels),
                PropagatorStructures.spinTwoClosure(),
                LorentzStructure.CLOSED,
                List.of(own, other))
            .addTo(amplitude, Complex.ONE);
      } else {
        new Contraction(Spin.SCALAR, Complex.ONE, Complex.ONE).addTo(amplitude, own, other);
      }
      return amplitude;
    }

    /** The amplitude in the last lane, in doubles and in double-doubles. */
    List<Complex> run(Kernels kernels, SpinStates amplitude) {
      Plan plan =
          new Scheduler(kernels, new int[] {slots.length}, List.of()).schedule(amplitude, true);
      int lanes = kernels.lanes().count();
      double[] doubles = new double[plan.slots() * lanes];
      Arrays.setAll(doubles, i -> i / lanes < slots.length ? slots[i / lanes] : 0);
      DoubleDoubleArray extended =
          new DoubleDoubleArray(doubles.clone(), new double[doubles.length]);
      plan.run(doubles);
      plan.run(extended);
      Plan.AmplitudeSlot output = plan.outputs().get(0);
      int at = (output.slot() + 1) * lanes - 1;
      return List.of(doubles, extended.high()).stream()
          .map(all -> Complex.ofCartesian(all[at], output.complex() ? all[at + lanes] : 0))
          .toList();
    }
  }
}
