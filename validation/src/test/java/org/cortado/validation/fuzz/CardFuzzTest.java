package org.cortado.validation.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.card.TypedText;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CardFuzzTest {
  static Stream<Arguments> seeds() {
    return Inputs.of(
        RunCard.parse("process: p p > e+ e- {0-1}j\nmerging: {scale: 20}").toYaml(),
        "generate p p > z\nadd process p p > z j\nENERGY:13 TeV\ncuts:\n\t- |eta(j)| < 2",
        "process: e- e+ > z h, z > x x\nenergy: [120, 1.2d2]\nparticles: {x: [mu+, mu-]}",
        "process: [p p > w+]\nmodel: {ckm: {cabibbo: 0.2}, width: {w: auto}, mass.t: 170}",
        "process: p p > 2j\npdf: a/1\nvariations: {sets: [b], alpha_s: [0.1]}\nbias: pt(j1)");
  }

  /** Event files, grids and batch jobs all rely on a written card reading back the same. */
  @MethodSource("seeds")
  @FuzzTest(maxDuration = Inputs.DURATION)
  void writtenCardReadsBackTheSame(byte[] input) throws IOException {
    RunCard card;
    try {
      card = RunCard.parse(TypedText.read(new ByteArrayInputStream(input), "the card", 100_000));
    } catch (BadInputException refused) {
      return;
    }
    assertThat(RunCard.parse(card.toYaml())).isEqualTo(card);
  }
}
