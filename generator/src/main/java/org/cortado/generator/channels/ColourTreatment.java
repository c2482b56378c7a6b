package org.cortado.generator.channels;

import java.util.List;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.card.RunCard.Integrator;
import org.cortado.generator.card.RunCard.Summation;
import org.cortado.processes.amplitude.DressedColourSample;
import org.cortado.processes.amplitude.SharedColourSum;
import org.cortado.processes.colour.FlowSpace;
import org.cortado.processes.colour.Flows;
import org.cortado.processes.subprocess.Subprocess;

/**
 * How a subprocess's colours are dealt with, by the card and the rules of {@code auto}.
 *
 * @param ordered whether the first stage has ordered amplitudes, as in the CSI
 * @param summed whether colours are summed, in the channels' weights or in the second stage
 * @param sharesCurrents whether the flows share their currents in the second stage
 */
public record ColourTreatment(
    Subprocess subprocess, boolean ordered, boolean summed, boolean sharesCurrents) {
  /** Up to this many flows, their sum one by one beats sampling as a second stage. */
  private static final int SUM_AFTER_FIRST_STAGE = 720;

  /** Up to this many flows, the whole sum beats sampling even where every point pays for it. */
  private static final int SUM_AT_EVERY_POINT = 6;

  /**
   * Chooses the treatment.
   *
   * @param mayShare whether flows may share currents; their sum then beats sampling wherever it is
   *     possible
   */
  public static ColourTreatment of(Subprocess subprocess, RunCard card, boolean mayShare) {
    boolean ordered = card.integrator() == Integrator.AUTO || card.integrator() == Integrator.CSI;
    FlowSpace space = subprocess.flowSpace();
    if (subprocess.isInterference() || !space.canBeSampled()) {
      if (card.colours() == Summation.SAMPLE) {
        throw new BadInputException(
            (subprocess.isInterference()
                    ? "An interference alone"
                    : "A sextet or a colour ε tensor")
                + " needs the exact colour sum. Set 'colours' to auto or sum.");
      }
      return new ColourTreatment(subprocess, ordered, true, false);
    }
    boolean sharedSum = ordered && mayShare && SharedColourSum.supports(subprocess);
    boolean sharedSample = ordered && mayShare && DressedColourSample.suits(subprocess);
    int most = ordered ? SUM_AFTER_FIRST_STAGE : SUM_AT_EVERY_POINT;
    boolean summed =
        card.colours() == Summation.AUTO
            ? sharedSum || space.size() <= most
            : card.colours() == Summation.SUM;
    return new ColourTreatment(subprocess, ordered, summed, summed ? sharedSum : sharedSample);
  }

  /** The classes of flows, each of which gets a channel if it has diagrams; none unless ordered. */
  public List<Flows.FlowClass> flowClasses() {
    return ordered ? subprocess.flowSpace().classes(subprocess.kinds(), !summed) : List.of();
  }
}
