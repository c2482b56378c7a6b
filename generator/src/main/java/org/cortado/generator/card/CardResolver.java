package org.cortado.generator.card;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.cuts.Cuts;
import org.cortado.generator.cuts.MergingCut;
import org.cortado.pdf.Backend;
import org.cortado.processes.model.EwOrder;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.syntax.ParticleNames;
import org.cortado.processes.syntax.ProcessDefinition;
import org.cortado.processes.syntax.ProcessParser;

/**
 * Turns settings into a run card: first the particle groups, then the model, then all that depends
 * on them.
 */
final class CardResolver {

  private static final String BUILT_IN_PDF = "cteq6l1";
  private static final int MAX_OUTGOING = ProcessDefinition.MAX_LEGS - 2;

  private final CardSettings settings;
  private final boolean collider;
  private final Consumer<String> warn;
  private final int flavours;
  private final ParticleGroups groups;
  private final ModelParameters model;
  private final Optional<UfoSource> ufo;
  private final ExpressionReader expressions;

  CardResolver(CardSettings settings, boolean collider, Consumer<String> warn) {
    this.settings = settings;
    this.collider = collider;
    this.warn = warn;
    int asked = (int) settings.get(CardKey.FLAVOURS).count(0, 5);
    Map<String, Setting> own = settings.byName(CardKey.PARTICLES);
    if (UfoModelReader.applies(settings)) {
      UfoModelReader reader = new UfoModelReader(settings, warn);
      ufo = Optional.of(reader.source());
      model = ModelParameters.of(reader.model());
      groups = new ParticleGroups(ParticleNames.of(model, asked), own);
      flavours = masslessFlavours(asked);
    } else {
      ufo = Optional.empty();
      flavours = asked;
      groups = new ParticleGroups(ParticleNames.standard(flavours), own);
      model = new ModelReader(settings, warn).read(groups.quarksIn("p", "p~", "j"));
    }
    expressions = new ExpressionReader(groups.forExpressions(model));
  }

  /** The model, with the decay tables that the card asks for. */
  ModelParameters model() {
    return ufo.map(
            source ->
                ModelParameters.of(
                    DecayTables.withComputed(
                        model.ufo().orElseThrow(), source.computedTables(), warn)))
        .orElse(model);
  }

  /** The heaviest of so many quarks that a UFO model has without a mass. */
  private int masslessFlavours(int asked) {
    return IntStream.rangeClosed(1, asked)
        .filter(quark -> model.particles().has(quark) && model.mass(quark) == 0)
        .max()
        .orElse(0);
  }

  /** Warns of the quarks that a UFO model's masses keep out of p, but for the usual b. */
  private void warnOfMassiveQuarks() {
    Setting asked = settings.get(CardKey.FLAVOURS);
    List<String> names =
        IntStream.rangeClosed(1, asked.isFromUser() ? (int) asked.count(0, 5) : 4)
            .filter(quark -> model.mass(quark) > 0)
            .mapToObj(model.particles()::name)
            .toList();
    if (!names.isEmpty()) {
      warn.accept(
          "p and j leave out %s, to which the model gives a mass; set model.mass.%s to 0, or take another restriction"
              .formatted(String.join(", ", names), names.get(0)));
    }
  }

  RunCard resolve() {
    Setting process =
        settings
            .find(CardKey.PROCESS)
            .filter(given -> !given.items().isEmpty())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "no process is given; add -p \"p p > t t~\", or process: to the card"));
    ProcessParser parser = new ProcessParser(groups.forProcesses(model));
    List<ProcessDefinition> processes = new ProcessListReader(parser, model, warn).read(process);
    if (!ewOrder().isLowest() && processes.stream().anyMatch(ProcessDefinition::hasOrders)) {
      warn.accept("ew_order does not apply to a process that limits its couplings, as with QED=2");
    }
    BeamReader beamReader = new BeamReader(settings, model);
    List<Beam> beams =
        collider ? beamReader.read(processes) : beamReader.unchecked(processes.get(0));
    Optional<String> pdf = collider ? pdf(beams) : pdfForCoupling(beams);
    MergingReader merging = new MergingReader(settings);
    Optional<MergingCut> mergingCut =
        merging.cut(groups.quarksIn("j").stream().max(Integer::compare).orElse(0));
    Optional<Matching> matching = merging.matching();
    merging.warnOfJets(processes, collider, warn);
    Preset preset = settings.get(CardKey.PRESET).choice(Preset.class);
    Cuts cuts = expressions.cuts(settings.get(CardKey.CUTS), beams, merging.isOn());
    Cuts presetCuts = expressions.cuts(preset.settings().get(CardKey.CUTS), beams, merging.isOn());
    Setting decaysKey = settings.get(CardKey.DECAYS);
    RunCard.Decays decays = decaysKey.choice(RunCard.Decays.class);
    if (decays == RunCard.Decays.MADSPIN) {
      new TwoBodyDecays(model).requireOpen(processes, decaysKey);
    }
    if (collider) {
      new IdleCuts(processes, decays).warnOf(cuts, presetCuts, warn);
    }
    Setting bias = settings.get(CardKey.BIAS);
    return new RunCard(
        Setting.spelling(preset),
        process.items().stream().map(item -> item.parse(parser::spelling)).toList(),
        processes,
        ProcessIds.read(settings.get(CardKey.PROCESS_IDS), process, parser),
        groups.own(),
        selection(),
        ewOrder(),
        PolarisationFrame.read(settings.get(CardKey.POLARISATION_FRAME)),
        beams,
        pdf,
        settings.get(CardKey.PDF_BACKEND).choice(Backend.class),
        alphaS(),
        expressions.scale(settings.get(CardKey.RENORMALISATION)),
        expressions.scale(settings.get(CardKey.FACTORISATION)),
        settings.get(CardKey.CLUSTERING_DIAGRAMS).choice(RunCard.DiagramDraw.class),
        flavours,
        ufo.isPresent() ? OptionalDouble.empty() : new ModelReader(settings, warn).fermiConstant(),
        model,
        ufo,
        cuts,
        cuts.lines().equals(presetCuts.lines()),
        settings.get(CardKey.INTEGRATOR).choice(RunCard.Integrator.class),
        settings.get(CardKey.CSI_MAP).choice(RunCard.CsiMap.class),
        settings.get(CardKey.HELICITIES).choice(RunCard.Summation.class),
        settings.get(CardKey.COLOURS).choice(RunCard.Summation.class),
        unweighting(),
        variations(pdf.isPresent()),
        mergingCut,
        merging.clustersCoupling(),
        matching,
        decayWindow(),
        decays,
        bias.isOff() ? Optional.empty() : Optional.of(expressions.positive(bias)),
        settings.get(CardKey.EVENTS).count(1, 1_000_000_000_000L),
        settings.get(CardKey.SEED).count(0, Long.MAX_VALUE));
  }

  private SubprocessSelection selection() {
    return new SubprocessSelection(
        settings.get(CardKey.INITIAL).items().stream()
            .map(item -> item.choice(SubprocessSelection.Initial.class))
            .collect(Collectors.toSet()),
        settings.get(CardKey.QUARKS).items().stream()
            .map(item -> (int) item.count(0, MAX_OUTGOING))
            .collect(Collectors.toSet()));
  }

  private DecayWindow decayWindow() {
    Setting widths = settings.get(CardKey.DECAY_WINDOW);
    return new DecayWindow(
        settings.get(CardKey.DECAY_LIMIT).number(1.01, 1e6),
        widths.isOff() ? Double.POSITIVE_INFINITY : widths.number(1e-3, 1e30));
  }

  private EwOrder ewOrder() {
    Setting order = settings.get(CardKey.EW_ORDER);
    if (order.isNumeric()) {
      return EwOrder.exactly((int) order.count(0, MAX_OUTGOING));
    }
    return order.wordOrNumber("lowest", "all").equals("all") ? EwOrder.ALL : EwOrder.LOWEST;
  }

  private OptionalDouble alphaS() {
    Setting alphaS = settings.get(CardKey.ALPHA_S);
    if (alphaS.isNumeric()) {
      return OptionalDouble.of(alphaS.number(1e-6, 1));
    }
    alphaS.wordOrNumber("pdf");
    return OptionalDouble.empty();
  }

  private Optional<String> pdf(List<Beam> beams) {
    Setting pdf = settings.get(CardKey.PDF);
    String name = setName(pdf);
    if (beams.stream().noneMatch(Beam::resolved)) {
      if (pdf.isFromUser() && !pdf.isOff()) {
        warn.accept("pdf: " + name + " is not used, since no beam is a proton");
      }
      return Optional.empty();
    }
    if (ufo.isPresent()) {
      warnOfMassiveQuarks();
    }
    for (int quark : groups.quarksIn("p").stream().sorted().toList()) {
      if (model.mass(quark) > 0) {
        warn.accept(
            "%s has a mass, so it is left out of p; flavours: %s leaves it out of j too"
                .formatted(model.particles().name(quark), quark - 1));
      }
    }
    return Optional.of(name);
  }

  /**
   * The PDF set for a matrix element, which needs it only so that α_s runs as it would in a run of
   * the card.
   */
  private Optional<String> pdfForCoupling(List<Beam> beams) {
    Setting pdf = settings.get(CardKey.PDF);
    boolean partons = beams.stream().anyMatch(beam -> Pdg.isParton(beam.id()));
    return partons && !pdf.isOff() ? Optional.of(setName(pdf)) : Optional.empty();
  }

  private static String setName(Setting set) {
    return set.is(BUILT_IN_PDF) ? BUILT_IN_PDF : set.text();
  }

  private Optional<Unweighting> unweighting() {
    Unweighting unweighting =
        new Unweighting(
            settings.get(CardKey.EPSILON).number(0, 0.5),
            settings.get(CardKey.OVERWEIGHTS).choice(Unweighting.OverweightPolicy.class),
            settings.get(CardKey.STAGED).flag());
    return settings.isOn(CardKey.UNWEIGHTING) ? Optional.of(unweighting) : Optional.empty();
  }

  private Variations variations(boolean hasPdf) {
    Setting members = settings.get(CardKey.VARY_PDF);
    Setting sets = settings.get(CardKey.VARY_SETS);
    Variations variations =
        new Variations(
            settings.get(CardKey.VARY_SCALE).flag(),
            members.flag(),
            sets.items().stream().map(CardResolver::setName).distinct().toList(),
            settings.get(CardKey.VARY_ALPHA_S).items().stream()
                .map(item -> item.number(0.01, 0.2))
                .distinct()
                .toList());
    if (collider && !hasPdf && (variations.pdf() || !variations.sets().isEmpty())) {
      throw (variations.pdf() ? members : sets).error("these beams have no PDF to vary; remove it");
    }
    return variations;
  }
}
