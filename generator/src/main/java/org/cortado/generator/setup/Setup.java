package org.cortado.generator.setup;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.channels.ChannelFactory;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.channels.ColourTreatment;
import org.cortado.generator.cuts.Cuts;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.shower.CoreProcess;
import org.cortado.generator.singularity.DivergenceCheck;
import org.cortado.generator.singularity.OnShellExchange;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.amplitude.SubprocessAmplitudes.Helicities;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.subprocess.SubprocessGroup;
import org.cortado.processes.syntax.ProcessDefinition;

/** Turns the processes of a card into channels. It is immutable; each call makes new channels. */
public record Setup(RunInputs inputs, SetupRules rules) {
  /**
   * Builds the groups that the cuts leave something of, each with its channels and maps that are
   * not yet adapted.
   *
   * @param part the run's card, or one multiplicity of it
   */
  public List<ChannelGroup> build(RunCard part, WorkerPool workers, Progress progress) {
    return build(part, workers, progress, progress);
  }

  /**
   * Throws what {@link #build} would. It shows its stages, but leaves the warnings to that call.
   */
  public void check(RunCard part, WorkerPool workers, Progress display) {
    build(part, workers, display, Progress.SILENT);
  }

  private List<ChannelGroup> build(
      RunCard part, WorkerPool workers, Progress display, Progress warnings) {
    try (SetupProgress stages = new SetupProgress(display)) {
      List<List<SubprocessGroup>> groups =
          new GroupListing(this, workers, stages, warnings).of(part.processes());
      List<GroupIntegrand> integrands =
          new IntegrandListing(this, workers, stages, warnings).of(part.processes(), groups);
      stages.begin("Setting up (5 of 6), looking for poles");
      DivergenceCheck.refuseAny(integrands, workers);
      OverlapCheck.requireDistinct(integrands);
      OnShellExchange.doubt(integrands, workers).ifPresent(warnings::doubt);
      List<ChannelGroup> channels =
          channels(integrands, workers, new RandomStreams(part.seed()), stages);
      stages.finish();
      return channels;
    }
  }

  private List<ChannelGroup> channels(
      List<GroupIntegrand> integrands,
      WorkerPool workers,
      RandomStreams streams,
      SetupProgress stages) {
    List<Integer> classes =
        workers.map(integrands, integrand -> colours(integrand.subprocess()).flowClasses().size());
    stages.begin(
        "Setting up (6 of 6), channels",
        classes.stream().mapToLong(count -> Math.max(1, count)).sum(),
        "colour flows");
    ChannelFactory factory = new ChannelFactory(card(), this::colours, rules::polarised);
    List<Optional<ChannelGroup>> built =
        workers.mapEvenly(
            IntStream.range(0, integrands.size()).boxed().toList(),
            i -> factory.build(integrands.get(i), streams.channelCosts(i), stages::step));
    List<ChannelGroup> alive = built.stream().flatMap(Optional::stream).toList();
    if (alive.isEmpty()) {
      throw new BadInputException(
          "The amplitude of "
              + integrands.get(0).subprocess()
              + (integrands.get(0).subprocess().isInterference()
                  ? " has no such interference: it vanishes by colour or by helicity."
                  : " vanishes for every helicity.")
              + " Check the process.");
    }
    return alive;
  }

  /**
   * Gives each thread a workspace of its own.
   *
   * @param groups all that {@link #build} gave, since every part of a grid needs the same unit of
   *     bias
   */
  public Supplier<ThreadWorkspace> workspaces(List<ChannelGroup> groups) {
    double unit =
        card().bias().isPresent()
            ? rules.biasUnit(groups.stream().map(ChannelGroup::integrand).toList())
            : 1;
    return ThreadLocal.withInitial(() -> new ThreadWorkspace(inputs.lanes(), unit))::get;
  }

  RunCard card() {
    return inputs.card();
  }

  /**
   * The cuts of one process. Pythia's merging cut leaves the core process alone, even if that has
   * jets.
   */
  Cuts cuts(ProcessDefinition process) {
    return card()
        .merging()
        .filter(cut -> CoreProcess.of(process, card()).extraJets() > 0)
        .map(card().cuts()::withMerging)
        .orElseGet(card()::cutsWithMatching);
  }

  ColourTreatment colours(Subprocess subprocess) {
    return rules.colours(subprocess, card());
  }

  SubprocessAmplitudes amplitudes(Subprocess subprocess) {
    Helicities helicities =
        switch (card().helicities()) {
          case SUM -> Helicities.SUMMED;
          case SAMPLE -> Helicities.SAMPLED;
          case AUTO ->
              rules.sumsHelicities(subprocess, card())
                  ? Helicities.SUMMED
                  : Helicities.OUTGOING_SAMPLED;
        };
    return new SubprocessAmplitudes(subprocess, helicities, inputs.plans());
  }
}
