package org.cortado.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.cortado.generator.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MomentaFileTest {
  private static final String POINT = "5 0 0 5\n5 0 0 -5\n5 4 0 0\n5 -4 0 0\n";

  private final MomentaFile reader =
      new MomentaFile("points", List.of("g", "g", "b", "b~"), List.of(0.0, 0.0, 3.0, 3.0));

  @Test
  void separatorsCommentsAndBlankLinesAreFree() {
    String typed =
        "\n# first\n\"5\",0,0,5\n5; 0; 0; -5;\n# out\n 0.5D1\t4.\t0 0 # b\n5, -4, +0, 0,\n,,,\n\n";
    List<MomentaFile.Point> points = reader.parse(typed + POINT.strip());
    assertThat(points).extracting(MomentaFile.Point::line).containsExactly(3, 10);
    assertThat(points.get(0).momenta()).isDeepEqualTo(points.get(1).momenta());
    assertThat(points.get(1).momenta()[3]).containsExactly(5, -4, 0, 0);
  }

  @Test
  void eightDigitsPass() {
    Random random = new Random(5);
    StringBuilder text = new StringBuilder();
    for (int point = 0; point < 300; point++) {
      double e = 4 * Math.exp(8 * random.nextDouble());
      double angle = random.nextDouble(Math.PI);
      double x = Math.sqrt(e * e - 9) * Math.sin(angle);
      double z = Math.sqrt(e * e - 9) * Math.cos(angle);
      for (double[] p : new double[][] {{e, 0, e}, {e, 0, -e}, {e, x, z}, {e, -x, -z}}) {
        text.append(String.format(Locale.ROOT, "%.7e %.7e 0 %.7e\n", p[0], p[1], p[2]));
      }
      text.append('\n');
    }
    assertThat(reader.parse(text.toString())).hasSize(300);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "5 4 0 0; 5 5 0 0; line 8: b is off its mass shell",
        "5 4 0 0; 5 0 4 0; line 6: px is not conserved",
        "5 4 0 0; -5 4 0 0; line 8: the energy is not positive",
        "5 4 0 0; 5 4 0; line 8: found 3 numbers",
        "5 4 0 0; 5,0 4,0 0 0; line 8: the comma",
        "5 4 0 0; 5 4 nan 0; line 8: ",
        "5 4 0 0; 1e200 1e200 0 0; line 8: b is off",
        "5 4 0 0; # gone; line 6: this point has 3 momenta, but the process has 4",
      })
  void mistakesNameTheLine(String good, String bad, String message) {
    assertThatThrownBy(() -> reader.parse(POINT + "\n" + POINT.replace(good, bad)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("points, " + message);
  }
}
