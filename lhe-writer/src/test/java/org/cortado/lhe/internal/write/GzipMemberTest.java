package org.cortado.lhe.internal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import org.cortado.lhe.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GzipMemberTest {

  private static byte[] assertZlibReads(byte[] text) throws IOException {
    byte[] member = GzipMember.of(text, text.length);
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(member))) {
      assertThat(Arrays.mismatch(in.readAllBytes(), text)).isEqualTo(-1);
    }
    return member;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eventsShrinkMoreThanAtZlibsFastestLevel(boolean variations) throws IOException {
    byte[] text =
        Samples.text(
                Samples.header(1, "", variations),
                Samples.init(1, 0),
                Samples.events(1, 500, 1, variations))
            .getBytes(US_ASCII);
    Deflater zlib = new Deflater(Deflater.BEST_SPEED);
    zlib.setInput(text);
    zlib.finish();
    int length = zlib.deflate(new byte[text.length]);
    zlib.end();
    assertThat(assertZlibReads(text).length).isLessThan(length);
  }

  @Test
  void anyBytesWithRepeatsOfAnyLengthAndDistance() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 300; round++) {
      byte[] text = new byte[round < 60 ? round : random.nextInt(1 << random.nextInt(8, 18))];
      int alphabet = 1 << random.nextInt(9);
      for (int at = 0; at < text.length; ) {
        int distance = random.nextInt(1 << random.nextInt(17)) + 1;
        boolean repeat = distance <= at && random.nextBoolean();
        for (int end = Math.min(text.length, at + 1 + random.nextInt(400)); at < end; at++) {
          text[at] = repeat ? text[at - distance] : (byte) (44 + random.nextInt(alphabet));
        }
      }
      assertZlibReads(text);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {32767, 32768, 32769})
  void repeatsAtTheEdgeOfTheWindow(int distance) throws IOException {
    String field = " 0123456789012345678901234567890";
    assertZlibReads((field + "x".repeat(distance - field.length()) + field).getBytes(US_ASCII));
  }

  @Test
  void fibonacciCountsStillGiveACompleteCodeOfFifteenBits() {
    int[] counts = new int[30];
    Arrays.setAll(counts, i -> i < 2 ? 1 : counts[i - 1] + counts[i - 2]);
    HuffmanCode code = new HuffmanCode(counts);
    assertThat(IntStream.range(0, 30).map(code::length))
        .allMatch(length -> length >= 1 && length <= 15);
    assertThat(IntStream.range(0, 30).map(i -> 1 << (15 - code.length(i))).sum())
        .isEqualTo(1 << 15);
  }
}
