package org.cortado.generator.sample;

import java.util.Optional;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.event.Reweighting;
import org.cortado.generator.grid.GridSection;
import org.cortado.generator.integration.Integration;
import org.cortado.generator.integration.IntegrationStep;
import org.cortado.generator.progress.CpuClock;
import org.cortado.generator.progress.DoubtLog;
import org.cortado.generator.setup.RunInputs;
import org.cortado.generator.store.StoredValues;

/**
 * What one sample is made from.
 *
 * @param card the run's card, or one multiplicity of it
 * @param grid empty if the maps are adapted for this sample
 */
public record SampleRecipe(
    RunCard card,
    RunInputs inputs,
    Reweighting reweighting,
    Optional<GridStart> grid,
    DoubtLog progress,
    CpuClock clock) {
  /** The section of a grid that a sample starts from. */
  public record GridStart(String gridId, GridSection section) {}

  /** Takes the maps from the grid or adapts them, going on from the state of an interrupted run. */
  Integration prepare(IntegrationStep step, Optional<StoredValues> state) {
    return grid.isPresent() ? step.startFrom(grid.get().section(), state) : step.adapt(state);
  }

  /** Whether weights may be negative, as parton densities beyond leading order may be. */
  boolean mayBeNegative() {
    return inputs.couplings().pdf().mayBeNegative();
  }
}
