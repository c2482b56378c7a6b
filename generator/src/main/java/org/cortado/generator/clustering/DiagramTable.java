package org.cortado.generator.clustering;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.current.Current;
import org.cortado.processes.current.CurrentGraph;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.model.Model;
import org.cortado.processes.subprocess.Subprocess;
import org.jspecify.annotations.Nullable;

/**
 * For each line, the diagrams of a subprocess that have it. A line is known by the legs on either
 * side of it, and a set of diagrams is a {@link BitSet}, which callers must not change.
 */
final class DiagramTable {
  /**
   * An s-channel particle that can be on its mass shell.
   *
   * @param written whether the process names its decay
   */
  record ResonantLine(int legs, int species, double mass, double width, boolean written) {}

  record ResonantDiagrams(ResonantLine line, BitSet diagrams) {}

  private record Line(
      int legs, LineKind kind, Optional<ResonantLine> resonance, boolean propagates) {
    /** MadGraph takes a line within a vertex for a coloured one that is no jet. */
    static Line inVertex(int legs) {
      return new Line(legs, LineKind.HEAVY, Optional.empty(), false);
    }
  }

  private final int all;
  private final LineKind[] external;
  private final List<Line> lines = new ArrayList<>();
  private final List<int[]> diagrams = new ArrayList<>();
  private final @Nullable BitSet[] withLine;
  private final SortedMap<Integer, BitSet> ofOrder = new TreeMap<>();
  private final List<ResonantDiagrams> resonances;

  DiagramTable(Region region, CurrentGraph graph, LineKind.Flavours flavours) {
    Subprocess subprocess = region.subprocess();
    all = (1 << subprocess.legs()) - 1;
    external =
        subprocess.ids().stream()
            .map(id -> LineKind.of(id, subprocess.model(), flavours))
            .toArray(LineKind[]::new);
    Map<Line, Integer> codes = new LinkedHashMap<>();
    DiagramList.byOrder(
            subprocess,
            graph,
            current -> codes.computeIfAbsent(line(current, region, flavours), line -> codes.size()),
            legs -> codes.computeIfAbsent(Line.inVertex(legs), line -> codes.size()))
        .forEach(
            (order, listed) -> {
              BitSet set = new BitSet();
              set.set(diagrams.size(), diagrams.size() + listed.size());
              ofOrder.put(order, set);
              diagrams.addAll(listed);
            });
    lines.addAll(codes.keySet());
    withLine = new BitSet[all + 1];
    Map<ResonantLine, BitSet> withResonance = new LinkedHashMap<>();
    for (int d = 0; d < diagrams.size(); d++) {
      for (int code : diagrams.get(d)) {
        enter(lines.get(code), d, withResonance);
      }
    }
    resonances =
        withResonance.entrySet().stream()
            .map(entry -> new ResonantDiagrams(entry.getKey(), entry.getValue()))
            .toList();
  }

  private Line line(Current current, Region region, LineKind.Flavours flavours) {
    Model model = region.subprocess().model();
    int legs = (current.legs() & 2) == 0 ? current.legs() : all & ~current.legs();
    int id = current.field().id();
    Diagrams.Propagator particle = new Diagrams.Propagator(id, model.mass(id), current.width());
    boolean written =
        region.subprocess().selection().decays().stream().anyMatch(decay -> decay.legs() == legs);
    boolean resonates = written || ((legs & 1) == 0 && region.resonates(legs, particle));
    return new Line(
        legs,
        LineKind.of(id, model, flavours),
        resonates
            ? Optional.of(
                new ResonantLine(legs, Math.abs(id), particle.mass(), particle.width(), written))
            : Optional.empty(),
        true);
  }

  private void enter(Line line, int diagram, Map<ResonantLine, BitSet> withResonance) {
    BitSet set = Objects.requireNonNullElseGet(withLine[line.legs()], BitSet::new);
    set.set(diagram);
    withLine[line.legs()] = set;
    withLine[all & ~line.legs()] = set;
    line.resonance()
        .ifPresent(
            resonance ->
                withResonance.computeIfAbsent(resonance, any -> new BitSet()).set(diagram));
  }

  int legs() {
    return external.length;
  }

  LineKind external(int leg) {
    return external[leg];
  }

  int lowestOrder() {
    return ofOrder.firstKey();
  }

  /** The diagrams of this {@link DiagramList#weakOrder}. */
  BitSet ofOrder(int order) {
    return Objects.requireNonNull(ofOrder.get(order));
  }

  /** The diagrams that have the line of these legs, if any do. */
  @Nullable BitSet withLine(int legs) {
    return withLine[legs];
  }

  List<ResonantDiagrams> resonances() {
    return resonances;
  }

  /** The particle on an inner line of one diagram. */
  LineKind kind(int diagram, int legs) {
    for (int code : diagrams.get(diagram)) {
      Line line = lines.get(code);
      if (line.legs() == legs || line.legs() == (all & ~legs)) {
        return line.kind();
      }
    }
    throw new IllegalArgumentException("the diagram has no line of the legs " + legs);
  }
}
