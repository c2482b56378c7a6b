package org.cortado.processes.current;

import java.util.ArrayList;
import java.util.List;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Fusion;

/** The sum of all diagrams that join some legs to one off-shell field: the paper's J(pi). */
public final class Current {
  /**
   * What tells the currents of one set of legs apart.
   *
   * @param supplied the bits of the required s-channels that the current contains
   */
  record CurrentKind(Field field, int colour, int anticolour, int ewOrder, int supplied) {}

  /**
   * One vertex of the recursion.
   *
   * @param factor the fermion sign, times -1/N for each U(1) gluon that comes in
   */
  public record VertexTerm(Fusion fusion, Current first, Current second, double factor) {}

  private final int legs;
  private final CurrentKind kind;
  private final Propagation propagation;
  private final List<VertexTerm> terms = new ArrayList<>();
  private boolean leading;

  Current(int legs, CurrentKind kind, Propagation propagation) {
    this.legs = legs;
    this.kind = kind;
    this.propagation = propagation;
    leading = isExternal();
  }

  /** The external legs of this current, one bit for each. */
  public int legs() {
    return legs;
  }

  public Field field() {
    return kind.field();
  }

  public int ewOrder() {
    return kind.ewOrder();
  }

  /** The width in this current's propagator. */
  public double width() {
    return propagation.width();
  }

  public Propagation propagation() {
    return propagation;
  }

  public boolean isExternal() {
    return Integer.bitCount(legs) == 1;
  }

  public List<VertexTerm> terms() {
    return terms;
  }

  CurrentKind kind() {
    return kind;
  }

  /** Whether some diagram has no U(1) gluon. */
  boolean isLeading() {
    return leading && !field().isTrace();
  }

  /** The colour factor of this current's propagator: -1/N for a U(1) gluon, and otherwise 1. */
  double colourFactor() {
    return field().isTrace() ? -1.0 / Field.COLOURS : 1;
  }

  void add(VertexTerm term) {
    terms.add(term);
    leading |=
        term.first().isLeading() && term.second().isLeading() && !term.fusion().isSuppressed();
  }
}
