package org.cortado.generator.event;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.integrand.Source;
import org.cortado.processes.amplitude.Amplitude;
import org.cortado.processes.amplitude.Evaluator;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.amplitude.Scattering;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.current.Pole;

/**
 * Chooses the W, Z, Higgs bosons and top quarks that an event is written with as mothers, so that a
 * shower keeps their masses.
 */
final class Resonances {
  /** A resonance that only some diagrams have is considered within this many widths of its mass. */
  private static final double WINDOW = 15;

  private record Candidate(Pole pole, double mass, double width) {
    double distance(Points points, int point) {
      return Math.abs(Math.sqrt(points.momenta().massSquared(pole.legs(), point)) - mass) / width;
    }
  }

  private final Scattering scattering;
  private final List<Pole> certain;
  private final List<Candidate> possible = new ArrayList<>();

  Resonances(Source source) {
    scattering = source.scattering();
    Set<Pole> decays = source.subprocess().selection().decays();
    certain = new ArrayList<>(decays);
    Diagrams diagrams = source.diagrams();
    for (int legs : diagrams.timelikeLines()) {
      List<Candidate> found =
          diagrams.propagators(legs).stream()
              .filter(propagator -> source.region().resonates(legs, propagator))
              .map(p -> new Candidate(new Pole(legs, p.id()), p.mass(), p.width()))
              .filter(candidate -> !decays.contains(candidate.pole()))
              .toList();
      if (found.size() == 1 && diagrams.isInEveryDiagram(legs)) {
        // A photon that shares the line of a Z boson goes under its name.
        certain.add(found.get(0).pole());
      } else {
        possible.addAll(found);
      }
    }
  }

  /**
   * Takes the candidates in turn, the nearest to its peak first. Each is chosen with the share that
   * its diagrams have in the flow's squared amplitude, of what the earlier choices have left.
   */
  List<Pole> choose(
      Flow flow, Evaluator evaluator, Points points, int point, UniformRandomProvider random) {
    if (possible.isEmpty()) {
      return certain;
    }
    List<Candidate> near =
        possible.stream()
            .filter(candidate -> candidate.distance(points, point) < WINDOW)
            .sorted(Comparator.comparingDouble(candidate -> candidate.distance(points, point)))
            .toList();
    List<Pole> chosen = new ArrayList<>();
    double left = near.isEmpty() ? 0 : squared(flow, chosen, evaluator, points, point);
    for (Candidate candidate : near) {
      int legs = candidate.pole().legs();
      if (chosen.stream().allMatch(pole -> nests(pole.legs(), legs))) {
        chosen.add(candidate.pole());
        double own = squared(flow, chosen, evaluator, points, point);
        if (own > left * random.nextDouble()) {
          left = own;
        } else {
          chosen.remove(candidate.pole());
          left -= own;
        }
      }
    }
    chosen.addAll(certain);
    return chosen;
  }

  private static boolean nests(int a, int b) {
    return a != b && ((a & b) == 0 || (a & b) == a || (a & b) == b);
  }

  private double squared(
      Flow flow, List<Pole> poles, Evaluator evaluator, Points points, int point) {
    Amplitude amplitude = scattering.ordered(flow, Set.copyOf(poles));
    return amplitude.isLeading()
        ? evaluator.squared(scattering, List.of(amplitude), points, point)[0]
        : 0;
  }
}
