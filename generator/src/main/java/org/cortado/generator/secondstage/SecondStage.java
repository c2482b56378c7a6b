package org.cortado.generator.secondstage;

import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.integrand.GroupAmplitudes;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.integrand.SquaredAmplitude;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.processes.amplitude.Amplitude;
import org.cortado.processes.amplitude.DressedColourSample;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.colour.Flow;

/**
 * How the survivors of one group's first stage are taken to full colour.
 *
 * @param first one of the group's squared amplitudes in the first stage; all are of one kind
 * @param sumsColours whether colours are summed, or else sampled
 * @param survivors the amplitudes that events are made with: the group's own, or those for one
 *     helicity
 * @param polarises whether a survivor draws the helicities of its event before the colours are
 *     dealt with
 * @param shared the amplitudes at one polarisation, if the flows share their currents
 */
public record SecondStage(
    SquaredAmplitude first,
    boolean sumsColours,
    GroupAmplitudes survivors,
    boolean polarises,
    Optional<GroupAmplitudes> shared) {
  /** Below this cost of the second stage, compiling the kernels for one helicity would not pay. */
  private static final double WORTH_A_HELICITY = 50_000;

  /** The work to find a flow's plan and to move its numbers. */
  private static final long FLOW_COST = 500;

  /**
   * The cost of sampled colours only steers choices, so a few assignments measure it well enough.
   */
  private static final int SAMPLES_FOR_COST = 8;

  /**
   * Subleading terms lower the colour sum to about this share of N^lines times the leading flows.
   */
  private static final double SUBLEADING_LOSS = 0.85;

  /** The colour matrix is applied to whole vectors of helicities, so its cost levels off here. */
  private static final int HELICITIES_AT_FULL_COST = 16;

  /**
   * With shared currents, n flows and their colour matrix cost about as much as 2 n^0.8 single
   * flows. That fits bases of 240 to 40,320 flows, and spares making the plan to count it.
   */
  private static final double SHARED_FLOWS = 2;

  private static final double SHARED_POWER = 0.8;

  /** The most colour assignments for one survivor; it bounds the time that one point takes. */
  private static final int MOST_ASSIGNMENTS = 64;

  /** Makes the stage for a group whose first stage is at full colour already. */
  public static SecondStage none(
      GroupIntegrand integrand, SquaredAmplitude first, boolean sumsColours) {
    return new SecondStage(
        first, sumsColours, integrand.groupAmplitudes(), false, Optional.empty());
  }

  /**
   * Makes the stage that follows ordered amplitudes. It works at one helicity if that is much
   * cheaper.
   *
   * @param polarised the group's amplitudes for one helicity
   */
  public static SecondStage after(
      GroupIntegrand integrand,
      SquaredAmplitude.Ordered first,
      boolean sumsColours,
      SubprocessAmplitudes polarised) {
    double basis = integrand.amplitudes().flowSpace().size();
    double all = first.cost();
    boolean pays =
        basis * all > WORTH_A_HELICITY
            && basis * all
                > 2 * (all + basis * (polarised.ordered(first.flow()).cost() + FLOW_COST));
    return new SecondStage(
        first,
        sumsColours,
        pays ? new GroupAmplitudes(polarised) : integrand.groupAmplitudes(),
        pays,
        Optional.empty());
  }

  /**
   * Makes the stage in which many flows share their currents. Gluons are linearly polarised for a
   * sum where the first stage allows, and an event then draws its helicities anew.
   *
   * @param polarised the group's amplitudes for one helicity
   */
  public static SecondStage sharingCurrents(
      GroupIntegrand integrand,
      SquaredAmplitude.Ordered first,
      boolean sumsColours,
      SubprocessAmplitudes polarised) {
    SubprocessAmplitudes own = integrand.amplitudes();
    boolean linear = sumsColours && own.sumsHelicities() && !own.isExtended();
    GroupAmplitudes shared = new GroupAmplitudes(linear ? own.linearlyPolarised() : polarised);
    return new SecondStage(
        first,
        sumsColours,
        linear ? integrand.groupAmplitudes() : shared,
        !linear,
        Optional.of(shared));
  }

  /**
   * A first guess at the mean of r: a flow's share is about N to the number of its colour lines.
   */
  public double typicalFactor() {
    return first instanceof SquaredAmplitude.Ordered ordered
        ? ordered.flow().colourings() * (ordered.flow().lines() > 1 ? SUBLEADING_LOSS : 1)
        : 1;
  }

  /**
   * Makes the factor r. It does not depend on the run's seed, since a grid's histograms of r hold
   * for one factor only.
   *
   * @param survivorCost the work that the first stage does for each survivor
   */
  public FullColourFactor factor(double survivorCost) {
    if (!(first instanceof SquaredAmplitude.Ordered ordered)) {
      return new FullColourFactor.Unity();
    }
    if (shared.isPresent()) {
      return withSharedCurrents(shared.get(), ordered, survivorCost);
    }
    long costOfFlow = survivors.amplitudes().ordered(ordered.flow()).cost() + FLOW_COST;
    FullColourFactor colours =
        sumsColours ? summed(costOfFlow) : sampled(ordered.flow(), costOfFlow, survivorCost);
    return polarises
        ? new FullColourFactor.AtOneHelicity(
            survivors.amplitudes(), colours, colours.cost() + 3 * ordered.cost())
        : colours;
  }

  private FullColourFactor withSharedCurrents(
      GroupAmplitudes polarised, SquaredAmplitude.Ordered ordered, double survivorCost) {
    SubprocessAmplitudes amplitudes = polarised.amplitudes();
    Amplitude flow = amplitudes.ordered(ordered.flow());
    FullColourFactor colours;
    if (sumsColours) {
      double flows = SHARED_FLOWS * Math.pow(amplitudes.flowSpace().size(), SHARED_POWER);
      colours = new FullColourFactor.SummedColours(polarised, true, (long) (flows * flow.cost()));
    } else {
      long cost = DressedColourSample.cost(amplitudes.subprocess(), flow);
      int assignments = assignments(cost, survivorCost);
      colours =
          new FullColourFactor.SampledColours(amplitudes, true, assignments, assignments * cost);
    }
    return new FullColourFactor.AtOneHelicity(
        amplitudes, colours, colours.cost() + 3 * ordered.cost());
  }

  private FullColourFactor summed(long costOfFlow) {
    SubprocessAmplitudes amplitudes = survivors.amplitudes();
    double basis = amplitudes.flowSpace().size();
    double matrixRow = basis * Math.min(amplitudes.configurations(), HELICITIES_AT_FULL_COST);
    return new FullColourFactor.SummedColours(
        survivors, false, (long) (basis * (costOfFlow + matrixRow)));
  }

  private FullColourFactor sampled(Flow flow, long costOfFlow, double survivorCost) {
    UniformRandomProvider random = RandomStreams.Fixed.SECOND_STAGE_COST.open();
    LongAdder flows = new LongAdder();
    for (int i = 0; i < SAMPLES_FOR_COST; i++) {
      survivors
          .amplitudes()
          .flowSpace()
          .forEachFitting(flow.assignAtRandom(random), fitting -> flows.increment());
    }
    long cost = flows.sum() * (costOfFlow + 3 * FLOW_COST) / SAMPLES_FOR_COST;
    int assignments = assignments(cost, survivorCost);
    return new FullColourFactor.SampledColours(
        survivors.amplitudes(), false, assignments, assignments * cost);
  }

  /**
   * More assignments K make r less noisy, so that fewer survivors are lost. The efficiency grows
   * about as K^(3/4), so the whole is cheapest when this stage costs three times the first.
   */
  private static int assignments(long cost, double survivorCost) {
    return (int) Math.max(1, Math.min(MOST_ASSIGNMENTS, 3 * survivorCost / cost));
  }
}
