package org.cortado.lhe.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CanonicalNumbersTest {

  /** Holds what is recognised against parsing and printing, and tells whether it is a real. */
  private static boolean isSoundReal(String token) {
    byte[] text = (token + " ".repeat(CanonicalNumbers.PADDING)).getBytes(ISO_8859_1);
    if (CanonicalNumbers.endOfInteger(text, 0) == token.length()) {
      assertThat(Integer.toString(new NumberRows(token, 1).integer("n"))).isEqualTo(token);
    }
    if (CanonicalNumbers.endOfReal(text, 0) != token.length()) {
      return false;
    }
    double parsed = new NumberRows(token, 1).real("x");
    assertThat(TextBuffer.format(parsed)).isEqualTo(token);
    assertThat(CanonicalNumbers.value(text, 0, token.length())).as(token).isEqualTo(parsed);
    return true;
  }

  private static String anyReal(SplittableRandom random) {
    long digits = random.nextLong(1, (long) Math.pow(10, random.nextInt(1, 12)));
    int exponent = random.nextInt(random.nextBoolean() ? -8 : -98, 8);
    String sign = random.nextBoolean() ? "-" : "";
    return TextBuffer.format(Double.parseDouble(sign + "0." + digits + "e" + exponent));
  }

  @Test
  void printedRealsAreRecognised() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      String token = anyReal(random);
      assertThat(isSoundReal(token)).as(token).isTrue();
    }
  }

  @Test
  void everyShortTokenThatIsRecognisedPrintsAsItself() {
    String symbols = "0145-.e+";
    for (int length = 1; length <= 6; length++) {
      for (int choice = 0; choice < 1 << 3 * length; choice++) {
        char[] token = new char[length];
        for (int i = 0; i < length; i++) {
          token[i] = symbols.charAt(choice >> 3 * i & 7);
        }
        isSoundReal(new String(token));
      }
    }
  }

  @Test
  void editedRealsThatAreRecognisedPrintAsThemselves() {
    SplittableRandom random = new SplittableRandom(2);
    String symbols = "000019-.eE/:\u00b0\u00ff";
    for (int i = 0; i < 100_000; i++) {
      StringBuilder token = new StringBuilder(anyReal(random));
      for (int edits = random.nextInt(1, 4); edits > 0 && !token.isEmpty(); edits--) {
        int at = random.nextInt(token.length());
        int symbol = random.nextInt(symbols.length());
        token.replace(
            at, at + random.nextInt(2), symbols.substring(symbol, symbol + random.nextInt(2)));
      }
      isSoundReal(token.toString());
    }
  }
}
