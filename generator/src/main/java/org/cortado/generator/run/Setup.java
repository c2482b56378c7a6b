package org.cortado.generator.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.Beam;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.cuts.Cuts;
import org.cortado.generator.expression.Expression;
import org.cortado.generator.integrand.ChannelGroup;
import org.cortado.generator.integrand.Couplings;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.phasespace.Edition;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.shower.CoreProcess;
import org.cortado.generator.singularity.DivergenceCheck;
import org.cortado.generator.singularity.OnShellExchange;
import org.cortado.pdf.Backend;
import org.cortado.pdf.PdfSet;
import org.cortado.pdf.Pdfs;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.amplitude.SubprocessAmplitudes.Helicities;
import org.cortado.processes.current.DiagramSelection;
import org.cortado.processes.current.Pole;
import org.cortado.processes.kernel.Kernels;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.plan.PlanCache;
import org.cortado.processes.simd.Lanes;
import org.cortado.processes.subprocess.Grouping;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.subprocess.SubprocessGroup;
import org.cortado.processes.subprocess.Subprocesses;
import org.cortado.processes.syntax.ProcessDefinition;

/** From a card to the channels of its processes. */
final class Setup {
  /** Up to this many legs, the sum over helicities is cheaper than the noise of sampling. */
  private static final int SUM_HELICITIES_UP_TO = 8;

  /** Of the time that a source takes; progress within one matters where there is only one. */
  private static final double SCATTERING_SHARE = 0.25;

  /** With decays the sum is kept up to 2 to this power of configurations. */
  private static final int SUM_DECAYED_SPINS_UP_TO = 11;

  private static final String BUILT_IN = "cteq6l1";

  private final RunCard card;
  private final PlanCache plans;
  private final PdfSet set;
  private final Couplings couplings;

  /** Hears of the stages even of a set-up whose warnings are not wanted. */
  private final Progress display;

  private Edition edition = Edition.LATEST;
  private List<ProcessDefinition> lastProcesses = List.of();
  private List<ChannelGroup> lastChannels = List.of();

  Setup(RunCard card, Progress progress) {
    this.card = card;
    display = progress;
    plans = plans(progress);
    set =
        card.pdf()
            .map(name -> Pdfs.open(name, card.pdfBackend()))
            .orElseGet(() -> Pdfs.open(BUILT_IN, Backend.JAVA));
    couplings = new Couplings(set.selected(), card.alphaS());
    // The paper's set-up leaves the b quark out of a five-flavour proton on purpose.
    boolean asInPaper =
        card.preset().equals("mc4lhc") && set.name().equals(BUILT_IN) && card.flavours() == 4;
    if (card.pdf().isPresent() && !asInPaper) {
      set.flavourWarnings(card.flavours()).forEach(progress::warn);
    }
  }

  /** Plans for the widest vectors that there are. */
  static PlanCache plans(Progress progress) {
    Lanes lanes = Lanes.preferred();
    if (lanes.count() == 1) {
      progress.warn(
          "Amplitudes run on the scalar fallback, which is several times slower. Start Java with"
              + " --add-modules jdk.incubator.vector, as ./cortado does.");
    }
    return new PlanCache(Kernels.shared(lanes));
  }

  Lanes lanes() {
    return plans.lanes();
  }

  PdfSet set() {
    return set;
  }

  Couplings couplings() {
    return couplings;
  }

  Edition edition() {
    return edition;
  }

  /** From now on, channels get the maps whose tables a file holds. */
  void follow(Edition stored) {
    if (stored != edition) {
      edition = stored;
      lastProcesses = List.of();
    }
  }

  /** The groups of these processes that the cuts leave something of, each with its channels. */
  List<ChannelGroup> channels(
      List<ProcessDefinition> processes,
      WorkerPool workers,
      RandomStreams streams,
      Progress progress) {
    // A run that writes a grid asks again, to start from it.
    if (!processes.equals(lastProcesses)) {
      lastChannels = build(processes, workers, streams, progress);
      lastProcesses = processes;
    }
    return lastChannels;
  }

  /** The same, and always new ones. */
  List<ChannelGroup> build(
      List<ProcessDefinition> processes,
      WorkerPool workers,
      RandomStreams streams,
      Progress progress) {
    try (SetupProgress stages = new SetupProgress(display)) {
      List<List<SubprocessGroup>> groups = groups(processes, workers, stages, progress);
      List<GroupIntegrand> integrands = integrands(processes, groups, workers, stages, progress);
      stages.begin("Setting up (5 of 6), looking for poles");
      DivergenceCheck.refuseAny(integrands, workers);
      requireDistinct(integrands);
      OnShellExchange.doubt(integrands, workers).ifPresent(progress::doubt);
      List<ChannelGroup> channels = channels(integrands, workers, streams, stages);
      stages.finish();
      return channels;
    }
  }

  /** For each process, its groups. */
  private List<List<SubprocessGroup>> groups(
      List<ProcessDefinition> processes,
      WorkerPool workers,
      SetupProgress stages,
      Progress progress) {
    MemoryForecast memory =
        new MemoryForecast(card, this::amplitudes, Runtime.getRuntime().maxMemory());
    stages.begin("Setting up (1 of 6), listing subprocesses");
    List<Subprocesses> listed =
        workers.map(processes, process -> new Subprocesses(process, card.model(), card.ewOrder()));
    // Grouping may take hours, so memory is judged before it, and more closely after it.
    List<Subprocess> patterns = workers.call(() -> largePatterns(listed));
    stages.begin("Setting up (2 of 6), estimating memory");
    Optional<String> warning = memory.check(patterns, workers, stages::step);
    warning.ifPresent(progress::warn);
    List<Grouping> groupings =
        workers.map(indices(processes), i -> grouping(processes.get(i), listed.get(i)));
    List<Runnable> analyses =
        workers.map(groupings, grouping -> grouping.analyses(stages::step)).stream()
            .flatMap(List::stream)
            .toList();
    stages.begin("Setting up (3 of 6), grouping", analyses.size(), "subprocesses");
    workers.mapEvenly(
        analyses,
        analysis -> {
          analysis.run();
          return analysis;
        });
    List<List<SubprocessGroup>> groups = workers.map(groupings, Grouping::groups);
    List<Subprocess> leaders =
        groups.stream().flatMap(List::stream).map(SubprocessGroup::subprocess).toList();
    // Electroweak couplings can split a pattern into several groups.
    if (leaders.size() > patterns.size()) {
      memory
          .check(leaders, workers, () -> {})
          .filter(again -> warning.isEmpty())
          .ifPresent(progress::warn);
    }
    return groups;
  }

  private List<Subprocess> largePatterns(List<Subprocesses> listed) {
    return listed.stream()
        .filter(subprocesses -> subprocesses.legs() >= MemoryForecast.FEWEST_LEGS)
        .flatMap(subprocesses -> subprocesses.patterns(card.subprocesses()::keeps).stream())
        .toList();
  }

  /** Those that the energy and the cuts leave something of. */
  private List<GroupIntegrand> integrands(
      List<ProcessDefinition> processes,
      List<List<SubprocessGroup>> groups,
      WorkerPool workers,
      SetupProgress stages,
      Progress progress) {
    stages.begin(
        "Setting up (4 of 6), diagrams", groups.stream().mapToInt(List::size).sum(), "groups");
    List<GroupIntegrand> integrands = new ArrayList<>();
    Set<String> dropped = new LinkedHashSet<>();
    for (int i = 0; i < processes.size(); i++) {
      ProcessDefinition process = processes.get(i);
      Cuts cuts = cuts(process);
      int before = integrands.size();
      for (GroupIntegrand integrand :
          workers.mapEvenly(groups.get(i), group -> integrand(process, cuts, group, stages))) {
        EmptyPhaseSpace.reason(integrand)
            .ifPresentOrElse(dropped::add, () -> integrands.add(integrand));
      }
      if (integrands.size() == before && processes.size() > 1) {
        progress.warn(
            "Nothing of "
                + process.text()
                + " is left by the energy, the cuts and 'subprocesses'.");
      }
    }
    if (integrands.isEmpty()) {
      throw new BadInputException(
          dropped.stream()
              .findFirst()
              .orElse(
                  "'subprocesses' selects none of those that the process has. Widen or remove it."));
    }
    return integrands;
  }

  private List<ChannelGroup> channels(
      List<GroupIntegrand> integrands,
      WorkerPool workers,
      RandomStreams streams,
      SetupProgress stages) {
    long steps =
        workers
            .map(
                integrands,
                integrand -> ChannelGroup.flowClasses(integrand.subprocess(), card).size())
            .stream()
            .mapToLong(classes -> Math.max(1, classes))
            .sum();
    stages.begin("Setting up (6 of 6), channels", steps, "colour flows");
    List<ChannelGroup> channels =
        workers.mapEvenly(
            indices(integrands),
            i ->
                ChannelGroup.of(
                    integrands.get(i),
                    card,
                    streams.of(RandomStreams.Phase.SETUP, 0, i),
                    stages::step));
    List<ChannelGroup> alive =
        channels.stream().filter(group -> !group.channels().isEmpty()).toList();
    if (alive.isEmpty()) {
      throw new BadInputException(
          "The amplitude of "
              + integrands.get(0).subprocess()
              + " vanishes for every helicity. Check the process.");
    }
    return alive;
  }

  private static List<Integer> indices(List<?> list) {
    return IntStream.range(0, list.size()).boxed().toList();
  }

  /** A subprocess that two listed processes both have would be counted twice. */
  private static void requireDistinct(List<GroupIntegrand> integrands) {
    Map<List<Object>, ProcessDefinition> owners = new HashMap<>();
    for (GroupIntegrand integrand : integrands) {
      DiagramSelection selection = integrand.subprocess().selection();
      for (SubprocessGroup.Member member : integrand.group().members()) {
        List<Integer> ids = member.ids();
        List<Object> key =
            List.of(
                ids.get(member.mirrored() ? 1 : 0),
                ids.get(member.mirrored() ? 0 : 1),
                ids.stream().skip(2).sorted().toList(),
                selection.decays().stream().map(decay -> decay(decay, ids)).sorted().toList(),
                List.of(
                    selection.ewOrder(),
                    selection.required(),
                    selection.excluded(),
                    selection.forbidden()));
        ProcessDefinition owner = owners.putIfAbsent(key, integrand.process());
        if (owner != null && !owner.equals(integrand.process())) {
          throw new BadInputException(
              "'%s' and '%s' both contain %s, which would count twice. Remove one, or narrow its particles."
                  .formatted(owner.text(), integrand.process().text(), integrand.subprocess()));
        }
      }
    }
  }

  private static String decay(Pole pole, List<Integer> ids) {
    return Math.abs(pole.id())
        + Region.legs(pole.legs()).mapToObj(ids::get).sorted().toList().toString();
  }

  private Grouping grouping(ProcessDefinition process, Subprocesses subprocesses) {
    Cuts cuts = cuts(process);
    List<Expression> expressions =
        Stream.concat(
                Stream.of(card.renormalisationScale(), card.factorisationScale()),
                card.bias().stream())
            .toList();
    List<Beam> beams = card.beams();
    boolean mirrors =
        beams.stream().allMatch(beam -> beam.resolved() && beam.energy() == beams.get(0).energy())
            && cuts.mirrorSymmetric()
            && expressions.stream().allMatch(Expression::mirrorSymmetric);
    Map<Integer, Object> classes = new HashMap<>();
    IntFunction<Object> classOf =
        id ->
            classes.computeIfAbsent(
                id,
                key ->
                    List.of(
                        cuts.classOf(id), expressions.stream().map(e -> e.classOf(id)).toList()));
    return new Grouping(subprocesses, card.subprocesses()::keeps, classOf, mirrors);
  }

  /** Pythia's merging cut leaves the core process alone, even if that has jets. */
  private Cuts cuts(ProcessDefinition process) {
    return card.merging()
        .filter(cut -> CoreProcess.of(process, card).extraJets() > 0)
        .map(card.cuts()::withMerging)
        .orElse(card.cuts());
  }

  private GroupIntegrand integrand(
      ProcessDefinition process, Cuts cuts, SubprocessGroup group, SetupProgress stages) {
    SubprocessAmplitudes amplitudes = amplitudes(group.subprocess());
    stages.step(SCATTERING_SHARE);
    GroupIntegrand integrand =
        new GroupIntegrand(card, cuts, process, group, amplitudes, couplings, edition);
    stages.step(1 - SCATTERING_SHARE);
    return integrand;
  }

  private static int undecayedLegs(Subprocess subprocess) {
    List<Integer> decays = subprocess.selection().decays().stream().map(Pole::legs).toList();
    return subprocess.legs()
        - decays.stream()
            .filter(legs -> decays.stream().filter(other -> (legs & ~other) == 0).count() == 1)
            .mapToInt(legs -> Integer.bitCount(legs) - 1)
            .sum();
  }

  SubprocessAmplitudes amplitudes(Subprocess subprocess) {
    // Two massless fermions have one helicity between them, and leptons often none.
    double spins =
        IntStream.range(0, subprocess.legs())
            .mapToDouble(
                leg ->
                    Pdg.isFermion(subprocess.ids().get(leg)) && subprocess.mass(leg) == 0 ? 0.5 : 1)
            .sum();
    boolean few = subprocess.legs() <= SUM_HELICITIES_UP_TO || spins <= SUM_HELICITIES_UP_TO - 1;
    // Decays all but fix the helicities of their products, so most sampled ones would give nothing.
    few |=
        edition.isAtLeast(Edition.THIRD)
            && undecayedLegs(subprocess) <= SUM_HELICITIES_UP_TO
            && spins <= SUM_DECAYED_SPINS_UP_TO;
    Helicities helicities =
        switch (card.helicities()) {
          case SUM -> Helicities.SUMMED;
          case SAMPLE -> Helicities.SAMPLED;
          case AUTO -> few ? Helicities.SUMMED : Helicities.OUTGOING_SAMPLED;
        };
    return new SubprocessAmplitudes(subprocess, helicities, plans);
  }
}
