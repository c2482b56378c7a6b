package org.cortado.processes.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoParticle;

/** The particles of a model, by their PDG numbers. */
public final class Particles {
  public static final Particles STANDARD =
      new Particles(
          Pdg.ALL.stream()
              .map(
                  id ->
                      new Species(
                          new Field(id),
                          Pdg.name(id),
                          Pdg.charge3(id),
                          Math.abs(id) == Pdg.W || id == Pdg.Z))
              .toList(),
          ConservedNumber.STANDARD);

  private record Species(Field field, String name, int charge3, boolean massiveBoson) {}

  private final Map<Integer, Species> byId = new LinkedHashMap<>();
  private final List<ConservedNumber> conserved;

  private Particles(List<Species> species, List<ConservedNumber> conserved) {
    species.forEach(one -> byId.put(one.field().id(), one));
    this.conserved = conserved;
  }

  /** The particles of a UFO model, but for those of a spin that Cortado lacks. */
  public static Particles of(UfoModel model) {
    IntUnaryOperator charge3 =
        id -> (int) Math.round(3 * model.particle(id).orElseThrow().charge());
    return new Particles(
        model.particles().stream()
            .filter(particle -> List.of(1, 2, 3, 5).contains(particle.spin()))
            .map(
                p ->
                    new Species(
                        field(p),
                        name(p, model),
                        charge3.applyAsInt(p.pdg()),
                        p.spin() >= 3 && p.mass() > 0))
            .toList(),
        ConservedNumbers.of(
            model,
            ConservedNumber.charge(
                model.particles().stream().map(UfoParticle::pdg).toList(), charge3)));
  }

  /**
   * Cards are read in any case, so a particle whose name they could not hold goes by its number.
   */
  private static String name(UfoParticle particle, UfoModel model) {
    String name = particle.name().toLowerCase(Locale.ROOT);
    boolean unique =
        model.particles().stream().filter(other -> other.name().equalsIgnoreCase(name)).count()
            == 1;
    return (unique || particle.name().equals(name)) && name.matches("[a-z~_][a-z0-9~_+'.-]{0,39}")
        ? name
        : String.valueOf(particle.pdg());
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

  /** Those of these states that a particle has; {@link Polarisation#ANY} if that is all of them. */
  public Polarisation states(int id, Polarisation asked, boolean decays) {
    return asked.isLimited()
        ? asked.ofParticle(field(id).spin(), isMassiveBoson(id), decays)
        : asked;
  }

  /** Whether a particle has a mass and the spin 1 or 2, and so a longitudinal state. */
  public boolean isMassiveBoson(int id) {
    return species(id).massiveBoson();
  }

  /** The additive quantum numbers that every vertex keeps. Some may follow from the others. */
  public List<ConservedNumber> conserved() {
    return conserved;
  }

  private Species species(int id) {
    return Objects.requireNonNull(byId.get(id), () -> "the model has no particle " + id);
  }
}
