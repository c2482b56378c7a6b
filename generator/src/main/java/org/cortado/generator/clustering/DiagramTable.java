package org.cortado.generator.clustering;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.current.Current;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.model.StandardModel;
import org.cortado.processes.subprocess.Subprocess;
import org.jspecify.annotations.Nullable;

/**
 * For each line, the diagrams of a subprocess that have it. A line is known by the legs on either
 * side of it, and a set of diagrams is a {@link BitSet}.
 */
final class DiagramTable {
  /** An s-channel particle that can be on its mass shell. */
  record ResonantLine(int legs, double mass, double width) {}

  private record Line(int legs, LineColour colour, Optional<ResonantLine> resonance) {}

  private final int all;
  private final LineColour[] external;
  private final List<Line> lines = new ArrayList<>();
  private final List<int[]> diagrams;
  private final @Nullable BitSet[] withLine;
  private final Map<ResonantLine, BitSet> withResonance = new LinkedHashMap<>();

  /** Takes the number of quarks that count as jets. */
  DiagramTable(Region region, int flavours) {
    Subprocess subprocess = region.subprocess();
    all = (1 << subprocess.legs()) - 1;
    external =
        subprocess.fields().stream()
            .map(field -> LineColour.of(field, subprocess.model(), flavours))
            .toArray(LineColour[]::new);
    Map<Line, Integer> codes = new LinkedHashMap<>();
    diagrams =
        DiagramList.of(
            subprocess.graph(),
            current ->
                codes.computeIfAbsent(line(current, region, flavours), line -> codes.size()));
    lines.addAll(codes.keySet());
    withLine = new BitSet[all + 1];
    for (int d = 0; d < diagrams.size(); d++) {
      for (int code : diagrams.get(d)) {
        enter(lines.get(code), d);
      }
    }
  }

  private Line line(Current current, Region region, int flavours) {
    StandardModel model = region.subprocess().model();
    int legs = (current.legs() & 2) == 0 ? current.legs() : all & ~current.legs();
    Diagrams.Propagator particle =
        new Diagrams.Propagator(
            current.field().id(), model.mass(current.field().id()), current.width());
    boolean written =
        region.subprocess().selection().decays().stream().anyMatch(decay -> decay.legs() == legs);
    boolean resonates = written || ((legs & 1) == 0 && region.resonates(legs, particle));
    return new Line(
        legs,
        LineColour.of(current.field(), model, flavours),
        resonates
            ? Optional.of(new ResonantLine(legs, particle.mass(), particle.width()))
            : Optional.empty());
  }

  private void enter(Line line, int diagram) {
    BitSet set = Objects.requireNonNullElseGet(withLine[line.legs()], BitSet::new);
    set.set(diagram);
    withLine[line.legs()] = set;
    withLine[all & ~line.legs()] = set;
    line.resonance()
        .ifPresent(
            resonance ->
                withResonance.computeIfAbsent(resonance, any -> new BitSet()).set(diagram));
  }

  int size() {
    return diagrams.size();
  }

  /** The diagrams that have the line of these legs, if any do. Callers must not change the set. */
  @Nullable BitSet withLine(int legs) {
    return withLine[legs];
  }

  Map<ResonantLine, BitSet> resonances() {
    return withResonance;
  }

  /** The particle on an inner or outer line of one diagram. */
  LineColour colour(int diagram, int legs) {
    int others = all & ~legs;
    if (Integer.bitCount(legs) == 1 || Integer.bitCount(others) == 1) {
      return external[Integer.numberOfTrailingZeros(Integer.bitCount(legs) == 1 ? legs : others)];
    }
    for (int code : diagrams.get(diagram)) {
      Line line = lines.get(code);
      if (line.legs() == legs || line.legs() == others) {
        return line.colour();
      }
    }
    throw new IllegalArgumentException("the diagram has no line of the legs " + legs);
  }
}
