package org.cortado.validation.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.List;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.cuts.Cuts;
import org.cortado.generator.expression.Expression;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.expression.Vocabulary;
import org.cortado.processes.syntax.ParticleNames;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ExpressionFuzzTest {
  private static final Vocabulary WORDS =
      new Vocabulary(ParticleNames.standard(5).groups(), RunCard.parse("process: p p > z").model());
  private static final List<Integer> IDS = List.of(2, -1, -11, 12, 22, 21, 21, 21, 6, -6);
  private static final FinalState STATE =
      new FinalState(IDS, IDS.stream().map(WORDS.model()::mass).toList(), 0);

  static Stream<Arguments> seeds() {
    return Inputs.of(
        "sqrt(mz^2 + pt(j1)^2) / 2",
        "max(ht(j), 20 GeV, s-hat / 1d3) - sum(pt(j)) * min(dr(j, j))",
        "66 < mass(e+, ve) < 0.116 TeV",
        "|eta(j)| <= 2.5 and not (pt(t~) > 20 or abs(y(l+)) >= 1)",
        "dr(j, j) > 0.4",
        "isolated(a, j, r = 0.4, epsilon = 1, n = 1)",
        "count(j) > 2");
  }

  /** Binding to a subprocess is included, since it multiplies out the particles of each group. */
  @MethodSource("seeds")
  @FuzzTest(maxDuration = Inputs.DURATION)
  void numbersAndCutsBindOrAreRefused(byte[] input) {
    String text = Inputs.text(input);
    try {
      Expression expression = Expression.parse(text, WORDS);
      assertThat(Expression.parse(expression.text(), WORDS).mirrorSymmetric())
          .isEqualTo(expression.mirrorSymmetric());
      expression.bind(STATE);
    } catch (BadInputException refused) {
      assertThat(refused.getMessage()).isNotBlank();
    }
    try {
      Cuts cuts = Cuts.parse(List.of(text), WORDS);
      assertThat(Cuts.parse(cuts.lines(), WORDS).mirrorSymmetric())
          .isEqualTo(cuts.mirrorSymmetric());
      cuts.bind(STATE);
    } catch (BadInputException refused) {
      assertThat(refused.getMessage()).isNotBlank();
    }
  }
}
