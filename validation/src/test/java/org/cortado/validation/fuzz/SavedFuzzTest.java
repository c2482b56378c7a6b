package org.cortado.validation.fuzz;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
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
class SavedFuzzTest {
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

  static Stream<Arguments> grids() throws IOException {
    return Stream.of(Arguments.of((Object) content("grid", "w.grid")));
  }

  static Stream<Arguments> checkpoints() throws IOException {
    return Stream.of(Arguments.of((Object) content("checkpoint", "w.lhe.checkpoint")));
  }

  @MethodSource("grids")
  @FuzzTest(maxDuration = Inputs.DURATION)
  void grid(byte[] input) throws IOException {
    Path grid = Files.write(folder.resolve("w.grid"), file("grid", input));
    check(
        Saving.withoutCheckpoints(Optional.of(grid)),
        "new.lhe",
        Arrays.equals(input, content("grid", "w.grid")));
  }

  @MethodSource("checkpoints")
  @FuzzTest(maxDuration = Inputs.DURATION)
  void checkpoint(byte[] input) throws IOException {
    Files.write(folder.resolve("w.lhe.checkpoint"), file("checkpoint", input));
    Files.copy(
        FIXTURES.resolve("w.lhe.spool"),
        folder.resolve("w.lhe.spool"),
        StandardCopyOption.REPLACE_EXISTING);
    check(
        new Saving(Optional.empty(), Saving.Checkpoints.RESUME, Optional.empty(), new Stop()),
        "w.lhe",
        Arrays.equals(input, content("checkpoint", "w.lhe.checkpoint")));
  }

  /** A file opens, or is refused by its name. */
  private static void check(Saving saving, String name, boolean intact) throws IOException {
    RunCard card = RunCard.parse(Files.readString(FIXTURES.resolve("w.yaml")));
    Output output =
        new Output(
            Optional.of(folder.resolve(name)), OutputStream.nullOutputStream(), false, false);
    Throwable end = catchThrowable(() -> new Run(card, 1, new Opened(), saving).generate(output));
    assertThat(end).isInstanceOfAny(Opened.class, BadInputException.class, LheException.class);
    if (!(end instanceof Opened)) {
      assertThat(intact).as(end.getMessage()).isFalse();
      assertThat(end).hasMessageContaining(folder.toString());
    }
  }

  private static byte[] content(String kind, String fixture) throws IOException {
    byte[] file = Files.readAllBytes(FIXTURES.resolve(fixture));
    int head = firstLine(kind).length + 2 * Integer.BYTES;
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(file, head, file.length - head))) {
      return in.readAllBytes();
    }
  }

  /** As the manual describes the format. */
  private static byte[] file(String kind, byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(content);
    }
    ByteBuffer file = ByteBuffer.allocate(firstLine(kind).length + packed.size() + 16);
    file.put(firstLine(kind)).putInt(1).putInt(packed.size()).put(packed.toByteArray());
    for (Checksum checksum : List.of(new CRC32C(), new CRC32())) {
      checksum.update(file.array(), 0, file.capacity() - Long.BYTES);
      file.putInt((int) checksum.getValue());
    }
    return file.array();
  }

  private static byte[] firstLine(String kind) {
    return ("Cortado " + kind + "\n").getBytes(US_ASCII);
  }
}
