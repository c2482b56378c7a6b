package org.cortado.processes.current;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cortado.processes.current.Current.CurrentKind;
import org.cortado.processes.current.Current.VertexTerm;
import org.cortado.processes.current.CurrentGraph.Closure;
import org.cortado.processes.model.ContactVertices;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Fusion;
import org.cortado.processes.model.Model;

/**
 * Builds the currents of an amplitude by the recursion of Berends and Giele (Nucl. Phys. B306
 * (1988) 759), in the paper's general form (section 2.2): J(π) is a propagator times the sum of the
 * vertices that join J(π1) and J(π2), over all splits of the legs π into π1 and π2.
 *
 * <p>The paper grows one current up to all legs but one. Here currents stop at half of the legs,
 * and each diagram is closed at its centre: the one vertex at which no branch has half of them. The
 * diagrams are the same, and the largest currents, which have the most helicities, are never made.
 */
public final class Recursion {
  private final Model model;
  private final List<Leg> legs;
  private final DiagramSelection selection;
  private final int all;
  private final boolean coloured;
  private final Optional<ContactVertices> contacts;
  private final List<List<Current>> currents;

  /** Whether each set of legs has a current. In an ordered amplitude few do. */
  private final boolean[] present;

  private int fermions;

  /** The sets of legs that have currents, in ascending order. Decays leave few of all sets. */
  private final int[] occupied;

  private int occupiedCount;

  private Recursion(Model model, List<Leg> legs, DiagramSelection selection) {
    this.model = model;
    this.legs = legs;
    this.selection = selection;
    all = (1 << legs.size()) - 1;
    coloured = legs.stream().anyMatch(leg -> leg.colour() != 0 || leg.anticolour() != 0);
    contacts = model.contacts();
    occupied = new int[all];
    currents = new ArrayList<>(Collections.nCopies(all + 1, List.of()));
    present = new boolean[all + 1];
  }

  /** The graph for these legs. If none has a colour label, colour is ignored. */
  public static CurrentGraph of(Model model, List<Leg> legs, DiagramSelection selection) {
    return new Recursion(model, legs, selection).build();
  }

  /** The sign from putting the fermions of two sets of legs in ascending order (section 2.5). */
  private int fermionSign(int first, int second) {
    int swaps = 0;
    for (int rest = first & fermions; rest != 0; rest &= rest - 1) {
      swaps += Integer.bitCount(second & fermions & (Integer.lowestOneBit(rest) - 1));
    }
    return swaps % 2 == 0 ? 1 : -1;
  }

  private CurrentGraph build() {
    for (int i = 0; i < legs.size(); i++) {
      currents.set(1 << i, external(i));
      present[1 << i] = true;
      fermions |= legs.get(i).field().spin() == Field.Spin.SPINOR ? 1 << i : 0;
    }
    for (int set = 1; set < all; set++) {
      if (Integer.bitCount(set) > 1
          && 2 * size(set) < size(all)
          && !selection.splitsADecay(set, all)) {
        currents.set(set, fuse(set, Integer.MAX_VALUE, true));
        present[set] = !currents.get(set).isEmpty();
      }
      if (present[set]) {
        occupied[occupiedCount++] = set;
      }
    }
    List<Closure> closures = new ArrayList<>();
    int branches = contacts.map(ContactVertices::mostLegs).orElse(3);
    for (int set = 1; set < all; set++) {
      if (present[set] && branches * size(set) >= size(all)) {
        close(set, closures);
      }
    }
    return new CurrentGraph(legs, closures);
  }

  /** Twice the number of legs, less one for leg 0, so that no set is exactly half. */
  private static int size(int set) {
    return 2 * Integer.bitCount(set) - (set & 1);
  }

  /** Orders all sets of legs, by size first. A diagram is closed by its branch of highest rank. */
  private int rank(int set) {
    return size(set) << legs.size() | set;
  }

  private List<Current> external(int index) {
    Leg leg = legs.get(index);
    Current current =
        new Current(
            1 << index,
            new CurrentKind(leg.field(), leg.colour(), leg.anticolour(), 0, 0),
            Propagation.NONE);
    if (leg.field().colour() == 8 && leg.colour() != 0 && leg.colour() == leg.anticolour()) {
      return List.of(
          current,
          new Current(
              1 << index, new CurrentKind(leg.field().trace(), 0, 0, 0, 0), Propagation.NONE));
    }
    return List.of(current);
  }

  /** Closes the diagrams in which {@code set} is the central vertex's branch of highest rank. */
  private void close(int set, List<Closure> closures) {
    int others = all & ~set;
    for (Current source : fuse(others, rank(set), false)) {
      CurrentKind from = source.kind();
      for (Current current : currents.get(set)) {
        CurrentKind to = current.kind();
        int order = from.ewOrder() + to.ewOrder();
        if (from.field().anti().equals(to.field())
            && from.colour() == to.anticolour()
            && from.anticolour() == to.colour()
            && selection.keeps(order, from.supplied() | to.supplied(), others, all)) {
          closures.add(
              new Closure(current, source, fermionSign(set, others) * current.colourFactor()));
        }
      }
    }
  }

  /** All currents of {@code set} from two branches whose rank is below {@code limit}. */
  private List<Current> fuse(int set, int limit, boolean propagates) {
    List<Current> made = new ArrayList<>();
    if (!model.isBuiltIn()) {
      new VertexSearch(
              model,
              currents,
              occupiedParts(set),
              part -> rank(part) < limit,
              (chain, inputs) -> addWired(made, chain, inputs, propagates))
          .over(set);
      return made;
    }
    for (int part : occupiedParts(set)) {
      int rest = set & ~part;
      if (!present[rest] || Math.max(rank(part), rank(rest)) >= limit) {
        continue;
      }
      for (Current first : currents.get(part)) {
        for (Current second : currents.get(rest)) {
          // Two equal fields meet in both orders, which differ only if they carry colour.
          if (part < rest || first.field().hasColour() || !first.field().equals(second.field())) {
            for (Fusion fusion : model.fusions(first.field(), second.field())) {
              addOrdered(made, fusion, first, second, propagates);
            }
          }
        }
      }
    }
    return made;
  }

  /** The proper subsets that have currents, in descending order, by the shorter of two searches. */
  private int[] occupiedParts(int set) {
    int subsets = 1 << Integer.bitCount(set);
    int[] parts = new int[Math.min(subsets, occupiedCount)];
    int count = 0;
    if (occupiedCount < subsets) {
      for (int i = occupiedCount - 1; i >= 0; i--) {
        if ((occupied[i] & ~set) == 0 && occupied[i] != set) {
          parts[count++] = occupied[i];
        }
      }
    } else {
      for (int part = (set - 1) & set; part != 0; part = (part - 1) & set) {
        if (present[part]) {
          parts[count++] = part;
        }
      }
    }
    return Arrays.copyOf(parts, count);
  }

  /** Adds a vertex of the built-in model, whose inputs stand in colour order. */
  private void addOrdered(
      List<Current> made, Fusion fusion, Current first, Current second, boolean propagates) {
    CurrentKind a = first.kind();
    CurrentKind b = second.kind();
    boolean contracted = a.anticolour() != 0 && b.colour() != 0;
    if (!contracted || a.anticolour() == b.colour()) {
      addTerm(
          made,
          term(fusion, first, second, 1),
          contracted ? a.colour() : a.colour() + b.colour(),
          contracted ? b.anticolour() : a.anticolour() + b.anticolour(),
          propagates);
    }
  }

  /** Adds a vertex of a UFO model, with a partial line after each input but the first and last. */
  private void addWired(
      List<Current> made, List<Fusion> chain, Current[] inputs, boolean propagates) {
    Fusion last = chain.get(chain.size() - 1);
    int end = 2 * (chain.size() + 1);
    int[] labels = new int[end + 2];
    for (int i = 0; i <= chain.size(); i++) {
      labels[2 * i] = inputs[i].kind().colour();
      labels[2 * i + 1] = inputs[i].kind().anticolour();
    }
    int sign = coloured ? last.wiring().map(wiring -> wiring.join(labels)).orElse(0) : 1;
    if (sign == 0
        || (last.isSuppressed() && selection.filter().leadingColour())
        || (propagates && !model.propagates(last.result().id()))) {
      return;
    }
    Current joined = inputs[0];
    for (int i = 1; i < chain.size(); i++) {
      List<Current> partial = new ArrayList<>(1);
      if (selection.allows(joined.legs() | inputs[i].legs(), all, Field.PARTIAL)) {
        addTerm(partial, term(chain.get(i - 1), joined, inputs[i], 1), 0, 0, false);
      }
      if (partial.isEmpty()) {
        return;
      }
      joined = partial.get(0);
    }
    // The vertex's last leg comes in, so its colour is the anticolour of the current that leaves.
    addTerm(
        made,
        term(last, joined, inputs[chain.size()], sign),
        labels[end + 1],
        labels[end],
        propagates);
  }

  private VertexTerm term(Fusion fusion, Current first, Current second, int sign) {
    double factor =
        fermionSign(first.legs(), second.legs()) * first.colourFactor() * second.colourFactor();
    return new VertexTerm(fusion, first, second, sign * factor);
  }

  private void addTerm(
      List<Current> made, VertexTerm term, int colour, int anticolour, boolean propagates) {
    CurrentKind a = term.first().kind();
    CurrentKind b = term.second().kind();
    Fusion fusion = term.fusion();
    Field field = fusion.result();
    int set = term.first().legs() | term.second().legs();
    int order =
        selection.orders().sum(a.ewOrder() + b.ewOrder(), fusion.ewOrder(), set, all, propagates);
    if (order == OrderSelection.EXCLUDED
        || (!coloured && field.isTrace())
        || (propagates && !selection.allows(set, all, field))) {
      return;
    }
    int supplied = a.supplied() | b.supplied();
    CurrentKind kind =
        new CurrentKind(
            field,
            colour,
            anticolour,
            order,
            propagates
                ? selection.supplied(supplied, set, all, field)
                : selection.rules().supplied(supplied, 0));
    find(made, set, kind, propagates).add(term);
  }

  private Current find(List<Current> made, int set, CurrentKind kind, boolean propagates) {
    for (Current current : made) {
      if (current.kind().equals(kind)) {
        return current;
      }
    }
    Current current =
        new Current(set, kind, propagates ? propagation(set, kind.field()) : Propagation.NONE);
    made.add(current);
    return current;
  }

  private Propagation propagation(int set, Field field) {
    int id = field.id();
    boolean spacelike =
        !model.isBuiltIn() && selection.incoming() != 0 && selection.timelikeSide(set, all) == 0;
    return new Propagation(
        spacelike ? 0 : model.width(id, resonates(set, id)),
        selection.vetoesPeak(set, all, field)
            ? selection.rules().vetoes().widths() * model.width(id, true)
            : 0,
        selection.polarisation(set, all));
  }

  /** Whether a propagator is an s-channel whose products are light enough for it to go on shell. */
  private boolean resonates(int set, int id) {
    int products = selection.timelikeSide(set, all);
    double threshold = 0;
    for (int rest = products; rest != 0; rest &= rest - 1) {
      threshold += model.mass(legs.get(Integer.numberOfTrailingZeros(rest)).field().id());
    }
    return products != 0 && threshold < model.mass(id);
  }
}
