package org.cortado.validation.fuzz;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.run.GridFuzzTest;
import org.cortado.generator.run.Output;
import org.cortado.generator.run.Progress;
import org.cortado.generator.run.Run;
import org.cortado.generator.run.Saving;
import org.cortado.generator.run.Stop;
import org.cortado.lhe.LheException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The input is a file's content. It gets a right checksum, which would else stop every change. */
class CheckpointFuzzTest {
  private static final byte[] FIRST_LINE = "Cortado checkpoint\n".getBytes(US_ASCII);
  private static final Path FIXTURES =
      Path.of("../generator/src/test/resources/org/cortado/generator/run/format-1");

  /** Ends a run once it has read everything. */
  private static final class Opened extends RuntimeException implements Progress {
    private static final long serialVersionUID = 1L;

    @Override
    public void stage(String name) {
      throw this;
    }

    @Override
    public void note(String message) {}

    @Override
    public void warn(String message) {}

    @Override
    public void advance(double fractionDone, String status) {}
  }

  @TempDir static Path folder;

  static Stream<Arguments> seeds() throws IOException {
    return Stream.of(Arguments.of((Object) intactContent()));
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = Inputs.DURATION)
  void checkpointLoadsOrIsRefusedByName(byte[] input) throws IOException {
    Files.write(folder.resolve("w.lhe.checkpoint"), GridFuzzTest.framed(FIRST_LINE, input));
    Files.copy(
        FIXTURES.resolve("w.lhe.spool"),
        folder.resolve("w.lhe.spool"),
        StandardCopyOption.REPLACE_EXISTING);
    RunCard card = RunCard.parse(Files.readString(FIXTURES.resolve("w.yaml")));
    Saving saving =
        new Saving(Optional.empty(), Saving.Checkpoints.RESUME, Optional.empty(), new Stop());
    Output output =
        new Output(
            Optional.of(folder.resolve("w.lhe")), OutputStream.nullOutputStream(), false, false);
    Throwable end = catchThrowable(() -> new Run(card, 1, new Opened(), saving).generate(output));
    assertThat(end).isInstanceOfAny(Opened.class, BadInputException.class, LheException.class);
    if (!(end instanceof Opened)) {
      assertThat(end).hasMessageContaining("w.lhe");
      assertThat(Arrays.equals(input, intactContent())).as(end.getMessage()).isFalse();
    }
  }

  private static byte[] intactContent() throws IOException {
    byte[] file = Files.readAllBytes(FIXTURES.resolve("w.lhe.checkpoint"));
    int head = FIRST_LINE.length + 2 * Integer.BYTES;
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(file, head, file.length - head))) {
      return in.readAllBytes();
    }
  }
}
