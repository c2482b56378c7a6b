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
import org.cortado.generator.integrand.ChannelGroup;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.parallel.RandomStreams;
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
      new Session(CARD, 1, Optional.empty(), "generate", Persistence.plain(), Progress.SILENT);
  private static final List<ChannelGroup> GROUPS = SESSION.groups(CARD);

  /** Ends a run that has read everything. */
  private static final class Loaded extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private record Stages(Consumer<String> listener) implements Progress {
    @Override
    public void stage(String name) {
      listener.accept(name);
    }

    @Override
    public void note(String message) {}

    @Override
    public void warn(String message) {}

    @Override
    public void advance(double fractionDone, String status) {}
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
                  saving.stop().request();
                }
              });
      Path events = folder.resolve(stage + ".lhe");
      EventOutput output =
          new EventOutput(Optional.of(events), OutputStream.nullOutputStream(), true, false);
      assertThatThrownBy(() -> new Run(CARD, 1, stopper, saving).generate(output))
          .isInstanceOf(StoppedException.class);
      byte[] file = Files.readAllBytes(Checkpoint.pathFor(events));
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
    Checkpoint checkpoint =
        new Checkpoint(
            Optional.of(path),
            "generate",
            new PhysicsFingerprint(CARD, SESSION.setup.couplings().pdf()),
            SESSION.setup,
            new Persistence(
                Optional.empty(),
                Persistence.Checkpoints.RESUME,
                Optional.empty(),
                new StopSignal()),
            Progress.SILENT);
    checkpoint.finished().forEach(StoredSummary::load);
    checkpoint
        .restored()
        .flatMap(step -> step.optional("sample"))
        .ifPresent(new SampleSums(0)::load);
    Progress ender =
        new Stages(
            name -> {
              throw new Loaded();
            });
    new Integration(
            CARD,
            () -> new ThreadWorkspace(SESSION.setup.lanes()),
            GROUPS,
            IntegrationGoal.file(CARD),
            SESSION.workers,
            new RandomStreams(1),
            ender)
        .adapt(checkpoint.restored());
    throw new Loaded();
  }
}
