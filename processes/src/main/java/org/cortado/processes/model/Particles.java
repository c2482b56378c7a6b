package org.cortado.processes.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoParticle;

/** The particles of a model, by their PDG numbers. */
public final class Particles {
  public static final Particles STANDARD =
      new Particles(
          Pdg.ALL.stream()
              .map(id -> new Species(new Field(id), Pdg.name(id), Pdg.charge3(id)))
              .toList());

  private record Species(Field field, String name, int charge3) {}

  private final Map<Integer, Species> byId = new LinkedHashMap<>();

  private Particles(List<Species> species) {
    species.forEach(one -> byId.put(one.field().id(), one));
  }

  /** The particles of a UFO model, but for those of a spin that Cortado lacks. */
  public static Particles of(UfoModel model) {
    return new Particles(
        model.particles().stream()
            .filter(particle -> List.of(1, 2, 3, 5).contains(particle.spin()))
            .map(p -> new Species(field(p), p.name(), (int) Math.round(3 * p.charge())))
            .toList());
  }

  private static Field field(UfoParticle particle) {
    Field.Spin spin =
        switch (particle.spin()) {
          case 1 -> Field.Spin.SCALAR;
          case 2 -> Field.Spin.SPINOR;
          case 3 -> Field.Spin.VECTOR;
          default -> Field.Spin.SPIN_TWO;
        };
    return new Field(
        particle.pdg(),
        spin,
        particle.colour(),
        particle.selfConjugate(),
        Field.FieldRole.PARTICLE);
  }

  /** Every particle, each before its antiparticle. */
  public List<Integer> all() {
    return List.copyOf(byId.keySet());
  }

  public boolean has(int id) {
    return byId.containsKey(id);
  }

  public Field field(int id) {
    return species(id).field();
  }

  public int anti(int id) {
    return field(id).selfConjugate() ? id : -id;
  }

  public String name(int id) {
    return species(id).name();
  }

  /** Three times the electric charge. */
  public int charge3(int id) {
    return species(id).charge3();
  }

  public boolean isColoured(int id) {
    return field(id).colour() != 1;
  }

  public boolean isFermion(int id) {
    return field(id).spin() == Field.Spin.SPINOR;
  }

  private Species species(int id) {
    return Objects.requireNonNull(byId.get(id), () -> "the model has no particle " + id);
  }
}
