package org.cortado.processes.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/** Three-point vertices, each entered once and stored in every way that it can fuse two fields. */
final class VertexTable {
  private final Map<Integer, List<Fusion>> byPair = new HashMap<>();

  /** The table, with the fusions of each pair of fields at their {@link #key}. */
  Fusion[][] toArray() {
    Fusion[][] table = new Fusion[Field.COUNT * Field.COUNT][];
    Arrays.fill(table, new Fusion[0]);
    byPair.forEach((key, fusions) -> table[key] = fusions.toArray(Fusion[]::new));
    return table;
  }

  static int key(Field first, Field second) {
    return first.index() * Field.COUNT + second.index();
  }

  /** A Yang-Mills vertex, cyclic and antisymmetric in its fields; one may be a tensor. */
  void gauge(Field a, Field b, Field c, Complex coupling, int ewOrder) {
    Field[] cycle = {a, b, c, a, b};
    for (int i = 0; i < 3; i++) {
      // The kernel takes the tensor first, so the other order costs a sign.
      Complex signed = cycle[i + 1].isAuxiliary() ? coupling.negate() : coupling;
      add(cycle[i], cycle[i + 1], cycle[i + 2], signed, signed, ewOrder);
    }
  }

  /** A vertex of scalars, or of a scalar and two vectors, without derivatives. */
  void symmetric(Field a, Field b, Field c, Complex coupling) {
    List<Field> fields = Stream.of(a, b, c).sorted(Comparator.comparingInt(Field::id)).toList();
    add(fields.get(0), fields.get(1), fields.get(2), coupling, coupling, 1);
    add(fields.get(0), fields.get(2), fields.get(1), coupling, coupling, 1);
    add(fields.get(1), fields.get(2), fields.get(0), coupling, coupling, 1);
  }

  /**
   * A boson on a fermion line. An antifermion is kept as its charge-conjugate spinor, for which a
   * vector coupling changes sign and handedness (Denner et al., Nucl. Phys. B387 (1992) 467).
   */
  void fermion(Field anti, Field fermion, Field boson, Complex left, Complex right, int ewOrder) {
    if (left.abs() == 0 && right.abs() == 0) {
      return;
    }
    boolean vector = boson.spin() == Field.Spin.VECTOR;
    Complex antiLeft = vector ? right.negate() : left;
    Complex antiRight = vector ? left.negate() : right;
    add(boson, fermion, anti, left, right, ewOrder);
    add(anti, boson, fermion, antiLeft, antiRight, ewOrder);
    if (boson.hasColour()) {
      add(fermion, anti, boson, antiLeft, antiRight, ewOrder);
    } else {
      add(anti, fermion, boson, left, right, ewOrder);
    }
  }

  private void add(Field first, Field second, Field third, Complex left, Complex right, int order) {
    Fusion fusion = new Fusion(first, second, third.anti(), left, right, order);
    List<Fusion> known = byPair.computeIfAbsent(key(first, second), key -> new ArrayList<>());
    if (!known.contains(fusion) && left.abs() + right.abs() > 0) {
      known.add(fusion);
    }
  }
}
