package org.cortado.processes.model;

import org.cortado.processes.ufo.UfoParticle;
import org.jspecify.annotations.Nullable;

/**
 * A particle or pseudoparticle, counted as incoming. Within a model, its id, role and spin identify
 * it.
 *
 * @param id the PDG number; a pseudoparticle has a number of its own
 * @param colour the representation: 1, ±3, ±6 or 8
 */
public record Field(int id, Spin spin, int colour, boolean selfConjugate, FieldRole role) {
  /** The number of colours. */
  public static final int COLOURS = 3;

  /** The tensors that stand for the four-boson vertices. */
  public static final Field G4 = new Field(41, Spin.TENSOR, 8, true, FieldRole.AUXILIARY);

  public static final Field Z4 = new Field(43, Spin.TENSOR, 1, true, FieldRole.AUXILIARY);
  public static final Field W4 = new Field(44, Spin.TENSOR, 1, false, FieldRole.AUXILIARY);

  /** The scalar that stands for the Higgs boson's quartic vertices; not its own antiparticle. */
  public static final Field H4 = new Field(45, Spin.SCALAR, 1, false, FieldRole.AUXILIARY);

  /** The U(1) gluon: the -1/N term of the gluon's colour propagator. */
  public static final Field G1 = new Field(Pdg.GLUON).trace();

  /** The line between two fusions of one vertex of a UFO model. */
  public static final Field PARTIAL = new Field(0, Spin.PARTIAL, 1, true, FieldRole.AUXILIARY);

  /** The number that the built-in model's table has for the U(1) gluon, and the largest there. */
  private static final int LAST = 46;

  /** One more than the largest {@link #index}. */
  static final int COUNT = 2 * LAST + 1;

  /** How a field transforms under Lorentz transformations. */
  public enum Spin {
    SCALAR,
    SPINOR,
    VECTOR,

    /** An antisymmetric tensor, which only a pseudoparticle is. */
    TENSOR,
    SPIN_TWO,

    /** Some of the legs of a vertex, which wait for the others; see {@link VertexJoint}. */
    PARTIAL
  }

  /** What a field stands for. */
  public enum FieldRole {
    PARTICLE,

    /** A line inside a vertex of more than three legs, whose propagator is a constant. */
    AUXILIARY,

    /** The -1/N term of an octet's colour propagator. */
    TRACE
  }

  /** A particle of the Standard Model. {@link Particles#field} has those of any model. */
  public Field(int id) {
    this(
        id,
        Pdg.isFermion(id) ? Spin.SPINOR : id == Pdg.HIGGS ? Spin.SCALAR : Spin.VECTOR,
        Pdg.isQuark(id) ? 3 * Integer.signum(id) : id == Pdg.GLUON ? 8 : 1,
        Pdg.anti(id) == id,
        FieldRole.PARTICLE);
  }

  /** Stands for a particle of a spin that Cortado lacks, in diagrams that are then refused. */
  static Field standIn(UfoParticle particle) {
    Spin spin = particle.spin() % 2 == 0 ? Spin.SPINOR : Spin.SCALAR;
    return new Field(
        particle.pdg(), spin, particle.colour(), particle.selfConjugate(), FieldRole.PARTICLE);
  }

  /** The -1/N term of this octet's colour propagator, as a field of its own. */
  public Field trace() {
    return new Field(id, spin, 1, selfConjugate, FieldRole.TRACE);
  }

  public boolean isTrace() {
    return role == FieldRole.TRACE;
  }

  public Field anti() {
    boolean real = colour == 1 || colour == 8;
    return selfConjugate ? this : new Field(-id, spin, real ? colour : -colour, false, role);
  }

  /** Whether this is a pseudoparticle, whose propagator is a constant. */
  public boolean isAuxiliary() {
    return role == FieldRole.AUXILIARY;
  }

  public boolean hasColour() {
    return colour > 1;
  }

  public boolean hasAnticolour() {
    return colour < 0 || colour == 8;
  }

  int index() {
    return LAST + (isTrace() ? LAST : id);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Field field
        && id == field.id
        && role == field.role
        && spin == field.spin;
  }

  /** An enum's hash differs between runs, and would change the order of sets. */
  @Override
  public int hashCode() {
    return id;
  }
}
