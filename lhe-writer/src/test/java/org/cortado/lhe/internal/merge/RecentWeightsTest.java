package org.cortado.lhe.internal.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.cortado.lhe.internal.text.CanonicalNumbers;
import org.cortado.lhe.internal.text.TextBuffer;
import org.junit.jupiter.api.Test;

class RecentWeightsTest {

  @Test
  void repeatedWeightsOfAnyLengthArePrintedAndParsedAsNewOnes() {
    SplittableRandom random = new SplittableRandom(1);
    double[] pool = new double[200];
    for (int i = 1; i < pool.length; i++) {
      pool[i] = i < 9 ? i - 4 : random.nextGaussian() * Math.pow(10, random.nextInt(-20, 6));
    }
    double[] weights = random.ints(5000, 0, pool.length).mapToDouble(i -> pool[i]).toArray();
    TextBuffer plain = new TextBuffer(0);
    TextBuffer text = new TextBuffer(0);
    RecentWeights printer = new RecentWeights();
    for (double weight : weights) {
      plain.real(weight).append(" </wgt>\n<wgt id> ");
      printer.print(weight, text);
      text.append(" </wgt>\n<wgt id> ");
    }
    assertThat(text.toString()).isEqualTo(plain.toString());
    text.append(new byte[CanonicalNumbers.PADDING]);
    RecentWeights parser = new RecentWeights();
    int at = 0;
    for (double weight : weights) {
      at = parser.parse(text.array(), at) + " </wgt>\n<wgt id> ".length();
      assertThat(parser.value()).isEqualTo(Double.parseDouble(TextBuffer.format(weight)));
    }
  }
}
