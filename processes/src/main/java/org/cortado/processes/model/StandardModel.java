package org.cortado.processes.model;

import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;

/**
 * The Standard Model in the unitary gauge, as a table of three-point vertices. Couplings are the
 * Lagrangian's coefficients for the covariant derivative d - i g A, with g_s = 1.
 *
 * <p>Each four-boson vertex is the square of a three-boson vertex in which a tensor replaces one
 * boson. Nothing else in the program knows a particular interaction.
 */
public final class StandardModel implements Model {
  private static final Field GLUON = new Field(Pdg.GLUON);
  private static final Field PHOTON = new Field(Pdg.PHOTON);
  private static final Field Z = new Field(Pdg.Z);
  private static final Field W = new Field(Pdg.W);
  private static final Field HIGGS = new Field(Pdg.HIGGS);

  private final ModelParameters parameters;
  private final ModelParameters unstable;
  private final Complex charge;
  private final Complex cosine;
  private final Complex sine;
  private final Complex weak;
  private final Complex vev;
  private final Fusion[][] fusions;

  /** The model for a process whose external particles, {@code stable}, lose their widths. */
  public StandardModel(ModelParameters given, Set<Integer> stable) {
    unstable = given;
    parameters = given.withStable(stable);
    charge = real(Math.sqrt(4 * Math.PI * parameters.alpha()));
    cosine = couplingMass(Pdg.W).divide(couplingMass(Pdg.Z));
    sine = real(1).subtract(square(cosine)).sqrt();
    weak = charge.divide(sine);
    vev = couplingMass(Pdg.W).multiply(2).divide(weak);
    VertexTable table = new VertexTable();
    addStrong(table);
    addElectroweakBosons(table);
    addHiggs(table);
    Pdg.ALL.stream().filter(id -> id > 0 && Pdg.isFermion(id)).forEach(id -> addFermion(table, id));
    fusions = table.toArray();
  }

  @Override
  public Particles particles() {
    return Particles.STANDARD;
  }

  @Override
  public Fusion[] fusions(Field first, Field second) {
    return fusions[VertexTable.key(first, second)];
  }

  @Override
  public double mass(int id) {
    return parameters.mass(id);
  }

  @Override
  public double width(int id, boolean resonant) {
    return (resonant ? unstable : parameters).width(id);
  }

  /** The order is the power of e, and each of the other vertices has one g_s. */
  @Override
  public int strongPower(int order, int legs) {
    return legs - 2 - order;
  }

  /** In the complex-mass scheme it is the square root of the {@link #pole}. */
  @Override
  public Complex couplingMass(int id) {
    double width = parameters.width(id);
    return parameters.complexMass() && width > 0 ? pole(id, width).sqrt() : real(mass(id));
  }

  private static void addStrong(VertexTable table) {
    Complex coupling = real(Math.sqrt(0.5));
    table.gauge(GLUON, GLUON, GLUON, coupling.negate(), 0);
    table.gauge(GLUON, GLUON, Field.G4, coupling.negate(), 0);
    for (int quark = 1; quark <= Pdg.TOP; quark++) {
      for (Field gluon : List.of(GLUON, Field.G1)) {
        table.fermion(new Field(-quark), new Field(quark), gluon, coupling, coupling, 0);
      }
    }
  }

  private void addElectroweakBosons(VertexTable table) {
    for (Field neutral : List.of(PHOTON, Z)) {
      Complex coupling = neutral.equals(Z) ? weak.multiply(cosine).negate() : charge.negate();
      table.gauge(W, W.anti(), neutral, coupling, 1);
      table.gauge(Field.W4, W.anti(), neutral, coupling, 1);
      table.gauge(W, Field.W4.anti(), neutral, coupling, 1);
    }
    table.gauge(W, W.anti(), Field.Z4, weak.negate(), 1);
  }

  private void addHiggs(VertexTable table) {
    for (Field boson : List.of(W, Z)) {
      Complex coupling = square(couplingMass(boson.id())).multiply(2).divide(vev);
      table.symmetric(boson, boson.anti(), HIGGS, coupling);
      table.symmetric(boson, boson.anti(), Field.H4.anti(), coupling.divide(vev));
    }
    Complex self = square(couplingMass(Pdg.HIGGS)).multiply(-3).divide(vev);
    table.symmetric(HIGGS, HIGGS, HIGGS, self);
    table.symmetric(HIGGS, HIGGS, Field.H4, real(1));
    // The scalar h4 joins four Higgs bosons in three channels, each in two directions, so each
    // contraction takes a sixth of the coupling.
    table.symmetric(HIGGS, HIGGS, Field.H4.anti(), self.divide(vev).divide(6));
  }

  private void addFermion(VertexTable table, int id) {
    Field fermion = new Field(id);
    Field anti = fermion.anti();
    boolean upper = id % 2 == 0;
    double q = Pdg.charge3(id) / 3.0;
    table.fermion(anti, fermion, PHOTON, charge.multiply(q), charge.multiply(q), 1);
    Complex neutral = weak.divide(cosine);
    Complex right = neutral.multiply(square(sine)).multiply(-q);
    table.fermion(anti, fermion, Z, right.add(neutral.multiply(upper ? 0.5 : -0.5)), right, 1);
    Complex mass =
        parameters.yukawa(id) == mass(id) ? couplingMass(id) : real(parameters.yukawa(id));
    Complex yukawa = mass.divide(vev).negate();
    table.fermion(anti, fermion, HIGGS, yukawa, yukawa, 1);
    if (upper && Pdg.isLepton(id)) {
      addChargedCurrent(table, id, id - 1, Complex.ONE);
    } else if (upper) {
      for (int column = 0; column < 3; column++) {
        addChargedCurrent(table, id, 2 * column + 1, parameters.ckm().get(id / 2 - 1, column));
      }
    }
  }

  private void addChargedCurrent(VertexTable table, int upper, int lower, Complex mixing) {
    Complex entry = mixing.multiply(Math.sqrt(0.5));
    table.fermion(new Field(-upper), new Field(lower), W, weak.multiply(entry), Complex.ZERO, 1);
    table.fermion(
        new Field(-lower),
        new Field(upper),
        W.anti(),
        weak.multiply(entry.conj()),
        Complex.ZERO,
        1);
  }

  private static Complex real(double value) {
    return Complex.ofCartesian(value, 0);
  }

  private static Complex square(Complex value) {
    return value.multiply(value);
  }
}
