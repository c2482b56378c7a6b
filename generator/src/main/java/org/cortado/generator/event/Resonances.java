package org.cortado.generator.event;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** The mothers of each point, given its flow. */
  List<List<Pole>> choose(
      Flow[] flows, Evaluator evaluator, Points points, UniformRandomProvider random) {
    if (possible.isEmpty()) {
      return Collections.nCopies(points.size(), certain);
    }
    List<List<Pole>> all = new ArrayList<>();
    Shares shares = null;
    for (int point = 0; point < points.size(); point++) {
      if (shares == null || !shares.flow.equals(flows[point])) {
        shares = new Shares(flows[point], evaluator, points);
      }
      all.add(choose(shares, points, point, random));
    }
    return all;
  }

  /**
   * Takes the candidates in turn, the nearest to its peak first. Each is chosen with the share that
   * its diagrams have in the flow's squared amplitude, of what the earlier choices have left.
   */
  private List<Pole> choose(Shares shares, Points points, int point, UniformRandomProvider random) {
    List<Candidate> near = new ArrayList<>(possible);
    near.removeIf(candidate -> !(candidate.distance(points, point) < WINDOW));
    near.sort(Comparator.comparingDouble(candidate -> candidate.distance(points, point)));
    List<Pole> chosen = new ArrayList<>();
    double left = near.isEmpty() ? 0 : shares.squared(chosen, point);
    for (Candidate candidate : near) {
      int legs = candidate.pole().legs();
      if (chosen.stream().allMatch(pole -> nests(pole.legs(), legs))) {
        chosen.add(candidate.pole());
        double own = shares.squared(chosen, point);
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

  /** One flow's squared amplitude through some poles, for points that are asked for in order. */
  private final class Shares {
    private final Flow flow;
    private final Evaluator evaluator;
    private final Points points;
    private final Map<Set<Pole>, Share> known = new HashMap<>();

    Shares(Flow flow, Evaluator evaluator, Points points) {
      this.flow = flow;
      this.evaluator = evaluator;
      this.points = points;
    }

    /** The next points cost nothing more than this one, as far as they fit into its vector. */
    double squared(List<Pole> poles, int point) {
      Share share =
          known.computeIfAbsent(
              Set.copyOf(poles), key -> new Share(scattering.ordered(flow, key), points.size()));
      if (point >= share.end && share.amplitude.isLeading()) {
        share.end = Math.min(points.size(), point + scattering.lanes().count());
        evaluator.squared(scattering, share.amplitude, points, point, share.end, share.squares);
      }
      return share.squares[point];
    }
  }

  private static final class Share {
    private final Amplitude amplitude;
    private final double[] squares;
    private int end;

    Share(Amplitude amplitude, int points) {
      this.amplitude = amplitude;
      squares = new double[points];
    }
  }
}
