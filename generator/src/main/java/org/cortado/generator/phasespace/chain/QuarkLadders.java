package org.cortado.generator.phasespace.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.model.Particles;

/**
 * Finds the t-channel ladders along which two quarks scatter, and which shed the objects one by
 * one. The vector boson between the quarks leaves their gap in rapidity flat until the beams'
 * energy runs out.
 */
final class QuarkLadders {
  /**
   * Where the search takes more steps than this, there are so many ladders that a few regimes could
   * follow no great part of them.
   */
  private static final int MOST_STEPS = 1000;

  private final Particles particles;
  private final Diagrams diagrams;
  private final List<Integer> objects;
  private final List<List<Integer>> found = new ArrayList<>();

  private int steps;

  private QuarkLadders(Particles particles, Diagrams diagrams, List<Integer> objects) {
    this.particles = particles;
    this.diagrams = diagrams;
    this.objects = objects;
  }

  /** Lists the orders of the objects from beam a on, so that any first few differ much. */
  static List<List<Integer>> of(Region region, Diagrams diagrams, List<Integer> objects) {
    if (!region.subprocess().ids().subList(0, 2).stream().allMatch(region.particles()::isFermion)) {
      return List.of();
    }
    QuarkLadders search = new QuarkLadders(region.particles(), diagrams, objects);
    search.extend(List.of(), 1, false);
    return search.steps > MOST_STEPS
        ? List.of()
        : WorkerPool.evenlySpread(search.found.size()).stream().map(search.found::get).toList();
  }

  /** Goes on from the t-channel line that is left once the objects of {@code order} are shed. */
  private void extend(List<Integer> order, int line, boolean hasBoson) {
    steps++;
    if (order.size() == objects.size() && hasBoson) {
      found.add(order);
    }
    boolean boson =
        hasBoson
            || (!order.isEmpty()
                && diagrams.propagators(line).stream().anyMatch(p -> !particles.isFermion(p.id())));
    for (int next = 0; next < objects.size() && steps <= MOST_STEPS; next++) {
      int legs = objects.get(next);
      if ((line & legs) == 0 && diagrams.joins(line, legs)) {
        extend(Stream.concat(order.stream(), Stream.of(next)).toList(), line | legs, boson);
      }
    }
  }
}
