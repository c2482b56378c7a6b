package org.cortado.generator.clustering;

import org.cortado.processes.syntax.ProcessDefinition;

/** The inner lines of one diagram. A line is known by the legs on either side of it. */
final class Diagram {
  private final int[] legs = new int[ProcessDefinition.MAX_LEGS];
  private final int[] species = new int[legs.length];
  private final LineKind[] kinds = new LineKind[legs.length];
  private int size;
  private int all;
  private int ewOrder;

  /** Starts a diagram with so many external legs. */
  void clear(int externalLegs, int order) {
    size = 0;
    all = (1 << externalLegs) - 1;
    ewOrder = order;
  }

  void add(int side, int id, LineKind kind) {
    legs[size] = side;
    species[size] = Math.abs(id);
    kinds[size++] = kind;
  }

  int ewOrder() {
    return ewOrder;
  }

  boolean has(int side) {
    return find(side) < size;
  }

  /** Whether this particle or its antiparticle is on the line. */
  boolean has(int side, int id) {
    int line = find(side);
    return line < size && species[line] == Math.abs(id);
  }

  /** The particle on one of its lines. */
  LineKind kind(int side) {
    return kinds[find(side)];
  }

  private int find(int side) {
    int line = 0;
    while (line < size && legs[line] != side && legs[line] != (all & ~side)) {
      line++;
    }
    return line;
  }
}
