package org.cortado.generator.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.run.Cards;
import org.cortado.processes.simd.Lanes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in set has x from 1e-8 and Q from 1.3 to 1e5 GeV. */
class PdfRangeProbeTest {
  private static List<String> doubts(String process, String cuts, String settings) {
    return PdfRangeProbe.doubts(
        Cards.channels(Cards.of(process, cuts, settings), Progress.SILENT),
        new ThreadWorkspace(Lanes.preferred()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g g > g g    |           | scale=1                   | 100% | a scale is below 1.3
          g g > g g    |           | scale.renormalisation=1   | 100% | a scale is below 1.3
          u u~ > e+ e- |           | scale.factorisation=1     | 100% | a scale is below 1.3
          g g > g g    |           | scale=2e5                 | 100% | a scale is above
          g g > g g    | pt(j) > 1 | bias=pt(j1)^2             | %    | a scale is below 1.3
          g g > g g    | pt(j) > 2 | energy=1e6                | %    | x is below
          e- e+ > u u~ g |         | energy=91; scale=1        | 100% | a scale is below 1.3
          """)
  void extrapolationRaisesOneDoubt(
      String process, String cuts, String settings, String share, String trouble) {
    assertThat(doubts(process, cuts, settings))
        .singleElement()
        .asString()
        .contains(share, process.substring(0, process.indexOf('>')), trouble, "cteq6l1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g g > g g       |           | scale=1.3
          g g > g g       | pt(j) > 1 | scale=max(ht / 2, 1.3)
          u u~ > e+ e-    |           | scale.renormalisation=1
          e- e+ > mu+ mu- |           | energy=91; scale=1
          e- e+ > u u~ g  |           | energy=91; scale.factorisation=1
          u d~ > e+ ve    | none      | scale=ht
          """)
  void unusedScalesAndTinySharesRaiseNone(String process, String cuts, String settings) {
    assertThat(doubts(process, cuts, settings)).isEmpty();
  }

  @Test
  void runReportsTheShareOfItsCrossSection() {
    // The scale is below 1.3 GeV just where the pT is below 6.5 GeV.
    String settings = "scale=max(1, min(pt(e+) / 5, 10))";
    Cards.Doubts doubts = new Cards.Doubts();
    double all =
        Cards.integrate(
                Cards.of("u d~ > e+ ve", "none", settings + "; bias=pt(e+)^-0.5"), 0.02, doubts)
            .crossSection();
    double below =
        Cards.integrate(
                Cards.of("u d~ > e+ ve", "pt(e+) < 6.5", settings), 0.02, new Cards.Doubts())
            .crossSection();
    double percent =
        Double.parseDouble(doubts.messages.get(0).replaceAll("For about ([0-9.]+)%.*", "$1"));
    assertThat(percent).isCloseTo(100 * below / all, withinPercentage(20));
  }
}
