package org.cortado.processes.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoVertex;

/**
 * The vertices of a UFO model within the limits of a process, by the fields that they fuse. A
 * vertex is taken apart only once a recursion brings its fields together. Threads share it.
 */
final class UfoVertexTable implements ContactVertices {
  /** A vertex, and its parts once they are needed. */
  private final class TableEntry {
    private final UfoVertex vertex;
    private final List<Field> legs;
    private List<VertexPart> parts = List.of();
    private boolean split;

    TableEntry(UfoVertex vertex) {
      this.vertex = vertex;
      legs = vertex.pdgs().stream().map(id -> field(id).anti()).toList();
    }

    synchronized List<VertexPart> parts() {
      if (!split) {
        parts =
            new VertexSplitting(model, vertex, legs)
                .parts(code, UfoVertexTable.this::takesWithTensor);
        split = true;
      }
      return parts;
    }
  }

  private final UfoModel model;
  private final Particles particles;
  private final OrderCode code;

  /** The vertices by the {@linkplain ContactVertices#key key} of all their legs but one. */
  private final Map<Long, List<TableEntry>> byInputs = new HashMap<>();

  /** The keys of the sets of fields that a vertex of over three legs has besides two others. */
  private final Set<Long> incomplete = new HashSet<>();

  private final List<Fusion> withTensor = new ArrayList<>();
  private final Map<Long, Fusion[]> pairs = new ConcurrentHashMap<>();
  private final Map<List<Field>, List<List<Fusion>>> chains = new ConcurrentHashMap<>();
  private int mostLegs = 3;

  UfoVertexTable(UfoModel model, Particles particles, OrderCode code) {
    this.model = model;
    this.particles = particles;
    this.code = code;
    for (UfoVertex vertex : model.nonVanishingVertices()) {
      int legs = vertex.pdgs().size();
      if (legs >= 3
          && vertex.terms().stream()
              .anyMatch(term -> code.of(term.coupling().orders(), 0, legs).isPresent())) {
        add(new TableEntry(vertex));
      }
    }
  }

  /** Only one four-gluon term may have the tensor, since it would join the halves of two. */
  private boolean takesWithTensor(VertexSplitting.TermOrders orders, List<VertexPart> parts) {
    return withTensor.isEmpty() && withTensor.addAll(FourGluonVertex.fusions(orders, parts, code));
  }

  /** A particle of a spin that Cortado lacks gets a stand-in, so that a diagram can refuse it. */
  private Field field(int id) {
    return particles.has(id)
        ? particles.field(id)
        : Field.standIn(model.particle(id).orElseThrow());
  }

  private void add(TableEntry entry) {
    List<Field> legs = entry.legs;
    if (FourGluonVertex.hasLegs(legs) && entry.parts().isEmpty()) {
      return;
    }
    long all = legs.stream().mapToLong(ContactVertices::key).sum();
    legs.stream()
        .distinct()
        .forEach(
            leg ->
                byInputs
                    .computeIfAbsent(all - ContactVertices.key(leg), key -> new ArrayList<>())
                    .add(entry));
    mostLegs = Math.max(mostLegs, legs.size());
    long[] keys = new long[legs.size() > 3 ? 1 << legs.size() : 0];
    for (int set = 1; set < keys.length; set++) {
      Field lowest = legs.get(Integer.numberOfTrailingZeros(set));
      keys[set] = keys[set & (set - 1)] + ContactVertices.key(lowest);
      if (Integer.bitCount(set) <= legs.size() - 2) {
        incomplete.add(keys[set]);
      }
    }
  }

  /** The three-point vertices of two fields, each with all its wirings. */
  Fusion[] fusions(Field first, Field second) {
    long key = 3 * exactKey(first) + exactKey(second);
    Fusion[] known = pairs.get(key);
    return known != null ? known : pairs.computeIfAbsent(key, absent -> find(first, second));
  }

  private static long exactKey(Field field) {
    return field.isTrace() ? Long.reverse(ContactVertices.key(field)) : ContactVertices.key(field);
  }

  private Fusion[] find(Field first, Field second) {
    List<Fusion> found = new ArrayList<>();
    fusing(List.of(first, second)).forEach(found::addAll);
    withTensor.stream()
        .filter(fusion -> fusion.first().equals(first) && fusion.second().equals(second))
        .forEach(found::add);
    return found.toArray(Fusion[]::new);
  }

  @Override
  public int mostLegs() {
    return mostLegs;
  }

  @Override
  public boolean takesMore(long key) {
    return incomplete.contains(key);
  }

  @Override
  public boolean takes(long key) {
    return byInputs.containsKey(key);
  }

  @Override
  public List<List<Fusion>> chains(List<Field> inputs) {
    return chains.computeIfAbsent(inputs, this::fusing);
  }

  private List<List<Fusion>> fusing(List<Field> inputs) {
    long key = inputs.stream().mapToLong(ContactVertices::key).sum();
    return byInputs.getOrDefault(key, List.of()).stream()
        .flatMap(entry -> entry.parts().stream())
        .flatMap(part -> part.fusing(inputs).stream())
        .toList();
  }
}
