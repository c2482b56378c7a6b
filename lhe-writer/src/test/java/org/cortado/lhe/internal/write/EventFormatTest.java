package org.cortado.lhe.internal.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.LheParticle;
import org.cortado.lhe.Samples;
import org.cortado.lhe.internal.text.NumberRows;
import org.cortado.lhe.internal.text.TextBuffer;
import org.cortado.lhe.internal.xml.EventElement;
import org.cortado.lhe.internal.xml.WeightElement;
import org.cortado.lhe.internal.xml.Xml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventFormatTest {

  /** The plain path to the same digits. */
  private static String plain(double value) {
    BigDecimal rounded =
        new BigDecimal(value)
            .round(new MathContext(11, RoundingMode.HALF_EVEN))
            .stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 11
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  private static void assertFormatted(double value) {
    String text = TextBuffer.format(value);
    assertThat(text).isEqualTo(plain(value));
    assertThat(new NumberRows(text, 1).real("x")).isEqualTo(Double.parseDouble(text));
  }

  @Test
  void realsAreRoundedAsBigDecimalDoesAndParsedAsJavaDoes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 10_000; i++) {
      assertFormatted(random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-6, 13)));
      assertFormatted(random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-60, 60)));
      assertFormatted(random.nextInt() >> random.nextInt(32));
      assertFormatted(
          (random.nextLong(10_000_000_000L, 100_000_000_000L) + 0.5)
              / Math.pow(10, random.nextInt(20)));
    }
  }

  @Test
  void powersOfTenAndTwoAndTheirNeighbours() {
    for (int n = -320; n < 308; n++) {
      double ten = Double.parseDouble("1e" + n);
      for (double value :
          new double[] {
            ten, Math.nextUp(ten), Math.nextDown(ten), ten * 0.999999999994, Math.scalb(1.0, n)
          }) {
        assertFormatted(value);
      }
    }
    DoubleStream.of(0, -0.0, Double.MIN_VALUE, Integer.MIN_VALUE, Integer.MAX_VALUE)
        .forEach(EventFormatTest::assertFormatted);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void rowsAreThoseThatJaxbWrites(boolean variations) {
    LheHeader header = Samples.header(1, "", variations);
    EventFormat format = new EventFormat(header, Samples.init(1, 0));
    for (LheEvent e : Samples.events(1, 50, 3.7e-6, variations)) {
      StringBuilder rows =
          new StringBuilder(
              row(
                  e.particles().size(),
                  e.processId(),
                  e.weight(),
                  e.scale(),
                  e.alphaQed(),
                  e.alphaS()));
      for (LheParticle p : e.particles()) {
        rows.append(
            row(
                p.pdg(),
                p.status(),
                p.mother1(),
                p.mother2(),
                p.colour(),
                p.anticolour(),
                p.px(),
                p.py(),
                p.pz(),
                p.energy(),
                p.mass(),
                p.lifetime(),
                p.spin()));
      }
      List<WeightElement> weights =
          IntStream.range(0, e.variations().size())
              .mapToObj(
                  i -> WeightElement.of(header.weightIds().get(i), plain(e.variations().get(i))))
              .toList();
      TextBuffer fast = new TextBuffer(0);
      format.append(e, fast);
      assertThat(fast).hasToString(Xml.marshal(EventElement.of(rows.toString(), weights)));
    }
  }

  @Test
  void theSpoolsFormLosesNothing() {
    List<LheEvent> events = new ArrayList<>(Samples.events(1, 20, 1, true));
    events.add(
        new LheEvent(
            Integer.MIN_VALUE,
            -1,
            2,
            3,
            4,
            List.of(
                new LheParticle(
                    Integer.MAX_VALUE, -9, 64, 128, 1 << 20, -1, 1, 2, 3, 4, 5, 6, 0))));
    ByteBuffer encoded = ByteBuffer.wrap(EventCodec.encode(events));
    events.forEach(event -> assertThat(EventCodec.decode(encoded)).isEqualTo(event));
    assertThat(encoded.remaining()).isZero();
  }

  private static String row(double... values) {
    return Arrays.stream(values)
        .mapToObj(EventFormatTest::plain)
        .collect(Collectors.joining(" ", "\n", ""));
  }
}
