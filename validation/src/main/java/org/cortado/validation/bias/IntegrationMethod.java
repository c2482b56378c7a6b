package org.cortado.validation.bias;

import java.util.List;
import org.cortado.generator.card.RunCard;
import org.cortado.validation.sample.Runs;

/** Ways to compute the same cross section, which differ in maps, colours, helicities or stages. */
public enum IntegrationMethod {
  RPG("rpg", "integrator=rpg"),
  SUMMED("csi staged; colours summed", "integrator=csi", "colours=sum"),
  SAMPLED("csi staged; colours sampled", "integrator=csi", "colours=sample"),
  UNSTAGED("csi in one stage", "integrator=csi", "colours=sample", "unweighting.staged=false"),
  HELICITIES(
      "csi staged; helicities sampled", "integrator=csi", "colours=sample", "helicities=sample");

  private final String label;
  private final String settings;

  IntegrationMethod(String label, String... settings) {
    this.label = label;
    this.settings = String.join(" ", settings);
  }

  public String label() {
    return label;
  }

  /** The card with this method, and a seed of its own, so that methods are independent. */
  public RunCard applyTo(RunCard card) {
    long seed = 100 * card.seed() + List.of(values()).indexOf(this);
    return Runs.with(card, (settings + " seed=" + seed).split(" ", -1));
  }
}
