package org.cortado.generator.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cortado.generator.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FormatTest {
  private static final double[] REALS = {0.1, -0.0, Double.MIN_VALUE, Double.POSITIVE_INFINITY};
  private static final StoredValues SAMPLE =
      new StoredValues()
          .put("whole", Long.MAX_VALUE)
          .put("text", "Höche <&>\n")
          .put("list", List.of(new StoredValues().putReals("reals", REALS), new StoredValues()));

  @TempDir Path folder;

  private static byte[] encode(StoredFormat format, StoredValues saved) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    format.write(saved, bytes);
    return bytes.toByteArray();
  }

  private static void assertRefused(StoredFormat format, byte[] file, String... words) {
    assertThatThrownBy(() -> format.decode(file, "my.file"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("my.file")
        .hasMessageContainingAll(words);
  }

  @ParameterizedTest
  @EnumSource
  void valuesComeBackToTheBit(StoredFormat format) throws IOException {
    StoredValues read =
        format.read(Files.write(folder.resolve("f"), encode(format, SAMPLE))).saved();
    assertThat(read.count("whole")).isEqualTo(Long.MAX_VALUE);
    assertThat(read.text("text")).isEqualTo("Höche <&>\n");
    assertThat(read.children("list", 2).get(0).reals("reals")).containsExactly(REALS);
    assertThatThrownBy(() -> read.children("list").get(1).text("absent"))
        .hasMessageContainingAll(folder.resolve("f").toString(), "'absent'");
    assertThatThrownBy(() -> read.real("text")).isInstanceOf(BadInputException.class);
  }

  @ParameterizedTest
  @EnumSource
  void everyCutAndEveryFlippedBitIsRefused(StoredFormat format) throws IOException {
    byte[] file = encode(format, SAMPLE);
    for (int at = 0; at < file.length; at++) {
      assertRefused(format, Arrays.copyOf(file, at), "cut off");
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        byte[] altered = file.clone();
        altered[at] ^= (byte) (1 << bit);
        assertRefused(format, altered, "; ");
      }
    }
    assertRefused(format, Arrays.copyOf(file, file.length + 1), "altered");
  }

  @Test
  void otherKindsAndLaterVersionsAreToldApart() throws IOException {
    assertRefused(StoredFormat.GRID, encode(StoredFormat.CHECKPOINT, SAMPLE), "is not a grid");
    byte[] later = encode(StoredFormat.GRID, SAMPLE);
    ByteBuffer.wrap(later).putInt("Cortado grid\n".length(), 2);
    assertRefused(StoredFormat.GRID, later, "format version 2", "later release");
    assertThatThrownBy(() -> StoredFormat.GRID.read(folder)).hasMessageContaining("is not a file");
  }

  @Test
  void depthAndLengthsAreBounded() throws IOException {
    StoredValues nested = new StoredValues();
    for (int depth = 0; depth < 17; depth++) {
      nested = new StoredValues().put("child", nested);
    }
    assertRefused(StoredFormat.GRID, encode(StoredFormat.GRID, nested), "damaged");
    for (int length : new int[] {-1, 1000, Integer.MAX_VALUE}) {
      ByteBuffer content = ByteBuffer.allocate(13).putInt(1).putInt(0).put((byte) 'r');
      InputStream in = new ByteArrayInputStream(content.putInt(length).array());
      assertThatThrownBy(() -> BinaryEncoding.read(new DataInputStream(in), new FileOrigin("", "")))
          .isInstanceOf(IOException.class);
    }
  }

  @Test
  void firstWriterOfAFileWins() {
    Path file = folder.resolve("f");
    AtomicFile.create(file, out -> out.write(1));
    AtomicFile.create(file, out -> out.write(2));
    assertThat(file).hasBinaryContent(new byte[] {1});
    AtomicFile.replace(file, out -> out.write(3), true);
    assertThat(file).hasBinaryContent(new byte[] {3});
    assertThat(folder.toFile().list()).containsExactly("f");
  }
}
