package org.cortado.generator.phasespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AnglesTest {
  @Test
  void sineAndCosineAreJavasOverTheWholeCircle() {
    for (int i = -2000; i <= 2000; i++) {
      double angle = Math.PI * i / 2000;
      assertThat(Angles.sin(angle)).isCloseTo(StrictMath.sin(angle), within(1e-15));
      assertThat(Angles.cos(angle)).isCloseTo(StrictMath.cos(angle), within(1e-15));
    }
  }

  @Test
  void smallAnglesKeepTheirDigits() {
    assertThat(Angles.sin(1e-9)).isCloseTo(1e-9, within(1e-24));
  }

  @Test
  void arctangentIsJavasAtEverySize() {
    for (int i = -2000; i <= 2000; i++) {
      double x = Math.exp(i / 100.0);
      double expected = StrictMath.atan(x);
      assertThat(Angles.atan(x)).isCloseTo(expected, within(1e-15 * expected));
      assertThat(Angles.atan(-x)).isEqualTo(-Angles.atan(x));
    }
    assertThat(Angles.atan(0)).isZero();
    assertThat(Angles.atan(Double.POSITIVE_INFINITY)).isEqualTo(Math.PI / 2);
  }
}
