package org.cortado.lhe.internal.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.Samples;
import org.cortado.lhe.VariationWeights;
import org.cortado.lhe.internal.text.TextBuffer;
import org.junit.jupiter.api.Test;

/** Buffers must be large enough, and no larger than they need be. */
class BuffersTest {
  @Test
  void textGrowsWhereverItsEndFalls() {
    for (int capacity = 0; capacity < 80; capacity++) {
      TextBuffer text = new TextBuffer(capacity);
      text.append('x').real(-1 / 3000.0).append(' ').integer(-12).append(" ").real(1.5e-7);
      assertThat(text).hasToString("x-0.00033333333333 -12 1.5e-7");
    }
  }

  @Test
  void aRecordHoldsAThousandVariations() {
    LheEvent event =
        new LheEvent(
            1,
            1,
            1,
            1,
            1,
            Samples.events(1, 1, 1, false).get(0).particles(),
            VariationWeights.of(new double[1000]));
    assertThat(EventCodec.decode(ByteBuffer.wrap(EventCodec.encode(List.of(event)))))
        .isEqualTo(event);
  }

  @Test
  void onlyTwoPiecesForEachThreadWait() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OrderedOutput output = new OrderedOutput(out, 1)) {
      for (byte[] piece : new byte[][] {{0}, {1}, {2}, {3}, {4}}) {
        output.submit(() -> piece);
      }
      assertThat(out.toByteArray()).containsExactly(0, 1, 2);
    }
  }
}
