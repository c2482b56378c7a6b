package org.cortado.processes.model;

/**
 * A particle or pseudoparticle, counted as incoming.
 *
 * @param id the PDG number, or one of this class's constants
 */
public record Field(int id) {
  /** The number of colours. */
  public static final int COLOURS = 3;

  /** The tensors that stand for the four-boson vertices. */
  public static final Field G4 = new Field(41);

  public static final Field Z4 = new Field(43);
  public static final Field W4 = new Field(44);

  /** The scalar that stands for the Higgs boson's quartic vertices; not its own antiparticle. */
  public static final Field H4 = new Field(45);

  /** The U(1) gluon: the -1/N term of the gluon's colour propagator. It sees quarks only. */
  public static final Field G1 = new Field(46);

  /** One more than the largest {@link #index}. */
  static final int COUNT = 2 * G1.id + 1;

  /** How a field transforms under Lorentz transformations. */
  public enum Spin {
    SCALAR,
    SPINOR,
    VECTOR,
    TENSOR
  }

  public Field anti() {
    return id == G4.id || id == Z4.id || id == G1.id ? this : new Field(Pdg.anti(id));
  }

  public Spin spin() {
    if (Pdg.isFermion(id)) {
      return Spin.SPINOR;
    }
    if (id == Pdg.HIGGS || Math.abs(id) == H4.id) {
      return Spin.SCALAR;
    }
    return isAuxiliary() ? Spin.TENSOR : Spin.VECTOR;
  }

  /** Whether this is a pseudoparticle, whose propagator is a constant. */
  public boolean isAuxiliary() {
    return Math.abs(id) >= G4.id && id != G1.id;
  }

  /** The PDG number of the particle that propagates; a pseudoparticle keeps its own number. */
  public int particle() {
    return id == G1.id ? Pdg.GLUON : id;
  }

  public boolean hasColour() {
    return (Pdg.isQuark(id) && id > 0) || id == Pdg.GLUON || id == G4.id;
  }

  public boolean hasAnticolour() {
    return (Pdg.isQuark(id) && id < 0) || id == Pdg.GLUON || id == G4.id;
  }

  int index() {
    return id + G1.id;
  }
}
