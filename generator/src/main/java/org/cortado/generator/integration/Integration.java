package org.cortado.generator.integration;

import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.cortado.generator.adaptation.AdaptationTarget;
import org.cortado.generator.adaptation.AdaptedMaps;
import org.cortado.generator.card.Unweighting;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.sampling.Integral;
import org.cortado.generator.sampling.RoundSampler;
import org.cortado.generator.store.StoredValues;
import org.cortado.generator.summary.NamedCrossSection;

/**
 * The running estimate of a cross section, from maps that are adapted. It draws until its goal is
 * met.
 */
public final class Integration {
  /** However small a sample is, it may spend this much on an error that is in doubt. */
  private static final double DOUBT_BUDGET = 5 * AdaptationTarget.SECOND;

  private final IntegrationContext context;
  private final IntegrationGoal goal;
  private final AdaptedMaps maps;
  private final double adaptationCost;
  private final RoundSampler sampler;
  private final IntegrationDoubts doubts;
  private final StoppingRule rule;

  Integration(
      IntegrationContext context,
      IntegrationGoal goal,
      AdaptedMaps maps,
      double adaptationCost,
      RoundSampler sampler,
      List<String> doubtsOfGrid) {
    this.context = context;
    this.goal = goal;
    this.maps = maps;
    this.adaptationCost = adaptationCost;
    this.sampler = sampler;
    doubts = new IntegrationDoubts(sampler, doubtsOfGrid);
    rule = new StoppingRule(sampler, goal.precision());
  }

  StoredValues save() {
    return rule.saveTo(new StoredValues().put("sampling", sampler.save()));
  }

  void load(StoredValues state) {
    sampler.load(state.child("sampling"));
    rule.load(state);
  }

  public RoundSampler sampler() {
    return sampler;
  }

  public Integral total() {
    return sampler.estimate().total();
  }

  /** The work that the whole job is expected to take, in the units of an amplitude's cost. */
  public double jobCost() {
    return goal.target().cost(maps.estimates());
  }

  /** Whether the goal's precision is reached, by an error that can be trusted. */
  public boolean isPrecise() {
    return rule.shareDone() >= 1 && doubts.ofError().isEmpty();
  }

  /** Whether the goal's budget allows more draws. */
  public boolean isWithinBudget() {
    return goal.budget()
        .allows(sampler.spent(), jobCost(), adaptationCost, sampler.estimate().relativeError());
  }

  /** Samples until the goal's precision is reached, or until more is not worth it. */
  public void integrate() {
    integrateWhile(
        () -> {
          if (isPrecise()) {
            return false;
          }
          rule.observe();
          return !rule.isHopeless() && (isWithinBudget() || rule.awaitsFirstWeight());
        });
  }

  /** Draws on after the last event while the error is in doubt, for about half the job's cost. */
  public void settleDoubts() {
    double budget = Math.max(DOUBT_BUDGET, 0.5 * jobCost());
    BooleanSupplier worthwhile =
        () -> sampler.spent() < budget && !sampler.convergence().doubts().isEmpty();
    if (worthwhile.getAsBoolean()) {
      integrateWhile(worthwhile);
    }
  }

  private void integrateWhile(BooleanSupplier more) {
    Progress progress = context.progress();
    progress.stage("Integrating");
    sampler.integrate(
        context.card().unweighting().map(Unweighting::staged).orElse(true),
        () -> {
          Integral total = total();
          progress.estimate(total.value(), total.error());
          progress.advance(
              Math.min(1, rule.shareDone()),
              String.format(Locale.ROOT, "%.6g +- %.2g pb", total.value(), total.error()));
          return more.getAsBoolean();
        });
  }

  /** Reports every reason not to trust the result; it belongs at the end of a run. */
  public void raiseDoubts() {
    doubts.all().forEach(context.progress()::doubt);
  }

  /** The groups, in the order of the estimate's parts. */
  public List<ChannelGroup> groups() {
    return maps.groups();
  }

  /** The cross section of each group, the largest first. */
  public List<NamedCrossSection> parts() {
    return named(sampler.estimate().parts());
  }

  /** Names one cross section for each group, and puts the largest first. */
  public List<NamedCrossSection> named(List<Integral> parts) {
    return IntStream.range(0, parts.size())
        .mapToObj(g -> NamedCrossSection.of(maps.groups().get(g).name(), parts.get(g)))
        .sorted(NamedCrossSection.LARGEST_FIRST)
        .toList();
  }
}
