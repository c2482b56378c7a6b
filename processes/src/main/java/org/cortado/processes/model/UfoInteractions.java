package org.cortado.processes.model;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoParticle;
import org.cortado.processes.ufo.UfoPropagator;

/**
 * A UFO model as the recursion uses it. Widths are fixed, and t-channel propagators have none, as
 * in MadEvent.
 */
public final class UfoInteractions implements Model {
  private final ModelParameters unstable;
  private final ModelParameters parameters;
  private final UfoModel ufo;
  private final OrderCode code;
  private final UfoVertexTable table;

  /** The model with the vertices that an order code admits. */
  public UfoInteractions(ModelParameters parameters, OrderCode code) {
    this(
        parameters,
        Set.of(),
        code,
        new UfoVertexTable(parameters.ufo().orElseThrow(), parameters.particles(), code));
  }

  private UfoInteractions(
      ModelParameters given, Set<Integer> stable, OrderCode code, UfoVertexTable table) {
    unstable = given;
    parameters = given.withStable(stable);
    ufo = given.ufo().orElseThrow();
    this.code = code;
    this.table = table;
  }

  /** The same vertices, for a process whose external particles lose their widths. */
  public UfoInteractions withStable(Set<Integer> stable) {
    return new UfoInteractions(unstable, stable, code, table);
  }

  /** The same vertices, with these widths by positive PDG number. */
  public UfoInteractions withWidths(Map<Integer, Double> widths) {
    return new UfoInteractions(unstable.withWidths(widths), Set.of(), code, table);
  }

  @Override
  public boolean isBuiltIn() {
    return false;
  }

  @Override
  public Particles particles() {
    return parameters.particles();
  }

  @Override
  public Fusion[] fusions(Field first, Field second) {
    return table.fusions(first, second);
  }

  @Override
  public Optional<ContactVertices> contacts() {
    return table.mostLegs() > 3 ? Optional.of(table) : Optional.empty();
  }

  @Override
  public double mass(int id) {
    return parameters.mass(id);
  }

  @Override
  public double width(int id, boolean resonant) {
    return (resonant ? unstable : parameters).width(id);
  }

  @Override
  public Complex couplingMass(int id) {
    boolean negative = ufo.particle(id).filter(particle -> particle.signedMass() < 0).isPresent();
    return Complex.ofCartesian(negative ? -mass(id) : mass(id), 0);
  }

  @Override
  public boolean propagates(int id) {
    return ufo.particle(id).map(UfoParticle::propagating).orElse(true);
  }

  @Override
  public Optional<UfoPropagator> propagator(int id) {
    return ufo.particle(id).flatMap(UfoParticle::propagator);
  }

  @Override
  public int strongPower(int order, int legs) {
    return code.strongPower(order, legs);
  }
}
