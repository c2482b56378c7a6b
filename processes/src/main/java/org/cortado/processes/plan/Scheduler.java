package org.cortado.processes.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.kernel.Kernels;
import org.cortado.processes.kernel.NumberDomain;
import org.cortado.processes.kernel.Operation;
import org.cortado.processes.kernel.Signature;
import org.cortado.processes.plan.SpinStates.CurrentPart;
import org.cortado.processes.plan.Value.Summand;
import org.cortado.processes.simd.ExtendedKernel.DoubleDoubleArray;

/**
 * Lays values out as a plan: drops those that no amplitude needs, orders the rest in long runs of
 * one kernel, and reuses slots so that the workspace stays in the cache.
 */
final class Scheduler {
  private record ScheduledStep(Value target, Summand step, int rank) {}

  /** A constant, with what rounding has taken from its real part. */
  private record PooledConstant(Complex value, double low) {
    /**
     * The constant of a step. In double-double arithmetic a pole must be the exact square of the
     * mass that the spinors have, so its low part is what rounding took from that square.
     */
    static PooledConstant of(Summand step) {
      double real = step.constant().getReal();
      double mass = Math.sqrt(real);
      boolean pole = step.signature().operation() == Operation.INVERSE;
      return new PooledConstant(step.constant(), pole ? Math.fma(mass, mass, -real) : 0);
    }
  }

  private final Kernels kernels;
  private final int[] blocks;
  private final List<Plan.LineSlot> lineInputs;
  private final SortedMap<Integer, List<Value>> byLevel = new TreeMap<>();
  private final Map<Integer, Deque<Integer>> freeBySize = new HashMap<>();
  private final Map<PooledConstant, Integer> constants = new LinkedHashMap<>();
  private final List<Kernels.Compiled> runs = new ArrayList<>();
  private final IntStream.Builder runEnds = IntStream.builder();
  private final IntStream.Builder code = IntStream.builder();
  private int codeLength;
  private int slots;
  private long cost;

  Scheduler(Kernels kernels, int[] blocks, List<Plan.LineSlot> lineInputs) {
    this.kernels = kernels;
    this.blocks = blocks;
    this.lineInputs = List.copyOf(lineInputs);
    slots =
        lineInputs.isEmpty()
            ? blocks[blocks.length - 1]
            : lineInputs.get(lineInputs.size() - 1).end();
  }

  Plan schedule(SpinStates amplitudes, boolean leading) {
    Value squared = layOut(List.of(amplitudes));
    return new Plan(
        program(), blocks, lineInputs, slots, squared.slot, outputs(amplitudes), leading, cost);
  }

  /** Schedules the amplitudes of several flows, whose {@link #outputs} are then known. */
  Plan schedule(List<SpinStates> amplitudes) {
    Value squared = layOut(amplitudes);
    return new Plan(program(), blocks, lineInputs, slots, squared.slot, List.of(), false, cost);
  }

  /** Where amplitudes that have been scheduled lie. */
  static List<Plan.AmplitudeSlot> outputs(SpinStates amplitudes) {
    return amplitudes.parts().stream().map(Scheduler::output).toList();
  }

  /** Emits the steps of the amplitudes, and returns the sum of their squares. */
  private Value layOut(List<SpinStates> amplitudes) {
    Value squared = new Value();
    for (SpinStates flow : amplitudes) {
      flow.parts().forEach(part -> squared.add(Operation.SQUARE, Complex.ZERO, part.value()));
    }
    // The amplitudes are last used by the final level, so nothing takes their slots.
    require(squared, Integer.MAX_VALUE);
    Map<Integer, List<Value>> byLastUse =
        byLevel.values().stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(value -> value.lastUse));
    byLevel.forEach(
        (level, values) -> {
          values.forEach(this::allocate);
          emit(values);
          byLastUse.getOrDefault(level, List.of()).forEach(v -> free(v.slots()).push(v.slot));
        });
    return squared;
  }

  private KernelProgram program() {
    DoubleDoubleArray table = new DoubleDoubleArray(2 * constants.size());
    constants.forEach(
        (constant, index) -> {
          table.high()[2 * index] = constant.value().getReal();
          table.low()[2 * index] = constant.low();
          table.high()[2 * index + 1] = constant.value().getImaginary();
        });
    return new KernelProgram(
        kernels, runs, runEnds.build().toArray(), code.build().toArray(), table);
  }

  private static Plan.AmplitudeSlot output(CurrentPart part) {
    Value value = part.value();
    return new Plan.AmplitudeSlot(
        part.helicities(), value.slot, value.domain == NumberDomain.COMPLEX);
  }

  private void require(Value value, int level) {
    if (value.steps.isEmpty()) {
      return;
    }
    if (value.lastUse == 0) {
      byLevel.computeIfAbsent(value.level, key -> new ArrayList<>()).add(value);
      for (Summand step : value.steps) {
        for (Value input : step.inputs()) {
          require(input, value.level);
        }
      }
    }
    value.lastUse = Math.max(value.lastUse, level);
  }

  private Deque<Integer> free(int size) {
    return freeBySize.computeIfAbsent(size, key -> new ArrayDeque<>());
  }

  private void allocate(Value value) {
    Integer reused = free(value.slots()).poll();
    value.slot = reused == null ? slots : reused;
    slots += reused == null ? value.slots() : 0;
  }

  private void emit(List<Value> level) {
    Map<Signature, List<ScheduledStep>> bySignature = new LinkedHashMap<>();
    for (Value value : level) {
      for (int rank = 0; rank < value.steps.size(); rank++) {
        Summand step = value.steps.get(rank);
        bySignature
            .computeIfAbsent(step.signature(), key -> new ArrayList<>())
            .add(new ScheduledStep(value, step, rank));
      }
    }
    // Complex results go first, since a real one leaves the imaginary parts as they are.
    Set<Value> begun = new HashSet<>();
    bySignature.entrySet().stream()
        .sorted(Comparator.comparing(run -> run.getKey().result(), Comparator.reverseOrder()))
        .forEach(run -> emitRun(run.getKey(), run.getValue(), begun));
  }

  private void emitRun(Signature signature, List<ScheduledStep> run, Set<Value> begun) {
    // Steps of one value are kept apart, so that none waits for the one before it.
    run.sort(Comparator.comparingInt(ScheduledStep::rank));
    for (ScheduledStep placed : run) {
      Value target = placed.target();
      code.add(target.slot);
      code.add(begun.add(target) ? Value.ZERO.slot : target.slot);
      code.add(
          2 * constants.computeIfAbsent(PooledConstant.of(placed.step()), key -> constants.size()));
      for (Value input : placed.step().inputs()) {
        code.add(input.slot);
      }
    }
    Kernels.Compiled compiled = kernels.get(signature);
    codeLength += run.size() * signature.operands();
    cost += (long) run.size() * compiled.steps();
    runs.add(compiled);
    runEnds.add(codeLength);
  }
}
