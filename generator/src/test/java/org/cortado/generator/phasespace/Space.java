package org.cortado.generator.phasespace;

import java.util.List;
import java.util.stream.IntStream;
import org.cortado.generator.card.CardBuilder;
import org.cortado.generator.card.DecayWindow;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.card.RunCard.CsiMap;
import org.cortado.generator.cuts.BoundCuts;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.generator.phasespace.forward.ForwardMap;
import org.cortado.generator.phasespace.recursive.RecursiveMap;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.colour.Flows;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.current.Leg;
import org.cortado.processes.current.Recursion;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.subprocess.Subprocesses;

/** The phase space of one subprocess, with its beams and cuts. */
public record Space(Region region, BoundCuts cuts) {
  /** The maps under test. All but the first three are for one flow. */
  enum Kind {
    RAMBO,
    ALL_FLOWS,
    MIXTURE,
    RECURSIVE,
    CHAIN,
    HAAG,
    FORWARD,
    AUTO
  }

  /** Makes the space from the lines of a run card. */
  public static Space of(String... lines) {
    RunCard card = new CardBuilder().text(String.join("\n", lines), "test").build(warning -> {});
    Subprocess subprocess =
        new Subprocesses(card.processes().get(0), card.model(), card.ewOrder()).only();
    BoundCuts cuts = card.cuts().bind(GroupIntegrand.finalState(subprocess));
    Collider collider = new Collider(card.beams(), subprocess.masses().subList(0, 2));
    // Lopsided and peaked, as parton densities are.
    RapidityProfile rapidityProfile =
        new RapidityProfile((x1, x2) -> Math.pow(1.5 - x1, 2) * (2 - x2), 8);
    return new Space(
        new Region(
            subprocess,
            collider,
            cuts.bounds(),
            new DecayWindow(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY),
            rapidityProfile,
            new MapRules()),
        cuts);
  }

  Subprocess subprocess() {
    return region.subprocess();
  }

  /** One flow of each class that has diagrams, flows with U(1) gluons included. */
  public List<Flow> flows() {
    return Flows.classes(subprocess().fields(), subprocess().kinds(), true).stream()
        .map(Flows.FlowClass::flow)
        .filter(flow -> !diagrams(flow).lines().isEmpty())
        .toList();
  }

  PhaseSpaceMap map(Kind kind, Flow flow, AdaptiveTables tables) {
    return switch (kind) {
      case RAMBO -> new Rambo(region, diagrams(flow), tables);
      case ALL_FLOWS ->
          new RecursiveMap(
              region, new Diagrams(subprocess().graph(), subprocess().model()), tables);
      case FORWARD -> new ForwardMap(region, diagrams(flow), tables);
      case MIXTURE ->
          MultiChannelMap.of(
              List.of(map(Kind.RAMBO, flow, tables), map(Kind.RECURSIVE, flow, tables)), tables);
      default ->
          MapFactory.forFlow(CsiMap.valueOf(kind.name()), region, flow, diagrams(flow), tables);
    };
  }

  public Diagrams diagrams(Flow flow) {
    ColourAssignment labels = flow.assign(leg -> leg + 1);
    List<Leg> legs =
        IntStream.range(0, flow.legs())
            .mapToObj(
                i ->
                    new Leg(
                        subprocess().fields().get(i),
                        Leg.States.ALL,
                        labels.colour(i),
                        labels.anticolour(i)))
            .toList();
    return new Diagrams(
        Recursion.of(subprocess().model(), legs, subprocess().selection()), subprocess().model());
  }
}
