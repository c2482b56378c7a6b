package org.cortado.generator.event;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.shower.AllowedMothers;
import org.cortado.processes.amplitude.Amplitude;
import org.cortado.processes.amplitude.Evaluator;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.current.DiagramFilter;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.current.Pole;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Pdg;

/**
 * Chooses the resonances that an event is written with as mothers, so that a shower keeps their
 * masses.
 */
final class MotherChoice {
  /** A resonance is near its peak within this many widths of its mass. */
  private static final double WINDOW_IN_WIDTHS = 15;

  /**
   * A resonance is also near its peak within this share of its mass, since a narrow one outweighs
   * the rest far into its tails.
   */
  private static final double WINDOW_IN_MASSES = 0.1;

  private record PossibleMother(Pole pole, double mass, double width) {}

  /** A candidate in one event, at a distance from its peak in widths. */
  private record MotherInEvent(Pole pole, boolean far, double distance) {
    static final Comparator<MotherInEvent> NEAREST_FIRST =
        Comparator.comparing(MotherInEvent::far).thenComparingDouble(MotherInEvent::distance);
  }

  /** The commonest filters come first. The references are soft, since they hold on to plans. */
  private static final int MOST_KNOWN = 200;

  private final Map<FilteredSquares.FilteredFlow, SoftReference<Amplitude>> known =
      new ConcurrentHashMap<>();
  private final SubprocessAmplitudes amplitudes;
  private final Particles particles;

  /** The resonances on a line that every diagram has. */
  private final List<Pole> certain;

  private final List<PossibleMother> possible = new ArrayList<>();

  MotherChoice(GroupIntegrand integrand, AllowedMothers allowed) {
    amplitudes = integrand.amplitudes();
    particles = integrand.subprocess().model().particles();
    Set<Pole> decays = integrand.subprocess().selection().decays();
    certain = new ArrayList<>(decays);
    Diagrams diagrams = integrand.diagrams();
    int all = (1 << integrand.subprocess().legs()) - 1;
    for (int legs : diagrams.timelikeLines()) {
      for (Diagrams.Propagator propagator : diagrams.propagators(legs)) {
        Pole pole = new Pole(legs, propagator.id());
        if (integrand.region().resonates(legs, propagator)
            && !decays.contains(pole)
            && allowed.admits(pole, integrand.subprocess())) {
          boolean vetoed =
              integrand
                  .subprocess()
                  .selection()
                  .vetoesPeak(legs, all, particles.field(propagator.id()).anti());
          if (isAlone(diagrams, pole) && !vetoed && diagrams.isInEveryDiagram(legs)) {
            certain.add(pole);
          } else {
            possible.add(new PossibleMother(pole, propagator.mass(), propagator.width()));
          }
        }
      }
    }
  }

  /**
   * Whether nothing else is on a resonance's line. A photon goes under the name of a Z boson, and a
   * gluon has other flows than any but an octet.
   */
  private boolean isAlone(Diagrams diagrams, Pole pole) {
    boolean builtIn = amplitudes.subprocess().model().isBuiltIn();
    return (builtIn || !diagrams.hasContact(pole.legs()))
        && diagrams.propagators(pole.legs()).stream()
                .filter(p -> p.id() != Pdg.PHOTON || !(builtIn || pole.id() == Pdg.Z))
                .filter(p -> p.id() != Pdg.GLUON || particles.field(pole.id()).colour() == 8)
                .count()
            == 1;
  }

  /** The mothers of each point, given its flow. */
  List<List<Pole>> choose(
      Flow[] flows, Evaluator evaluator, Points points, UniformRandomProvider random) {
    FilteredSquares squares =
        new FilteredSquares(amplitudes, this::amplitude, flows, evaluator, points);
    List<List<Pole>> all = new ArrayList<>(points.size());
    for (int point = 0; point < points.size(); point++) {
      List<Pole> mothers = new ArrayList<>();
      if (!possible.isEmpty()) {
        mothers.addAll(draw(placed(flows[point], points, point), squares, point, random));
      }
      for (Pole pole : certain) {
        if (pole.fits(flows[point], particles)) {
          mothers.add(pole);
        }
      }
      all.add(mothers);
    }
    return all;
  }

  private Amplitude amplitude(FilteredSquares.FilteredFlow part) {
    SoftReference<Amplitude> kept = known.get(part);
    Amplitude amplitude = kept == null ? null : kept.get();
    if (amplitude == null) {
      amplitude = amplitudes.ordered(part.flow(), part.filter());
      if (known.size() < MOST_KNOWN) {
        known.put(part, new SoftReference<>(amplitude));
      }
    }
    return amplitude;
  }

  /** The candidates that fit a point's flow, the nearest to its peak first. */
  private List<MotherInEvent> placed(Flow flow, Points points, int point) {
    List<MotherInEvent> placed = new ArrayList<>();
    for (PossibleMother candidate : possible) {
      if (candidate.pole().fits(flow, particles)) {
        double mass = candidate.mass();
        double width = candidate.width();
        double offShell = points.momenta().offShell(candidate.pole().legs(), mass * mass, point);
        double off = Math.abs(offShell) / (Math.sqrt(Math.max(0, mass * mass + offShell)) + mass);
        boolean far = off > Math.max(WINDOW_IN_WIDTHS * width, WINDOW_IN_MASSES * mass);
        placed.add(new MotherInEvent(candidate.pole(), far, off / width));
      }
    }
    placed.sort(MotherInEvent.NEAREST_FIRST);
    return placed;
  }

  /**
   * Each candidate in turn splits the flow's remaining leading-colour diagrams into those with it
   * and those without, and one side is drawn by its square. Their interference belongs to neither,
   * so the probabilities add up to one. Candidates far from their peaks take part only for as long
   * as every remaining diagram has one of them.
   */
  private static Set<Pole> draw(
      List<MotherInEvent> open, FilteredSquares squares, int point, UniformRandomProvider random) {
    Set<Pole> chosen = new HashSet<>();
    Set<Pole> refused = new HashSet<>();
    while (!open.isEmpty()) {
      if (open.get(0).far()) {
        Set<Pole> all = new HashSet<>(refused);
        open.forEach(candidate -> all.add(candidate.pole()));
        if (squares.hasDiagrams(new DiagramFilter(chosen, all, true), point)) {
          break;
        }
      }
      Pole pole = open.remove(0).pole();
      DiagramFilter with = new DiagramFilter(plus(chosen, pole), refused, true);
      if (!squares.hasDiagrams(with, point)) {
        continue;
      }
      double own = squares.at(with, point);
      double rest = squares.at(new DiagramFilter(chosen, plus(refused, pole), true), point);
      if (own > (own + rest) * random.nextDouble()) {
        chosen.add(pole);
        // No diagram is left with a line that crosses this one, and fewer filters mean fewer plans.
        open.removeIf(other -> !nests(other.pole().legs(), pole.legs()));
        refused.removeIf(other -> !nests(other.legs(), pole.legs()));
      } else {
        refused.add(pole);
      }
    }
    return chosen;
  }

  private static Set<Pole> plus(Set<Pole> poles, Pole pole) {
    Set<Pole> more = new HashSet<>(poles);
    more.add(pole);
    return more;
  }

  private static boolean nests(int a, int b) {
    return a != b && ((a & b) == 0 || (a & b) == a || (a & b) == b);
  }
}
