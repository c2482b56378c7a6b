package org.cortado.processes.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cortado.processes.kernel.NumberDomain.COMPLEX;
import static org.cortado.processes.kernel.NumberDomain.REAL;
import static org.cortado.processes.kernel.NumberDomain.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.Fixtures;
import org.cortado.processes.amplitude.ColourSum;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.amplitude.SubprocessAmplitudes.Helicities;
import org.cortado.processes.model.EwOrder;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.simd.ExtendedKernel;
import org.cortado.processes.simd.ExtendedKernel.DoubleDoubleArray;
import org.cortado.processes.simd.Lanes;
import org.cortado.processes.subprocess.Subprocess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each kernel, at each vector width and in both precisions, against {@link FeynmanRules}. */
class KernelsTest {
  // The tolerances are absolute, for inputs of order 1.
  private static final double DOUBLE_TOLERANCE = 1e-13;
  private static final double DOUBLE_DOUBLE_TOLERANCE = 1e-29;

  /** The operations that overwrite their result. All others add to a previous value. */
  private static final Set<Operation> OVERWRITING =
      EnumSet.of(
          Operation.MOMENTUM_SUM,
          Operation.INVERSE,
          Operation.RECIPROCAL,
          Operation.MASSLESS_PROPAGATOR,
          Operation.MASSIVE_PROPAGATOR,
          Operation.LEFT_PROPAGATOR,
          Operation.RIGHT_PROPAGATOR);

  /** What an operand can be: its number of components, and the domains that plans give it. */
  private enum Operand {
    NONE(1, ZERO),
    UNIT(1, REAL),
    MASS(1, ZERO, REAL, COMPLEX),
    SCALAR(1, REAL, COMPLEX),
    SPINOR(2, COMPLEX),
    SPINOR_OR_ZERO(2, ZERO, COMPLEX),
    MOMENTUM(4, REAL),
    VECTOR(4, REAL, COMPLEX),
    TENSOR(6, REAL, COMPLEX);

    final int components;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    final List<NumberDomain> domains;

    Operand(int components, NumberDomain... domains) {
      this.components = components;
      this.domains = List.of(domains);
    }
  }

  @ParameterizedTest
  @EnumSource(Operation.class)
  void kernelsFollowTheFeynmanRules(Operation operation) {
    UniformRandomProvider random = Fixtures.random(1);
    for (Signature signature : signatures(operation)) {
      Trial trial = new Trial(signature, random);
      for (int count = 1; count <= Lanes.MAX; count *= 2) {
        Kernels kernels = Kernels.shared(new Lanes(count));
        assertThat(trial.errorInDoubles(kernels))
            .as("%s on %s lanes", signature, count)
            .isLessThan(DOUBLE_TOLERANCE);
        assertThat(trial.errorInDoubleDoubles(kernels))
            .as("%s on %s lanes of double-doubles", signature, count)
            .isLessThan(DOUBLE_DOUBLE_TOLERANCE);
      }
    }
  }

  /** Plans some processes, so that a signature which {@link #operands} lacks is noticed. */
  @Test
  void plansUseOnlySignaturesThatAreTested() {
    for (String process :
        List.of(
            "g g > t t~ g",
            "g g > g g g g",
            "u d~ > w+ z h",
            "e- e+ > b b~ ta- ta+",
            "w+ w- > h h z")) {
      for (ModelParameters model : List.of(Fixtures.NO_WIDTHS, Fixtures.WIDTHS)) {
        Subprocess subprocess = Fixtures.subprocesses(process, model, EwOrder.ALL).only();
        for (Helicities helicities : Helicities.values()) {
          ColourSum planned =
              new ColourSum(new SubprocessAmplitudes(subprocess, helicities, Fixtures.PLANS));
          assertThat(planned.cost()).isPositive();
        }
      }
    }
    assertThat(Kernels.shared(Fixtures.PLANS.lanes()).compiledSignatures())
        .filteredOn(signature -> signature.operation() instanceof Operation)
        .isSubsetOf(Stream.of(Operation.values()).flatMap(o -> signatures(o).stream()).toList());
  }

  /** The constant of an operation, and then its inputs. */
  private static List<Operand> operands(Operation operation) {
    String names =
        switch (operation) {
          case MOMENTUM_SUM -> "NONE MOMENTUM MOMENTUM";
          case INVERSE -> "MASS MOMENTUM";
          case MASSLESS_PROPAGATOR -> "UNIT VECTOR SCALAR";
          case MASSIVE_PROPAGATOR -> "SCALAR VECTOR SCALAR MOMENTUM";
          case LEFT_PROPAGATOR, RIGHT_PROPAGATOR ->
              "MASS SPINOR_OR_ZERO SPINOR_OR_ZERO SCALAR MOMENTUM";
          case RECIPROCAL, SQUARE -> "NONE SCALAR";
          case THREE_BOSON -> "SCALAR VECTOR VECTOR MOMENTUM MOMENTUM";
          case WEDGE, VECTOR_VECTOR -> "SCALAR VECTOR VECTOR";
          case TENSOR_VECTOR -> "SCALAR TENSOR VECTOR";
          case TENSOR_TENSOR -> "SCALAR TENSOR TENSOR";
          case VECTOR_SCALAR -> "SCALAR VECTOR SCALAR";
          case SCALAR_SCALAR -> "SCALAR SCALAR SCALAR";
          case LEFT_VECTOR, RIGHT_VECTOR -> "SCALAR SPINOR VECTOR";
          case LEFT_RIGHT, SPINOR_SPINOR -> "SCALAR SPINOR SPINOR";
          case SPINOR_SCALAR -> "SCALAR SPINOR SCALAR";
        };
    return Stream.of(names.split(" ", -1)).map(Operand::valueOf).toList();
  }

  /** Every combination of the domains of an operation's operands. */
  private static List<Signature> signatures(Operation operation) {
    List<List<NumberDomain>> combinations = List.of(List.of());
    for (Operand operand : operands(operation)) {
      List<List<NumberDomain>> longer = new ArrayList<>();
      for (List<NumberDomain> start : combinations) {
        for (NumberDomain next : operand.domains) {
          longer.add(Stream.concat(start.stream(), Stream.of(next)).toList());
        }
      }
      combinations = longer;
    }
    return combinations.stream()
        .map(all -> new Signature(operation, all.get(0), all.subList(1, all.size())))
        .toList();
  }

  /**
   * Two operations of one signature on random numbers, which differ from lane to lane. The first
   * adds to a separate previous value, and the second to its own result. Every slot is filled and
   * every slot is compared, so a kernel also fails if it reads or writes one that is not its own.
   */
  private static final class Trial {
    private static final int ROWS = 2;

    /** The slots of each operand: enough for a complex tensor. */
    private static final int BLOCK = 12;

    // These are the places of the operands in a row of code.
    private static final int RESULT = 0;
    private static final int PREVIOUS = 1;
    private static final int CONSTANT = 2;
    private static final int INPUTS = 3;

    private final Signature signature;
    private final List<Operand> operands;
    private final int[] code;
    private final DoubleDoubleArray constants;

    /** The workspace of the widest vector before the kernel runs. */
    private final DoubleDoubleArray before;

    /** What that workspace should hold afterwards. */
    private final BigDecimal[] expected;

    Trial(Signature signature, UniformRandomProvider random) {
      this.signature = signature;
      operands = operands((Operation) signature.operation());
      int width = signature.operands();
      code = IntStream.range(0, ROWS * width).map(operand -> BLOCK * operand).toArray();
      code[width + PREVIOUS] = code[width + RESULT];
      constants = numbers(BLOCK * code.length, random);
      before = numbers(BLOCK * code.length * Lanes.MAX, random);
      if (signature.operation() == Operation.INVERSE) {
        // A large energy keeps the denominator away from its pole, where digits would cancel.
        for (int lane = 0; lane < Lanes.MAX; lane++) {
          before.high()[code[INPUTS] * Lanes.MAX + lane] += 4;
          before.high()[code[width + INPUTS] * Lanes.MAX + lane] += 4;
        }
      }
      expected = new BigDecimal[before.high().length];
      Arrays.setAll(expected, index -> exact(before, index));
      for (int row = 0; row < code.length; row += width) {
        for (int lane = 0; lane < Lanes.MAX; lane++) {
          expect(row, lane);
        }
      }
    }

    private void expect(int row, int lane) {
      Exact[][] inputs = new Exact[signature.inputs().size()][];
      for (int i = 0; i < inputs.length; i++) {
        int components = operands.get(i + 1).components;
        inputs[i] = read(code[row + INPUTS + i], components, signature.inputs().get(i), lane);
      }
      int at = code[row + CONSTANT];
      Exact c = complex(signature.constant(), exact(constants, at), exact(constants, at + 1));
      Exact[] result = FeynmanRules.apply((Operation) signature.operation(), c, inputs);
      NumberDomain added =
          OVERWRITING.contains((Operation) signature.operation()) ? ZERO : signature.result();
      Exact[] previous = read(code[row + PREVIOUS], result.length, added, lane);
      for (int i = 0; i < result.length; i++) {
        Exact sum = previous[i].plus(result[i]);
        int slot = code[row + RESULT] + i;
        expected[slot * Lanes.MAX + lane] = sum.re();
        if (signature.result() == COMPLEX) {
          expected[(slot + result.length) * Lanes.MAX + lane] = sum.im();
        } else {
          assertThat(sum.im()).as("imaginary part of %s", signature).isZero();
        }
      }
    }

    private Exact[] read(int slot, int components, NumberDomain domain, int lane) {
      return IntStream.range(slot, slot + components)
          .mapToObj(
              at ->
                  complex(
                      domain,
                      exact(before, at * Lanes.MAX + lane),
                      exact(before, (at + components) * Lanes.MAX + lane)))
          .toArray(Exact[]::new);
    }

    double errorInDoubles(Kernels kernels) {
      DoubleDoubleArray workspace = workspace(kernels.lanes());
      kernels.get(signature).kernel().run(workspace.high(), constants.high(), code, 0, code.length);
      return largestError(workspace, kernels.lanes());
    }

    double errorInDoubleDoubles(Kernels kernels) {
      DoubleDoubleArray workspace = workspace(kernels.lanes());
      ExtendedKernel kernel = kernels.extended(signature);
      kernel.run(workspace, constants, new double[kernel.registers()], code, 0, code.length);
      return largestError(workspace, kernels.lanes());
    }

    /** The first lanes of each slot of {@link #before}. */
    private DoubleDoubleArray workspace(Lanes lanes) {
      DoubleDoubleArray workspace = new DoubleDoubleArray(lanes.index(BLOCK * code.length));
      Arrays.setAll(workspace.high(), index -> before.high()[inWidest(index, lanes)]);
      Arrays.setAll(workspace.low(), index -> before.low()[inWidest(index, lanes)]);
      return workspace;
    }

    private double largestError(DoubleDoubleArray workspace, Lanes lanes) {
      double largest = 0;
      for (int index = 0; index < workspace.high().length; index++) {
        BigDecimal error = exact(workspace, index).subtract(expected[inWidest(index, lanes)]);
        largest = Math.max(largest, Math.abs(error.doubleValue()));
      }
      return largest;
    }

    private static int inWidest(int index, Lanes lanes) {
      return index / lanes.count() * Lanes.MAX + index % lanes.count();
    }

    /** Numbers between -1 and 1, each with a random low part. */
    private static DoubleDoubleArray numbers(int length, UniformRandomProvider random) {
      DoubleDoubleArray numbers = new DoubleDoubleArray(length);
      for (int i = 0; i < length; i++) {
        numbers.high()[i] = random.nextDouble(-1, 1);
        numbers.low()[i] = Math.ulp(numbers.high()[i]) * random.nextDouble(-0.5, 0.5);
      }
      return numbers;
    }

    private static BigDecimal exact(DoubleDoubleArray numbers, int index) {
      return new BigDecimal(numbers.high()[index]).add(new BigDecimal(numbers.low()[index]));
    }

    private static Exact complex(NumberDomain domain, BigDecimal re, BigDecimal im) {
      return new Exact(
          domain == ZERO ? BigDecimal.ZERO : re, domain == COMPLEX ? im : BigDecimal.ZERO);
    }
  }
}
