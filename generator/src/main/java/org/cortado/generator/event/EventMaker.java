package org.cortado.generator.event;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.cortado.generator.card.Matching;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.clustering.ClusteredPoint;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.integrand.SquaredAmplitude;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.sampling.SelectedPoints;
import org.cortado.generator.shower.AllowedMothers;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheParticle;
import org.cortado.lhe.VariationWeights;
import org.cortado.processes.amplitude.Evaluator;
import org.cortado.processes.amplitude.FlowChoice;
import org.cortado.processes.amplitude.HelicityChoice;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.amplitude.WeightedDraw;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.current.Pole;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Polarisation;
import org.cortado.processes.subprocess.SubprocessGroup;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.syntax.ProcessDefinition;
import org.cortado.processes.ufo.UfoModel;

/** Makes events from the points that were accepted. Threads share it. */
public final class EventMaker {
  /** What all events of a group have in common. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Template(MotherChoice resonances, int[][] places) {}

  private final RunCard card;
  private final Reweighting reweighting;
  private final ToIntFunction<ProcessDefinition> processIds;
  private final AllowedMothers allowed;
  private final EventCheck check;
  private final double alpha;
  private final Lifetimes lifetimes;
  private final Map<GroupIntegrand, Template> templates = new ConcurrentHashMap<>();

  public EventMaker(
      RunCard card, Reweighting reweighting, ToIntFunction<ProcessDefinition> processIds) {
    this.card = card;
    this.reweighting = reweighting;
    this.processIds = processIds;
    allowed = AllowedMothers.of(card);
    check = new EventCheck(card);
    lifetimes = new Lifetimes(card.model());
    alpha = card.model().ufo().map(EventMaker::alpha).orElse(card.model().alpha());
  }

  /**
   * FeynRules calls the coupling aEW, and its inverse aEWM1. For a model with neither, AQEDUP is
   * -1.
   */
  private static double alpha(UfoModel model) {
    return model.parameters().stream()
        .filter(parameter -> parameter.name().matches("aEW(M1)?"))
        .mapToDouble(p -> p.name().equals("aEW") ? p.value().real() : 1 / p.value().real())
        .filter(Double::isFinite)
        .findFirst()
        .orElse(-1);
  }

  /** Adds an event for each of the points, which belong to one group. */
  public void make(
      SelectedPoints accepted,
      ThreadWorkspace workspace,
      UniformRandomProvider random,
      List<GeneratedEvent> out) {
    GroupIntegrand integrand = accepted.group().integrand();
    Template template = templates.computeIfAbsent(integrand, this::template);
    Points points = accepted.points();
    Flow[] flows = flowsAndHelicities(accepted, workspace.evaluator(), random);
    List<List<Pole>> mothers =
        template.resonances().choose(flows, workspace.evaluator(), points, random);
    integrand.prepare(points.momenta(), workspace);
    int[] members = new int[points.size()];
    boolean[] negative = new boolean[points.size()];
    double[] products = new double[integrand.group().members().size()];
    for (int i = 0; i < points.size(); i++) {
      for (int m = 0; m < products.length; m++) {
        products[m] = integrand.luminosity().of(m, workspace.densities(), i);
      }
      members[i] = WeightedDraw.draw(products, products.length, random.nextDouble());
      negative[i] = (products[members[i]] < 0) != accepted.isNegative(i);
    }
    double[][] ratios = reweighting.ratios(integrand, points, members, workspace);
    int processId = processIds.applyAsInt(integrand.process());
    boolean weighted = card.unweighting().isEmpty();
    boolean capped = card.capsOverweights();
    for (int i = 0; i < points.size(); i++) {
      SubprocessGroup.Member member = integrand.group().members().get(members[i]);
      int[] order = outgoingOrder(template.places()[members[i]], random);
      List<LheParticle> rows =
          new ParticleRows(
                  integrand.subprocess(), member, flows[i], mothers.get(i), points, i, random)
              .list(order);
      double weight =
          (negative[i] ? -1 : 1) * (capped ? 1 : accepted.weight(i)) / workspace.biases()[i];
      for (int v = 0; v < ratios[i].length; v++) {
        ratios[i][v] *= weight;
      }
      LheEvent event =
          new LheEvent(
              processId,
              weight,
              Math.max(
                  workspace.factorisationScales()[0][i], workspace.factorisationScales()[1][i]),
              alpha,
              card.clustersCoupling() ? integrand.meanAlphaS(i, workspace) : points.alphaS()[i],
              lifetimes.drawn(rows, random),
              VariationWeights.of(ratios[i]));
      if (card.matching().filter(Matching::matches).isPresent()) {
        event = event.withClusteringScales(jetScales(integrand.history(i, workspace), order));
      }
      check.require(event);
      out.add(new GeneratedEvent(event, weighted ? 1 : accepted.weight(i)));
    }
  }

  /** A shower leaves a parton out of the matching if its scale is the collider's energy. */
  private List<Double> jetScales(ClusteredPoint history, int[] legs) {
    return Arrays.stream(legs)
        .mapToObj(leg -> Math.min(history.jetScale(leg), card.sqrtS()))
        .toList();
  }

  /** Returns each point's leading flow, and draws its helicities by that flow's amplitude. */
  private static Flow[] flowsAndHelicities(
      SelectedPoints accepted, Evaluator evaluator, UniformRandomProvider random) {
    Points points = accepted.points();
    SubprocessAmplitudes amplitudes = accepted.group().secondStage().survivors().amplitudes();
    FlowChoice choice = accepted.group().secondStage().survivors().flowChoice();
    Flow[] flows =
        choice.redrawsAll() ? choice.any(evaluator, points, random) : new Flow[points.size()];
    for (int from = 0; from < flows.length; ) {
      int to = from + 1;
      boolean drawn = false;
      if (choice.redrawsAll()) {
        while (to < flows.length && flows[to].equals(flows[from])) {
          to++;
        }
      } else if (accepted.channel(from).squaredAmplitude()
              instanceof SquaredAmplitude.Ordered square
          && choice.keeps(square.flow())) {
        to = accepted.endOfRun(from);
        Arrays.fill(flows, from, to, square.flow());
        drawn = accepted.group().secondStage().polarises();
      } else {
        flows[from] = drawFlow(accepted, from, evaluator, random);
      }
      if (drawn) {
        HelicityChoice.unfold(amplitudes, points, from, to, random);
      } else {
        HelicityChoice.draw(
            amplitudes, choice.amplitude(flows[from]), evaluator, points, from, to, random);
      }
      from = to;
    }
    return flows;
  }

  private static Flow drawFlow(
      SelectedPoints accepted, int point, Evaluator evaluator, UniformRandomProvider random) {
    Channel channel = accepted.channel(point);
    FlowChoice choice = accepted.group().secondStage().survivors().flowChoice();
    ColourAssignment colours = accepted.colours(point);
    if (channel.squaredAmplitude() instanceof SquaredAmplitude.Ordered square) {
      return choice.inPlaceOf(square.flow(), evaluator, accepted.points(), point, random);
    }
    return channel.squaredAmplitude() instanceof SquaredAmplitude.Dressed && colours != null
        ? choice.given(colours, evaluator, accepted.points(), point, random)
        : choice.any(evaluator, accepted.points(), point, random);
  }

  /**
   * The outgoing legs in the order of the process as it was written. Those in the same place are
   * shuffled, since a channel stands for all orders of identical particles.
   */
  private static int[] outgoingOrder(int[] places, UniformRandomProvider random) {
    int[] order = new int[places.length - 2];
    Arrays.setAll(order, i -> i + 2);
    ArraySampler.shuffle(random, order);
    for (int i = 1; i < order.length; i++) {
      int leg = order[i];
      int j = i;
      for (; j > 0 && places[order[j - 1]] > places[leg]; j--) {
        order[j] = order[j - 1];
      }
      order[j] = leg;
    }
    return order;
  }

  private Template template(GroupIntegrand integrand) {
    List<ParticleSlot> leaves = ParticleSlot.stable(integrand.process().outgoing());
    List<Polarisation> polarisations = integrand.subprocess().polarisations().ofLegs();
    int[][] places =
        integrand.group().members().stream()
            .map(
                member ->
                    IntStream.range(0, member.ids().size())
                        .map(
                            leg ->
                                place(
                                    leaves,
                                    member.ids().get(leg),
                                    polarisations.get(leg),
                                    integrand.subprocess().model().particles()))
                        .toArray())
            .toArray(int[][]::new);
    return new Template(new MotherChoice(integrand, allowed), places);
  }

  private static int place(
      List<ParticleSlot> slots, int id, Polarisation polarisation, Particles particles) {
    return (int)
        slots.stream()
            .takeWhile(
                slot ->
                    !slot.ids().contains(id)
                        || !particles.states(id, slot.polarisation(), false).equals(polarisation))
            .count();
  }
}
