package org.cortado.generator.integration;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.cortado.generator.BadInputException;
import org.cortado.generator.adaptation.Adaptation;
import org.cortado.generator.adaptation.AdaptedMaps;
import org.cortado.generator.adaptation.ChannelEstimate;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.diagnostics.Screening;
import org.cortado.generator.grid.GridPart;
import org.cortado.generator.grid.GridSection;
import org.cortado.generator.grid.UserCodeProbe;
import org.cortado.generator.sampling.RoundSampler;
import org.cortado.generator.store.StoredValues;
import org.cortado.generator.summary.RunMethod;

/**
 * Gets an {@link Integration} ready, by adaptation or from a grid, and saves whichever of the two
 * is under way. Each method takes the state that an interrupted run has saved, if there is one.
 */
public final class IntegrationStep {
  private final IntegrationContext context;
  private final IntegrationGoal goal;

  /** Saves the work that is under way. */
  private Supplier<StoredValues> saver =
      () -> {
        throw new IllegalStateException("no work has begun that could be saved");
      };

  public IntegrationStep(IntegrationContext context, IntegrationGoal goal) {
    this.context = context;
    this.goal = goal;
    List<ChannelGroup> groups = context.groups();
    context
        .progress()
        .note(
            "%s subprocesses in %s groups and %s channels; %s"
                .formatted(
                    groups.stream()
                        .mapToInt(group -> group.integrand().group().members().size())
                        .sum(),
                    groups.size(),
                    ChannelGroup.allChannels(groups).size(),
                    RunMethod.integrator(context.card())));
  }

  /** The state between two pieces of work, without what a grid holds. */
  public StoredValues save() {
    return saver.get();
  }

  /** Adapts the maps as far as the goal warrants, and refuses a card without a cross section. */
  public Integration adapt(Optional<StoredValues> state) {
    // Adaptation does not see the noise of sampled colours, which can cost most of the events.
    boolean noisy = context.groups().stream().anyMatch(group -> !group.secondStage().sumsColours());
    Adapted adapted = adaptedMaps(state, times -> context.progress().forecast(times, noisy));
    requireCrossSection(adapted.maps());
    return begin(adapted, state);
  }

  /** Takes the maps, the maxima and the cross section from a grid. */
  public Integration startFrom(GridSection section, Optional<StoredValues> state) {
    AdaptedMaps maps = AdaptedMaps.load(section.saved(), context.groups());
    if (context.card().hasUserCode()) {
      UserCodeProbe.requireSameCode(section, context.groups(), context.workspace().get());
    }
    RoundSampler sampler = sampler(maps, section.unweights());
    section.loadInto(sampler);
    Integration integration = new Integration(context, goal, maps, 0, sampler, section.doubts());
    state.ifPresent(integration::load);
    saver = integration::save;
    return integration;
  }

  /**
   * Adapts and integrates for a grid. Only a part of a grid may have no cross section.
   *
   * @param numbers of the groups, among the {@code groupCount} that all parts of the grid have
   */
  public GridSection makeSection(
      GridPart part, List<Integer> numbers, int groupCount, Optional<StoredValues> state) {
    // Other jobs may make the events, so their time is not forecast.
    Adapted adapted = adaptedMaps(state, times -> {});
    if (part.count() == 1) {
      requireCrossSection(adapted.maps());
    }
    Optional<Integration> integration =
        adapted.maps().isEmpty() ? Optional.empty() : Optional.of(begin(adapted, state));
    integration.ifPresent(Integration::integrate);
    OptionalDouble userCode =
        context.card().hasUserCode()
            ? OptionalDouble.of(UserCodeProbe.of(context.groups(), context.workspace().get()))
            : OptionalDouble.empty();
    return GridSection.of(
        adapted.maps(),
        integration.map(Integration::sampler),
        numbers,
        groupCount,
        goal.unweights(),
        userCode);
  }

  /** Maps, and the work that their adaptation took. */
  private record Adapted(AdaptedMaps maps, double cost) {}

  private Adapted adaptedMaps(Optional<StoredValues> state, DoubleConsumer forecast) {
    if (state.isPresent() && state.get().has("sampling")) {
      return new Adapted(
          AdaptedMaps.load(state.get(), context.groups()), state.get().real("adaptationCost"));
    }
    Adaptation adaptation =
        new Adaptation(
            context.groups(),
            goal.target(),
            context.workers(),
            context.workspace(),
            context.streams());
    state.ifPresent(saved -> adaptation.load(saved.child("adaptation")));
    saver = () -> new StoredValues().put("adaptation", adaptation.save());
    List<ChannelEstimate> estimates =
        adaptation.run(
            new Adaptation.Listener() {
              @Override
              public void begin(String stage) {
                context.progress().stage(stage);
              }

              @Override
              public void forecast(double timesAdaptation) {
                forecast.accept(timesAdaptation);
              }

              @Override
              public boolean advance(double done) {
                context.progress().advance(done, "");
                return goal.adapts().getAsBoolean();
              }
            });
    return new Adapted(new AdaptedMaps(context.groups(), estimates), adaptation.spent());
  }

  private Integration begin(Adapted adapted, Optional<StoredValues> state) {
    AdaptedMaps maps = adapted.maps();
    Integration integration =
        new Integration(
            context, goal, maps, adapted.cost(), sampler(maps, goal.unweights()), List.of());
    state.filter(saved -> saved.has("sampling")).ifPresent(integration::load);
    saver =
        () ->
            integration
                .save()
                .put("groups", maps.save())
                .putReals("adaptationCost", adapted.cost());
    return integration;
  }

  private RoundSampler sampler(AdaptedMaps maps, boolean unweights) {
    Screening.doubts(context.card(), maps.groups(), maps.estimates(), context.workspace().get())
        .forEach(context.progress()::doubt);
    return new RoundSampler(
        maps.groups(),
        maps.estimates(),
        unweights,
        context.workers(),
        context.workspace(),
        context.streams());
  }

  private void requireCrossSection(AdaptedMaps maps) {
    if (maps.estimates().stream().allMatch(estimate -> estimate.points() == 0)) {
      throw new BadInputException(
          "The cuts leave nothing that the maps can find: none of a million points passed them. Loosen one of: "
              + String.join("; ", context.card().cuts().lines()));
    }
    if (maps.isEmpty()) {
      throw new BadInputException(
          "The cross section is 0 at every point. Check that 'pdf' has the incoming partons, at the"
              + " values of 'scale'.");
    }
  }
}
