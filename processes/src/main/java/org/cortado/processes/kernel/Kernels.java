package org.cortado.processes.kernel;

import java.util.concurrent.ConcurrentHashMap;
import org.cortado.processes.simd.Formula;
import org.cortado.processes.simd.Kernel;
import org.cortado.processes.simd.Lanes;
import java.util.Map;

/**
 * The kernels of one vector width, each compiled when it is first needed. Share one instance: a new
 * kernel runs slowly until the JIT compiler has seen it.
 */
public final class Kernels {
  /**
   * A kernel and its cost.
   *
   * @param steps loads, stores and arithmetic in one operation
   */
  public record Compiled(Kernel kernel, int steps) {}

  private final Lanes lanes;
  private final Map<Signature, Compiled> compiled = new ConcurrentHashMap<>();

  public Kernels(Lanes lanes) {
    this.lanes = lanes;
  }

  public Lanes lanes() {
    return lanes;
  }

  public Compiled get(Signature signature) {
    return compiled.computeIfAbsent(signature, this::compile);
  }

  private Compiled compile(Signature signature) {
    Formula formula = signature.formula();
    return new Compiled(lanes.compile(signature.name(), formula), formula.length());
  }
}
