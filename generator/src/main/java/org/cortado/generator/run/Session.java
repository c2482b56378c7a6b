package org.cortado.generator.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.checkpoint.Autosave;
import org.cortado.generator.checkpoint.CheckpointFile;
import org.cortado.generator.event.Reweighting;
import org.cortado.generator.integration.IntegrationContext;
import org.cortado.generator.legacy.Edition;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.progress.DoubtLog;
import org.cortado.generator.sampling.DrawCounts;
import org.cortado.generator.setup.RunInputs;
import org.cortado.generator.setup.Setup;
import org.cortado.generator.summary.CpuTimes;
import org.cortado.generator.summary.CrossSectionTable;
import org.cortado.generator.summary.RunMethod;
import org.cortado.generator.summary.SampleCounts;
import org.cortado.generator.summary.Summary;
import org.cortado.processes.syntax.ProcessDefinition;
import org.jspecify.annotations.Nullable;

/** What all steps of one run share: its inputs, its threads, its checkpoints and its doubts. */
final class Session implements AutoCloseable {
  /** The channels that were built last. A run that has made its grid asks for them again. */
  private record BuiltChannels(
      Edition edition, List<ProcessDefinition> processes, List<ChannelGroup> groups) {}

  private final RunInputs inputs;
  private final DoubtLog progress;
  private final Autosave autosave;
  private final WorkerPool workers;
  private @Nullable BuiltChannels last;

  /**
   * Opens the inputs, and reads the checkpoint of a run that resumes.
   *
   * @param command with those options that a resumed run must have too
   * @param checkpoint empty for a run that cannot be resumed
   * @param essential whether a checkpoint that cannot be written ends the run
   */
  Session(RunRequest request, String command, Optional<Path> checkpoint, boolean essential) {
    progress = new DoubtLog(request.progress());
    inputs = RunInputs.open(request.card(), progress);
    String whole = command + (request.persistence().grid().isPresent() ? " --grid" : "");
    autosave =
        new Autosave(
            checkpoint.map(path -> new CheckpointFile(path, whole, inputs.fingerprint())),
            request.persistence().checkpoints(),
            essential,
            progress);
    workers = new WorkerPool(request.threads(), autosave::pause);
  }

  RunInputs inputs() {
    return inputs;
  }

  DoubtLog progress() {
    return progress;
  }

  Autosave autosave() {
    return autosave;
  }

  /** Opens the sets and members of the card's variation weights. */
  Reweighting reweighting() {
    return new Reweighting(inputs.card(), inputs.set(), inputs.couplings());
  }

  /** A multiplicity that diverges or is empty must not stop the run after hours on the others. */
  void checkAll(List<RunCard> parts, Edition edition) {
    if (parts.size() > 1) {
      parts.forEach(part -> setup(edition).check(part, workers, progress));
    }
  }

  /** Sets up the channels of the run's card, or of one multiplicity of it. */
  IntegrationContext context(RunCard part, Edition edition) {
    if (last == null || last.edition() != edition || !last.processes().equals(part.processes())) {
      last =
          new BuiltChannels(
              edition, part.processes(), setup(edition).build(part, workers, progress));
    }
    List<ChannelGroup> groups = last.groups();
    return new IntegrationContext(
        part,
        groups,
        workers,
        setup(edition).workspaces(groups),
        new RandomStreams(part.seed()),
        progress);
  }

  private Setup setup(Edition edition) {
    return new Setup(inputs, edition.rules());
  }

  /**
   * Summarises a run that makes no events; its set-up ended when the clock showed {@code ready}.
   */
  Summary summary(
      CrossSectionTable crossSections, DrawCounts counts, double ready, List<Path> files) {
    return new Summary(
        crossSections,
        SampleCounts.withoutEvents(counts),
        CpuTimes.splitAt(ready, autosave.clock()),
        RunMethod.of(inputs.card(), inputs.lanes()),
        files,
        progress.list());
  }

  @Override
  public void close() {
    workers.close();
  }
}
