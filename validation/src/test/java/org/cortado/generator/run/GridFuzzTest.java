package org.cortado.generator.run;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.cortado.generator.grid.GridFile;
import org.cortado.generator.grid.GridPart;
import org.cortado.generator.grid.GridSection;
import org.cortado.generator.integration.IntegrationGoal;
import org.cortado.generator.integration.IntegrationStep;
import org.cortado.generator.legacy.Edition;
import org.cortado.generator.progress.Progress;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The checksum would stop every change, so the input is also framed as a grid's content. This fuzz
 * target lies in the package of the reader, so that all inputs can share one set-up.
 */
public class GridFuzzTest {
  private static final RunCard CARD = RunCard.parse("process: e- e+ > mu- mu+\nenergy: 91");
  private static final byte[] FIRST_LINE = "Cortado grid\n".getBytes(US_ASCII);
  private static final int HEAD = FIRST_LINE.length + 2 * Integer.BYTES;
  private static final IntegrationGoal GOAL =
      IntegrationGoal.crossSection(0.1, Optional.empty(), 1);
  private static final Session SESSION =
      new Session(
          new RunRequest(CARD, 1, Progress.SILENT, Persistence.plain()),
          "integrate",
          Optional.empty(),
          true);

  @TempDir static Path folder;

  @AfterAll
  static void close() {
    SESSION.close();
  }

  static Stream<Arguments> seeds() throws IOException {
    Path grid = folder.resolve("seed.grid");
    new GridMaker(SESSION, grid, List.of(CARD), card -> GOAL).write(grid, GridPart.ALL);
    byte[] file = Files.readAllBytes(grid);
    byte[] content =
        new InflaterInputStream(new ByteArrayInputStream(file, HEAD, file.length)).readAllBytes();
    // The frame is right only if an unchanged content loads.
    load(Files.write(grid, framed(content)));
    return Stream.of(Arguments.of((Object) file), Arguments.of((Object) content));
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "40s")
  void gridLoadsOrIsRefusedByName(byte[] input) throws IOException {
    boolean whole = input.length > 0 && input[0] == FIRST_LINE[0];
    try {
      load(Files.write(folder.resolve("fuzzed.grid"), whole ? input : framed(input)));
    } catch (BadInputException refused) {
      assertThat(refused).hasMessageContaining("fuzzed.grid");
    }
  }

  private static void load(Path path) {
    GridSection section =
        GridFile.read(path, SESSION.inputs().fingerprint(), GridPart.ALL, 1).sections().get(0);
    section.parts();
    new IntegrationStep(SESSION.context(CARD, Edition.LATEST), GOAL)
        .startFrom(section, Optional.empty());
  }

  /** A grid file with this content and the right checksum. */
  public static byte[] framed(byte[] content) throws IOException {
    return framed(FIRST_LINE, content);
  }

  /** The same for any kind of saved file. */
  public static byte[] framed(byte[] firstLine, byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(content);
    }
    ByteBuffer file =
        ByteBuffer.allocate(firstLine.length + 2 * Integer.BYTES + packed.size() + Long.BYTES);
    file.put(firstLine).putInt(1).putInt(packed.size()).put(packed.toByteArray());
    for (Checksum checksum : List.of(new CRC32C(), new CRC32())) {
      checksum.update(file.array(), 0, file.capacity() - Long.BYTES);
      file.putInt((int) checksum.getValue());
    }
    return file.array();
  }
}
