package org.cortado.generator.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.adaptation.Adaptation;
import org.cortado.generator.adaptation.AdaptationTarget;
import org.cortado.generator.adaptation.ChannelEstimate;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.card.Unweighting;
import org.cortado.generator.integrand.ChannelGroup;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.sampling.DrawCounts;
import org.cortado.generator.sampling.Integral;
import org.cortado.generator.sampling.RoundSampler;
import org.cortado.generator.store.StoredValues;
import org.jspecify.annotations.Nullable;

/** Some groups of subprocesses, with adapted maps and a running estimate of their cross section. */
final class Integration {
  /** An error from fewer points than this may be far too small. */
  private static final long LEAST_POINTS = 20_000;

  /** Standard deviations; generous, since the errors of long-tailed weights are often too small. */
  private static final double SUSPICIOUS = 6;

  private static final double ROUNDING = 1e-9;

  /**
   * An error that is small enough, but in doubt, is given this many times its draws to prove true.
   */
  private static final int PATIENCE = 10;

  private final RunCard card;
  private final List<ChannelGroup> groups;
  private final IntegrationGoal goal;
  private final WorkerPool workers;
  private final Supplier<ThreadWorkspace> workspace;
  private final RandomStreams streams;
  private final Progress progress;

  /** For each channel of each group in turn. */
  private List<ChannelEstimate> estimates = List.of();

  private double adaptationCost;

  /** The draws at which the error first was small enough; 0 before that. */
  private long drawsAtPrecision;

  private List<String> doubtsOfGrid = List.of();

  private @Nullable Adaptation adaptation;
  private @Nullable RoundSampler sampling;

  /** The maps no longer change, so they are saved once. */
  private @Nullable List<StoredValues> maps;

  /** Does no work yet: {@link #adapt} or {@link #startFrom} comes next. */
  Integration(
      RunCard card,
      Supplier<ThreadWorkspace> workspace,
      List<ChannelGroup> groups,
      IntegrationGoal goal,
      WorkerPool workers,
      RandomStreams streams,
      Progress progress) {
    this.card = card;
    this.groups = groups;
    this.goal = goal;
    this.workers = workers;
    this.streams = streams;
    this.progress = progress;
    this.workspace = workspace;
    progress.note(
        "%s subprocesses in %s groups and %s channels; %s"
            .formatted(
                groups.stream().mapToInt(group -> group.integrand().group().members().size()).sum(),
                groups.size(),
                groups.stream().mapToInt(group -> group.channels().size()).sum(),
                method(card)));
  }

  /** Adapts the maps as far as the goal warrants, going on from what {@link #save} gave, if any. */
  void adapt(Optional<StoredValues> state) {
    if (state.isPresent() && state.get().has("sampling")) {
      estimates = StoredMaps.load(state.get(), groups);
      adaptationCost = state.get().real("adaptationCost");
      loadPatience(state.get());
      state.get().require(!isEmpty(), "groups");
      beginSampling(goal.target() instanceof AdaptationTarget.Events)
          .load(state.get().child("sampling"));
      return;
    }
    Adaptation running = new Adaptation(groups, workers, workspace, streams);
    state.ifPresent(saved -> running.load(saved.child("adaptation")));
    adaptation = running;
    estimates =
        running.run(
            goal.target(),
            new Adaptation.Listener() {
              @Override
              public void begin(boolean survey) {
                progress.stage(survey ? "Surveying channels" : "Adapting");
              }

              @Override
              public boolean advance(double done) {
                progress.advance(done, "");
                return goal.adapts().getAsBoolean();
              }
            });
    adaptationCost = running.spent();
    adaptation = null;
    if (!isEmpty()) {
      beginSampling(goal.target() instanceof AdaptationTarget.Events);
    }
  }

  /** Takes maps, maxima and cross section from a grid, and then the state, if any. */
  void startFrom(GridSection section, Optional<StoredValues> state) {
    estimates = StoredMaps.load(section.saved(), groups);
    section.saved().require(!isEmpty(), "groups");
    if (card.hasUserCode()) {
      double ratio = UserCodeProbe.of(groups, workspace.get()) / section.saved().real("codeProbe");
      if (Math.abs(ratio - 1) > ROUNDING) {
        throw section
            .saved()
            .refusal("was made with other Java code under the same names of cuts and scales");
      }
    }
    RoundSampler started = beginSampling(section.unweights());
    for (int g = 0; g < groups.size(); g++) {
      // A part of a grid in which nothing passed the cuts has seen no weights.
      if (section.groups().get(g).has("spectra")) {
        started.loadHistograms(g, section.groups().get(g).child("spectra"));
      }
    }
    started.startFrom(section.start(), section.saved());
    state.ifPresent(saved -> started.load(saved.child("sampling")));
    state.ifPresent(this::loadPatience);
    doubtsOfGrid = section.doubts();
  }

  private void loadPatience(StoredValues state) {
    drawsAtPrecision = state.has("drawsAtPrecision") ? state.count("drawsAtPrecision") : 0;
  }

  private RoundSampler beginSampling(boolean unweights) {
    Screening.doubts(card, groups, estimates, workspace.get()).forEach(progress::doubt);
    sampling = new RoundSampler(groups, estimates, unweights, workers, workspace, streams);
    return sampling;
  }

  private List<StoredValues> savedMaps() {
    if (maps == null) {
      maps = StoredMaps.of(groups, estimates);
    }
    return maps;
  }

  /** The state between two pieces of work, but for what a grid has. */
  StoredValues save() {
    if (adaptation != null) {
      return new StoredValues().put("adaptation", adaptation.save());
    }
    StoredValues saved =
        new StoredValues()
            .put("sampling", sampling().save())
            .put("drawsAtPrecision", drawsAtPrecision);
    return sampling().start().isPresent()
        ? saved
        : saved.put("groups", savedMaps()).putReals("adaptationCost", adaptationCost);
  }

  /**
   * The result, for a grid.
   *
   * @param numbers of the groups, among the {@code groupCount} that all parts of the grid have
   */
  GridSection section(List<Integer> numbers, int groupCount) {
    List<StoredValues> saved = new ArrayList<>();
    List<StoredValues> histograms = isEmpty() ? List.of() : sampling().histograms();
    List<Integral> parts = isEmpty() ? List.of() : sampling().estimate().parts();
    for (int g = 0; g < groups.size(); g++) {
      StoredValues group =
          new StoredValues()
              .put("number", numbers.get(g))
              .put("name", name(g))
              .put("channels", savedMaps().get(g).children("channels"));
      saved.add(
          isEmpty()
              ? Integral.ZERO.saveTo(group)
              : parts.get(g).saveTo(group).put("spectra", histograms.get(g)));
    }
    StoredValues counts =
        isEmpty() ? GridSection.noCounts() : sampling().saveCountsTo(new StoredValues());
    counts.putTexts("doubts", isEmpty() ? List.of() : sampling().convergence().doubts());
    if (card.hasUserCode()) {
      counts.putReals("codeProbe", UserCodeProbe.of(groups, workspace.get()));
    }
    return GridSection.of(
        counts,
        isEmpty() ? Integral.ZERO : sampling().estimate().total(),
        saved,
        groupCount,
        goal.target() instanceof AdaptationTarget.Events);
  }

  /** Whether adaptation has found no cross section, so that there is nothing to sample. */
  boolean isEmpty() {
    return estimates.stream().allMatch(estimate -> estimate.mean() == 0);
  }

  void requireSomething() {
    if (estimates.stream().allMatch(estimate -> estimate.points() == 0)) {
      throw new BadInputException(
          "The cuts leave nothing that the maps can find: none of a million points passed them. Loosen one of: "
              + String.join("; ", card.cuts().lines()));
    }
    if (isEmpty()) {
      throw new BadInputException(
          "The cross section is 0 at every point. Check that 'pdf' has the incoming partons, at the"
              + " values of 'scale'.");
    }
  }

  static String method(RunCard card) {
    return switch (card.integrator()) {
      case RPG -> "rpg";
      case RAMBO -> "rambo";
      default -> "csi";
    };
  }

  RoundSampler sampling() {
    return Objects.requireNonNull(sampling, "there is nothing to sample");
  }

  /** The work that the job is expected to take. */
  double jobCost() {
    return goal.target().cost(estimates);
  }

  double adaptationCost() {
    return adaptationCost;
  }

  /** Whether the goal's precision is reached, by an error that can be trusted. */
  boolean isPrecise() {
    return shareDone() >= 1 && doubts().isEmpty();
  }

  private List<String> doubts() {
    // Those of a grid fade once the run's own draws are far more.
    return sampling().estimate().shareOfStart() > 0.1 && !doubtsOfGrid.isEmpty()
        ? doubtsOfGrid
        : sampling().convergence().doubts();
  }

  /** Whether more draws are unlikely to give an error that can be trusted. */
  private boolean isHopeless() {
    long draws = sampling().drawCounts().draws();
    drawsAtPrecision = drawsAtPrecision == 0 && shareDone() >= 1 ? draws : drawsAtPrecision;
    return (drawsAtPrecision > 0 && draws / PATIENCE > drawsAtPrecision && shareDone() >= 1)
        || sampling().convergence().diverges();
  }

  private double shareDone() {
    return Math.min(
        Math.pow(goal.precision() / sampling().estimate().total().relativeError(), 2),
        (double) sampling().drawCounts().passed() / LEAST_POINTS);
  }

  /** Samples until the goal's precision is reached, or until it says that more is not worth it. */
  void integrate() {
    integrateWhile(
        () -> !isPrecise() && !isHopeless() && (goal.integrates().test(this) || hasNoWeightYet()));
  }

  /** Throws where maps that found a cross section no longer do, since waiting would never end. */
  private boolean hasNoWeightYet() {
    if (sampling().estimate().total().value() != 0) {
      return false;
    }
    DrawCounts drawCounts = sampling().drawCounts();
    if (drawCounts.passed() > 10 * LEAST_POINTS) {
      throw new BadInputException(
          "The adapted maps have lost the cross section: none of %s points has a weight, and rounding spoilt %s of them. Run again with another 'seed'."
              .formatted(drawCounts.passed(), drawCounts.failures()));
    }
    return true;
  }

  /** After the last event: draws on while the error is in doubt, for about half the job's cost. */
  void settleDoubts() {
    double budget = Math.max(IntegrationGoal.DOUBT_BUDGET, 0.5 * jobCost());
    BooleanSupplier worthwhile =
        () -> sampling().spent() < budget && !sampling().convergence().doubts().isEmpty();
    if (worthwhile.getAsBoolean()) {
      integrateWhile(worthwhile);
    }
  }

  private void integrateWhile(BooleanSupplier more) {
    progress.stage("Integrating");
    sampling()
        .integrate(
            card.unweighting().map(Unweighting::staged).orElse(true),
            () -> {
              Integral total = sampling().estimate().total();
              progress.estimate(total.value(), total.error());
              progress.advance(
                  Math.min(1, shareDone()),
                  String.format(Locale.ROOT, "%.6g +- %.2g pb", total.value(), total.error()));
              return more.getAsBoolean();
            });
  }

  /** For the end of a run. */
  void warnOfTrouble() {
    doubts().forEach(progress::doubt);
    DrawCounts drawCounts = sampling().drawCounts();
    if (drawCounts.failures() > 1e-5 * drawCounts.passed()) {
      progress.doubt(
          "Rounding left %s of %s points without a finite weight, and they count as 0. Tighter cuts avoid this."
              .formatted(drawCounts.failures(), drawCounts.passed()));
    }
    sampling()
        .start()
        .filter(start -> sampling().estimate().ownDraws() >= LEAST_POINTS)
        .ifPresent(start -> compare(start.total(), sampling().estimate().ownTotal()));
  }

  /** No fingerprint knows what a later release has corrected in the physics. */
  private void compare(Integral grid, Integral own) {
    double allowed =
        SUSPICIOUS * Math.hypot(grid.error(), own.error()) + ROUNDING * Math.abs(own.value());
    if (Math.abs(grid.value() - own.value()) > allowed) {
      progress.doubt(
          String.format(
              Locale.ROOT,
              "The grid has %.6g +- %.2g pb, but this run's own points give %.6g +- %.2g pb. The result mixes both, so adapt a new grid.",
              grid.value(),
              grid.error(),
              own.value(),
              own.error()));
    }
  }

  /** The groups' cross sections, the largest first. */
  List<Summary.NamedCrossSection> parts() {
    return named(sampling().estimate().parts());
  }

  List<Summary.NamedCrossSection> named(List<Integral> parts) {
    return IntStream.range(0, parts.size())
        .mapToObj(
            g -> new Summary.NamedCrossSection(name(g), parts.get(g).value(), parts.get(g).error()))
        .sorted(Summary.NamedCrossSection.LARGEST_FIRST)
        .toList();
  }

  private String name(int group) {
    return groups.get(group).integrand().group().name();
  }
}
