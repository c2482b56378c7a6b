package org.cortado.processes.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.cortado.processes.Fixtures;
import org.cortado.processes.amplitude.SubprocessAmplitudes.Helicities;
import org.cortado.processes.kernel.Kernels;
import org.cortado.processes.model.EwOrder;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.plan.PlanCache;
import org.cortado.processes.simd.Lanes;
import org.cortado.processes.subprocess.Subprocess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares squared amplitudes with those of Comix; the resource file gives the set-up. */
class ReferenceValuesTest {
  private static final PlanCache SCALAR = new PlanCache(Kernels.shared(Lanes.SCALAR));
  private static final PlanCache TWO_LANES = new PlanCache(Kernels.shared(new Lanes(2)));

  static List<String> rows() throws IOException {
    try (InputStream in = ReferenceValuesTest.class.getResourceAsStream("/matrix-elements.txt")) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return text.lines().filter(line -> !line.startsWith("#")).toList();
    }
  }

  @Test
  void testsRunOnVectors() {
    assertThat(Fixtures.PLANS.lanes().count()).isGreaterThan(1);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void everyWidthAgreesWithComixAndWithTheOthersBitForBit(String row) {
    String[] cells = row.split("; ");
    EwOrder order =
        cells[1].equals("all") ? EwOrder.ALL : EwOrder.exactly(Integer.parseInt(cells[1]));
    ModelParameters model = cells[2].equals("none") ? Fixtures.NO_WIDTHS : Fixtures.WIDTHS;
    double[][] momenta =
        Stream.of(cells[4].split(", "))
            .map(leg -> Stream.of(leg.split(" ")).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    Subprocess subprocess = Fixtures.subprocesses(cells[0], model, order).only();

    double scalar =
        Fixtures.squared(new SubprocessAmplitudes(subprocess, Helicities.SUMMED, SCALAR), momenta);

    assertThat(scalar / Double.parseDouble(cells[3])).as(cells[0]).isCloseTo(1, within(1e-9));
    for (PlanCache plans : List.of(TWO_LANES, Fixtures.PLANS)) {
      assertThat(
              Fixtures.squared(
                  new SubprocessAmplitudes(subprocess, Helicities.SUMMED, plans), momenta))
          .isEqualTo(scalar);
    }
  }
}
