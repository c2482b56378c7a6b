package org.cortado.lhe;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A spool must refuse an event when it comes, and not at the end of the run. */
class RefusalTest {
  private static final int REALS = 12;

  /** An event whose reals are 1, but for that at one place. */
  private static LheEvent with(int place, double value) {
    double[] r = IntStream.range(0, REALS).mapToDouble(i -> i == place ? value : 1).toArray();
    LheParticle particle =
        new LheParticle(21, 1, 0, 0, 0, 0, r[5], r[6], r[7], r[8], r[9], r[10], r[11]);
    return new LheEvent(1, r[0], r[1], r[2], r[3], List.of(particle), VariationWeights.of(r[4]));
  }

  private static void assertRefused(LheEvent event, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LheSpool.encode(List.of(event)))
        .withMessageContaining(reason);
  }

  private static LheWriter writer(LheHeader header) {
    return LheWriter.create(OutputStream.nullOutputStream(), header, Samples.init(1, 0));
  }

  static IntStream placesBeforeTheSpin() {
    return IntStream.range(0, REALS - 1);
  }

  @ParameterizedTest
  @MethodSource("placesBeforeTheSpin")
  void everyRealMustBeFinite(int place) {
    assertRefused(with(place, Double.NaN), "not finite");
    assertRefused(with(place, Double.POSITIVE_INFINITY), "not finite");
  }

  @ParameterizedTest
  @CsvSource({"0, 0, weight is 0", "1, 0, scale", "11, 2, spin", "11, NaN, spin"})
  void someMustBeInRange(int place, double value, String reason) {
    assertRefused(with(place, value), reason);
  }

  @Test
  void anEventNeedsParticles() {
    assertRefused(new LheEvent(1, 1, 1, 1, 1, List.of()), "no particles");
  }

  @ParameterizedTest
  @CsvSource({"a, a", "a, b c", "a, b\">"})
  void weightIdsMustBeDistinctWords(String first, String second) {
    List<WeightGroup.Weight> weights =
        Stream.of(first, second).map(id -> new WeightGroup.Weight(id, "")).toList();
    List<WeightGroup> groups = List.of(new WeightGroup("mine", "none", weights));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> writer(new LheHeader("x", "1", List.of(), "", List.of(), groups)))
        .withMessageContaining("distinct words");
  }

  @Test
  void nothingFollowsTheClosingTag() {
    try (LheWriter writer = writer(Samples.header(1, "", false))) {
      writer.finish();
      assertThatIllegalStateException()
          .isThrownBy(() -> writer.write(Samples.events(1, 1, 1, false)));
      assertThatIllegalStateException().isThrownBy(writer::finish);
    }
  }
}
