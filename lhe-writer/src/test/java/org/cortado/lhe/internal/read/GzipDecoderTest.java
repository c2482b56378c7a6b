package org.cortado.lhe.internal.read;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.cortado.lhe.Samples;
import org.cortado.lhe.internal.text.TextBuffer;
import org.cortado.lhe.internal.write.Compression;
import org.junit.jupiter.api.Test;

class GzipDecoderTest {

  private static byte[] decode(byte[] packed) throws IOException {
    return new GzipDecoder(new ByteArrayInputStream(packed)).readAllBytes();
  }

  private static byte[] zlib(byte[] text, int level) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new GZIPOutputStream(packed) {
          {
            def.setLevel(level);
          }
        }) {
      out.write(text);
    }
    return packed.toByteArray();
  }

  private static byte[] own(byte[] text) throws IOException {
    return Compression.GZIP.compress(new TextBuffer(0).append(text));
  }

  private static byte[] events(int count) {
    return Samples.text(
            Samples.header(1, "", true), Samples.init(1, 0), Samples.events(1, count, 1, true))
        .getBytes(US_ASCII);
  }

  /** Random bytes, some much rarer than others, with repeats of any length and distance. */
  private static byte[] anyText(int length, SplittableRandom random) {
    byte[] text = new byte[length];
    int alphabet = random.nextInt(9);
    for (int at = 0; at < length; ) {
      int distance = random.nextInt(1 << random.nextInt(16)) + 1;
      boolean repeat = distance <= at && random.nextBoolean();
      for (int end = Math.min(length, at + 1 + random.nextInt(400)); at < end; at++) {
        int symbols = 1 << random.nextInt(alphabet + 1);
        text[at] = repeat ? text[at - distance] : (byte) (44 + random.nextInt(symbols));
      }
    }
    return text;
  }

  @Test
  void membersOfBothEncodersAndOfAllKindsOfBlock() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (int round = 0; round < 120; round++) {
      int length = round < 30 ? round : random.nextInt(1 << random.nextInt(8, 20));
      byte[] text = round >= 115 ? events(400) : anyText(length, random);
      all.write(text);
      packed.write(round % 5 == 4 ? own(text) : zlib(text, 2 * (round % 5)));
    }
    assertThat(Arrays.mismatch(decode(packed.toByteArray()), all.toByteArray())).isEqualTo(-1);
  }

  @Test
  void fileNameIsSkipped() throws IOException {
    byte[] packed = zlib(events(1), 6);
    packed[3] = 8;
    ByteArrayOutputStream named = new ByteArrayOutputStream();
    named.write(packed, 0, 10);
    named.write("run.lhe\0".getBytes(US_ASCII));
    named.write(packed, 10, packed.length - 10);
    assertThat(decode(named.toByteArray())).isEqualTo(events(1));
  }

  @Test
  void everyCutAndAnyTrailingByteIsRefused() throws IOException {
    byte[] text = Arrays.copyOf(events(1), 400);
    for (byte[] packed : new byte[][] {own(text), zlib(text, 0), zlib(text, 6)}) {
      for (int length = 0; length <= packed.length + 1; length++) {
        byte[] cut = Arrays.copyOf(packed, length);
        if (length != packed.length) {
          assertThatIOException().isThrownBy(() -> decode(cut));
        }
      }
    }
  }

  @Test
  void flippedBitIsRefusedUnlessZlibReadsTheSame() throws IOException {
    byte[] text = events(1);
    SplittableRandom random = new SplittableRandom(2);
    for (byte[] sound : new byte[][] {own(text), zlib(text, 0), zlib(text, 6)}) {
      for (int at = 0; at < sound.length; at++) {
        byte[] packed = sound.clone();
        packed[at] ^= (byte) (1 << random.nextInt(8));
        byte[] decoded;
        try {
          decoded = decode(packed);
        } catch (IOException refused) {
          continue;
        }
        assertThat(decoded)
            .isEqualTo(text)
            .isEqualTo(new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes());
      }
    }
  }
}
