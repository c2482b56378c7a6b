package org.cortado.generator.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.colour.Flows;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.current.Pole;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.subprocess.Subprocess;

/**
 * Estimates from a sample of subprocesses the memory that their diagrams, plans and maps take, so
 * that a run which cannot fit is refused in seconds and not after hours. It errs on the low side:
 * adapted tables and the second stage come on top.
 */
final class MemoryForecast {
  /** Smaller subprocesses fit any usual heap. */
  static final int FEWEST_LEGS = 9;

  /** These sizes of a map and of a vertex are fitted to the heap of many-jet set-ups. */
  private static final double BYTES_PER_CHANNEL_AND_LEG = 8000;

  private static final double BYTES_PER_VERTEX = 70;

  /** A run may take this many times the estimate. */
  private static final double MARGIN = 3;

  private static final int SAMPLE = 32;
  private static final int FLOWS_TRIED = 3;

  /** A decay such as t > b u d~ fits flows that have no diagram, so it takes more tries. */
  private static final int FLOWS_TRIED_WITH_DECAYS = 24;

  private static final double LARGEST_SHARE_BUILT = 0.1;

  /** So many subprocesses settle the matter, if they put the estimate far from the heap. */
  private static final int ENOUGH = 3;

  private static final double FAR = 4;

  /** Plans make the estimate at most so many times that from counting flows alone. */
  private static final double MOST_FROM_PLANS = 10;

  private final RunCard card;
  private final SetupRules rules;
  private final Function<Subprocess, SubprocessAmplitudes> amplitudesOf;
  private final double heap;

  /** Makes a forecast for a heap of so many bytes. */
  MemoryForecast(
      RunCard card,
      SetupRules rules,
      Function<Subprocess, SubprocessAmplitudes> amplitudesOf,
      double heap) {
    this.card = card;
    this.rules = rules;
    this.amplitudesOf = amplitudesOf;
    this.heap = heap;
  }

  /**
   * Throws {@code BadInputException} if groups with these subprocesses cannot fit.
   *
   * @param step runs after each sample that is built; the rest are skipped once the matter is clear
   * @return a warning, if they may not
   */
  Optional<String> check(List<Subprocess> subprocesses, WorkerPool workers, Runnable step) {
    List<Subprocess> large = subprocesses.stream().filter(s -> s.legs() >= FEWEST_LEGS).toList();
    // A sample of so few groups would be all of them.
    double bytes = large.size() <= ENOUGH ? 0 : estimate(large, workers, step);
    if (bytes > heap) {
      throw new BadInputException(message("needs", bytes));
    }
    return MARGIN * bytes > heap
        ? Optional.of(message("may run out of memory: it needs", bytes))
        : Optional.empty();
  }

  private double estimate(List<Subprocess> subprocesses, WorkerPool workers, Runnable step) {
    List<Subprocess> sample =
        WorkerPool.evenlySpread(subprocesses.size()).stream()
            .limit(SAMPLE)
            .map(subprocesses::get)
            .toList();
    List<Double> counted = workers.map(sample, this::fromCounting);
    // One rare giant must not speak for many.
    double giant = counted.stream().reduce(0.0, Math::max);
    double rough =
        giant + (sum(counted) - giant) * (subprocesses.size() - 1) / Math.max(1, sample.size() - 1);
    if (MARGIN * MOST_FROM_PLANS * rough <= heap) {
      return rough;
    }
    List<Double> built = new ArrayList<>();
    DoubleSupplier refined = () -> rough * sum(built) / sum(counted.subList(0, built.size()));
    workers.inOrder(
        sample.size(),
        ENOUGH,
        i -> fromBuilding(sample.get((int) i)),
        bytes -> {
          built.add(bytes);
          step.run();
          double ratio = refined.getAsDouble() / heap;
          // A process that seems to fit is not worth a large part of its set-up.
          boolean fits = ratio < 1 && built.size() >= subprocesses.size() * LARGEST_SHARE_BUILT;
          boolean clear = ratio > FAR || (ratio > 0 && ratio < 1 / (FAR * MARGIN));
          return built.size() < ENOUGH || !(fits || clear);
        });
    return refined.getAsDouble();
  }

  private static double sum(List<Double> values) {
    return values.stream().reduce(0.0, Double::sum);
  }

  /**
   * Estimates bytes as if every flow had diagrams, any two sets of legs met in a vertex, and plans
   * were free.
   */
  private double fromCounting(Subprocess subprocess) {
    double vertices = Math.pow(3, subprocess.legs() - 1) / 2;
    return flows(subprocess).size() * mapBytes(subprocess) + vertices * BYTES_PER_VERTEX;
  }

  private double fromBuilding(Subprocess subprocess) {
    SubprocessAmplitudes amplitudes = amplitudesOf.apply(subprocess);
    Diagrams diagrams = amplitudes.diagrams();
    int vertices = diagrams.lines().stream().mapToInt(l -> diagrams.branchings(l).size()).sum();
    if (vertices == 0) {
      return 0;
    }
    // Channels share a plan if they differ only in which partons come in.
    long beams = subprocess.ids().stream().limit(2).filter(Pdg::isParton).count();
    double crossings = Math.pow(subprocess.legs(), (double) beams);
    List<Flow> classes = flows(subprocess);
    double perClass =
        WorkerPool.evenlySpread(classes.size()).stream()
            .limit(
                subprocess.selection().decays().isEmpty() ? FLOWS_TRIED : FLOWS_TRIED_WITH_DECAYS)
            .map(i -> amplitudes.ordered(classes.get(i)))
            .mapToDouble(
                amplitude ->
                    amplitude.hasDiagrams()
                        ? mapBytes(subprocess) + amplitude.planBytes() / crossings
                        : 0)
            .average()
            .orElse(0);
    return classes.size() * perClass + vertices * BYTES_PER_VERTEX;
  }

  /**
   * Lists one flow of each class that the decays allow. Decays to quarks rule out so many that a
   * few tries would miss the rest.
   */
  private List<Flow> flows(Subprocess subprocess) {
    Set<Pole> decays = subprocess.selection().decays();
    return rules.colours(subprocess, card).flowClasses().stream()
        .map(Flows.FlowClass::flow)
        .filter(
            flow ->
                decays.stream().allMatch(decay -> decay.fits(flow, subprocess.model().particles())))
        .toList();
  }

  private static double mapBytes(Subprocess subprocess) {
    return subprocess.legs() * BYTES_PER_CHANNEL_AND_LEG;
  }

  private String message(String verb, double bytes) {
    return String.format(
        Locale.ROOT,
        "'%s' %s about %.1f GB or more for its subprocesses and colour flows, and the heap has %.1f"
            + " GB. Ask for fewer particles, or keep the subprocesses with few quarks, as with"
            + " --set 'subprocesses.quarks=[0, 1, 2]', or raise the heap, as with"
            + " CORTADO_JAVA_OPTS=-Xmx%.0fg.",
        String.join("; ", card.processTexts()),
        verb,
        bytes / 0x1p30,
        heap / 0x1p30,
        Math.ceil(MARGIN * bytes / 0x1p30));
  }
}
