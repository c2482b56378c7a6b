package org.cortado.processes.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.Fixtures;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.colour.Flows;
import org.cortado.processes.model.Ckm;
import org.cortado.processes.model.EwOrder;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Pdg;
import org.junit.jupiter.api.Test;

/** The U(1) gluon never makes a flow look like the exchange of a colour singlet. */
class LeadingColourTest {
  private static final ModelParameters FEEBLE =
      new ModelParameters(
          1e-9,
          true,
          Map.of(Pdg.Z, 91.188, Pdg.W, 80.419, Pdg.HIGGS, 120.0, Pdg.TOP, 174.3),
          Map.of(Pdg.Z, 2.446, Pdg.W, 2.048),
          Ckm.cabibbo(0));

  private final UniformRandomProvider random = Fixtures.random(3);
  private final Evaluator evaluator = Fixtures.evaluator();

  private static SubprocessAmplitudes amplitudes(
      String process, ModelParameters model, EwOrder order) {
    return new SubprocessAmplitudes(
        Fixtures.subprocesses(process, model, order).only(),
        SubprocessAmplitudes.Helicities.SUMMED,
        Fixtures.PLANS);
  }

  /**
   * Between distinct quarks, the singlet flow has the electroweak diagrams, and the other flow has
   * the strong ones.
   */
  @Test
  void leadingPartsAreTheAmplitudesOfSingleOrders() {
    SubprocessAmplitudes mixed = amplitudes("u c > u c g", Fixtures.WIDTHS, EwOrder.ALL);
    SubprocessAmplitudes strong = amplitudes("u c > u c g", Fixtures.WIDTHS, EwOrder.exactly(0));
    SubprocessAmplitudes weak = amplitudes("u c > u c g", Fixtures.WIDTHS, EwOrder.exactly(2));
    Points point = Points.of(Fixtures.point(mixed.subprocess(), random), Fixtures.ALPHA_S);
    FlowChoice choice = new FlowChoice(mixed);
    for (Flow flow : Flows.connected(mixed.subprocess().fields())) {
      SubprocessAmplitudes single = strong.ordered(flow).isLeading() ? strong : weak;
      assertThat(Fixtures.squared(mixed, choice.amplitude(flow), point))
          .isCloseTo(Fixtures.squared(single, single.ordered(flow), point), withinPercentage(1e-8));
    }
  }

  /** The basis has 240 flows, so only neighbours are candidates. */
  @Test
  void amongManyFlowsNoWayEndsAtAFeebleSinglet() {
    SubprocessAmplitudes mixed = amplitudes("u c > u c 4g", FEEBLE, EwOrder.ALL);
    SubprocessAmplitudes strong = amplitudes("u c > u c 4g", FEEBLE, EwOrder.LOWEST);
    Points point = Points.of(Fixtures.point(mixed.subprocess(), random), Fixtures.ALPHA_S);
    FlowChoice choice = new FlowChoice(mixed);
    Flow any = Flows.connected(mixed.subprocess().fields()).get(0);
    List<Flow> flows = Flows.fitting(any.assign(leg -> 1));
    for (int i = 0; i < 30; i++) {
      Flow made = flows.get(random.nextInt(flows.size()));
      assertThat(
              List.of(
                  choice.keeps(made) ? made : choice.inPlaceOf(made, evaluator, point, 0, random),
                  choice.given(made.assignAtRandom(random), evaluator, point, 0, random)))
          .allMatch(flow -> strong.ordered(flow).isLeading());
    }
  }
}
