package org.cortado.generator.run;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.InflaterInputStream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.checkpoint.Autosave;
import org.cortado.generator.checkpoint.CheckpointFile;
import org.cortado.generator.checkpoint.CheckpointPolicy;
import org.cortado.generator.checkpoint.ResumableSteps;
import org.cortado.generator.checkpoint.StoppedException;
import org.cortado.generator.integration.IntegrationContext;
import org.cortado.generator.integration.IntegrationGoal;
import org.cortado.generator.integration.IntegrationStep;
import org.cortado.generator.legacy.Edition;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.sample.SampleSums;
import org.cortado.generator.summary.StoredSummary;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** As {@link GridFuzzTest}, with checkpoints from adaptation and from generation as seeds. */
class CheckpointFuzzTest {
  private static final RunCard CARD = RunCard.parse("process: e- e+ > mu- mu+\nenergy: 91");
  private static final byte[] FIRST_LINE = "Cortado checkpoint\n".getBytes(US_ASCII);
  private static final int HEAD = FIRST_LINE.length + 2 * Integer.BYTES;
  private static final Session SESSION =
      new Session(
          new RunRequest(CARD, 1, Progress.SILENT, Persistence.plain()),
          "generate",
          Optional.empty(),
          true);

  /** Ends a run that has read everything. */
  private static final class Loaded extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private record Stages(Consumer<String> listener) implements Progress {
    @Override
    public void stage(String name) {
      listener.accept(name);
    }
  }

  @TempDir static Path folder;

  @AfterAll
  static void close() {
    SESSION.close();
  }

  static List<Arguments> seeds() throws IOException {
    List<Arguments> seeds = new ArrayList<>();
    for (String stage : List.of("Adapting", "Generating")) {
      Persistence saving = Persistence.plain();
      Progress stopper =
          new Stages(
              name -> {
                if (name.equals(stage)) {
                  saving.checkpoints().stop().request();
                }
              });
      Path events = folder.resolve(stage + ".lhe");
      EventOutput output =
          new EventOutput(Optional.of(events), OutputStream.nullOutputStream(), true, false);
      assertThatThrownBy(() -> new Run(CARD, 1, stopper, saving).generate(output))
          .isInstanceOf(StoppedException.class);
      byte[] file = Files.readAllBytes(CheckpointFile.pathFor(events));
      byte[] content =
          new InflaterInputStream(new ByteArrayInputStream(file, HEAD, file.length)).readAllBytes();
      // The frame is right only if an unchanged content loads.
      assertThatThrownBy(() -> load(content)).isInstanceOf(Loaded.class);
      seeds.add(Arguments.of((Object) content));
    }
    return seeds;
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "40s")
  void checkpointLoadsOrIsRefusedByName(byte[] input) throws IOException {
    try {
      load(input);
    } catch (Loaded fine) {
      return;
    } catch (BadInputException refused) {
      assertThat(refused).hasMessageContaining("fuzzed.checkpoint");
    }
  }

  private static void load(byte[] content) throws IOException {
    Path path =
        Files.write(folder.resolve("fuzzed.checkpoint"), GridFuzzTest.framed(FIRST_LINE, content));
    CheckpointFile file = new CheckpointFile(path, "generate", SESSION.inputs().fingerprint());
    Autosave autosave =
        new Autosave(
            Optional.of(file),
            CheckpointPolicy.of(CheckpointPolicy.Mode.RESUME),
            true,
            Progress.SILENT);
    ResumableSteps steps = ResumableSteps.withoutGrid(autosave);
    steps.finishedEarlier().forEach(StoredSummary::load);
    steps.restored().flatMap(step -> step.optional("sample")).ifPresent(new SampleSums(0)::load);
    Progress ender =
        new Stages(
            name -> {
              throw new Loaded();
            });
    IntegrationContext shared = SESSION.context(CARD, Edition.LATEST);
    IntegrationContext context =
        new IntegrationContext(
            CARD, shared.groups(), shared.workers(), shared.workspace(), shared.streams(), ender);
    new IntegrationStep(context, IntegrationGoal.file(CARD)).adapt(steps.restored());
    throw new Loaded();
  }
}
