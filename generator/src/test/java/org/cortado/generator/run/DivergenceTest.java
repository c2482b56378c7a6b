package org.cortado.generator.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Predicate;
import org.cortado.api.CortadoException;
import org.cortado.api.CrossSection;
import org.cortado.api.Generator;
import org.cortado.api.Particle;
import org.cortado.generator.BadInputException;
import org.cortado.generator.summary.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A card is refused as divergent if it is, and never if it is finite. */
class DivergenceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p p > 2j              | abs(eta(j)) < 2                                |  | pt(j) > 20
          p p > 2j              | mass(j, j) > 1000                              |  | pt(j) > 20
          p p > a a             | abs(eta(a)) < 2.5                              |  | pt(a) > 20
          p p > e+ e-           | abs(eta(l)) < 2.5                              |  | mass(e
          p p > e+ e- j         | pt(l) > 40; abs(mass(l, l) - mz) < 0.5        |  | pt(j) > 20
          p p > z j             | abs(eta(j)) < 2.5                              |  | pt(j) > 20
          u g > z u             | e(j) > 100                                     |  | pt(j) > 20
          g g > 3g              | pt(j) > ht / 10; dr(j, j) > 0.4                |  | sqrtshat
          g g > 3g              | pt(j1) > 500; dr(j, j) > 0.4; abs(eta(j)) < 2  |  | pt(j) > 20
          g g > 7g              | pt(j) > 50; abs(eta(j)) < 1; ht > 5000         |  | dr(j, j)
          g g > 3g              | pt(j) > 20; dr(j, j) > 0.4 or pt(j1) > 2000    |  | dr(j, j)
          u d~ > e+ ve a        | pt(a) > 10; pt(l) > 10                         |  | dr(
          u d~ > e+ ve a        | dr(a, l) > 0.4; abs(eta(a)) < 2.5              |  | pt(a) > 20
          u u~ > e+ e- a        | pt(a) > 10; dr(a, l) > 0.4                     |  | mass(e
          u u~ > e+ e- z        | dr(l, l) > 0.4; abs(eta(l)) < 2.5              |  | mass(e
          u u~ > e+ e- z        | dr(l, l) > 0.4; e(l) > 5                       |  | mass(e
          g g > t t~ g, t > b w+, t~ > b~ w- | none                              |  | pt(j) > 20
          u u~ > e+ e-          | mass(l, l) > 50                 | model.width.z=0 | model.width.z
          e- e+ > z b b~        | none | energy=240; flavours=4; model.width.h=0    | model.width.h
          a mu- > a e- ve~ vm   | pt(a) > 5; dr(a, l) > 1; pt(l) > 5 | energy=91; model.mass.mu=0.1 | mass(e-, ve~, vm) > 1
          e- e+ > e- e+         | none             | energy=91                      | pt(e
          e- e+ > e- e+         | none             | energy=91; model.mass.e=0.0005 | pt(e
          e- e+ > e- e+         | costheta(e-) > 0 | energy=91                      | pt(e
          e- e+ > a a           | none             | energy=91                      | pt(a) > 20
          e- e+ > z a           | e(a) > 10        | energy=240                     | pt(a) > 20
          e- e+ > e- e+ a       | pt(l) > 5; dr(l, l) > 1 | energy=91; model.mass.e=0.0005 | pt(a)
          e- e+ > t t~ g        | none             | energy=350                     | pt(j) > 20
          e- e+ > 3j            | e(j) > 5         | energy=91                      | dr(j, j)
          e- p > e- j           | none             | energy=[27.5, 920]             | pt(
          p e- > e- j j         | pt(l) > 10       | energy=[920, 27.5]             | pt(j) > 20
          """)
  void divergentCardIsRefused(String process, String cuts, String settings, String advice) {
    assertThatThrownBy(() -> Cards.setUp(Cards.of(process, cuts, settings)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("diverges", advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p p > 2j        | mass(j1, j2) > 1000; abs(y(j1) - y(j2)) < 1.2                     |
          g g > 2g        | mass(j, j) > 1000; exp(dy(j, j)) < 16                             |
          g g > 3g        | ht > 500; pt(j) > ht / 10; mass(j, j) > ht / 10                   |
          g g > 3g        | ht > 500; pt(j) > ht / 1e9; dr(j, j) > 1e-7 * ht / sqrtshat       |
          u g > z u       | abs(eta(j)) < 5                                                   |
          p p > l+ vl a j | pt(a) > 10; pt(j) > 10; dr(a, l) > 0.1; dr(a, j) > 0.1            |
          p p > e+ e- a   | pt(a) > 10; isolated(a, l); mass(l, l) > 30                       |
          u u~ > e+ e- a g | pt(a) > 15; pt(j) > 10; dr(a, l) > 0.3; mass(l, l) > 4           |
          u u~ > e+ e-    | mass(l, l) > 50; abs(mass(l, l) - mz) > 5         | model.width.z=0
          e- e+ > mu+ mu- a | pt(a) > 5; dr(a, l) > 0.1; mass(l, l) > 1       | energy=91
          e- e+ > e- e+   | costheta(e-) < 0.9                                | energy=91
          e- e+ > e- e+   | costheta(e-) < 0.9          | energy=91; model.mass.e=0.0005
          e- e+ > z a     | abs(costheta(z)) < 0.9                            | energy=240
          e- e+ > z a     | none                        | energy=240; model.mass.e=0.0005
          e- e+ > a a     | none                        | energy=3000; model.mass.e=0.0005
          e- a > e- a     | none                        | energy=500; model.mass.e=0.0005
          e- e+ > e- e+ a | e(a) > 0.456                | energy=91; model.mass.e=0.0005
          e- e+ > e- e+ a | e(a) > sqrtshat / 200       | energy=91; model.mass.e=0.0005
          e- e+ > e- e+ mu+ mu- | none | energy=200; model.mass.e=0.0005; model.mass.mu=0.1
          e- e+ > e- ve~ u d~   | none | energy=200; model.mass.e=0.0005
          e- p > e- j     | pt(l) > 3 + ht / 10                       | energy=[27.5, 920]
          """)
  void finiteCardIsSetUp(String process, String cuts, String settings) {
    assertThat(Cards.setUp(Cards.of(process, cuts, settings))).isEmpty();
  }

  /** The values are from the same cards with a pT cut that removes nothing, or next to nothing. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p p > j j      | mass(j, j) > 1000; deta(j, j) < 1.3               | 536.0
          u d~ > e+ ve a | pt(a) > 10; dr(a, e+) > 0.1                       | 37.07
          """)
  void finiteCardHasItsCrossSection(String process, String cuts, double picobarns) {
    Cards.Doubts doubts = new Cards.Doubts();
    Summary summary = Cards.integrate(Cards.of(process, cuts, null), 0.004, doubts);
    assertThat(summary.crossSection()).isCloseTo(picobarns, within(3 * 0.004 * picobarns));
    assertThat(doubts.messages).isEmpty();
  }

  @Test
  void javaCodeIsACutLikeAnyOther() {
    CrossSection coded = photons(all -> all.get(0).pt() > 30).build().crossSection(0.005);
    // The integral of 2 pi alpha^2 / s (1 + cos^2) / (1 - cos^2) from 0 to 0.8, in pb.
    double exact = 2 * Math.PI / (137.0 * 137 * 100 * 100) * (Math.log(9) - 0.8) * 0.3893793721e9;
    assertThat(coded.value()).isCloseTo(exact, within(4 * coded.error()));
    Generator open = photons(all -> all.get(0).energy() > 30).build();
    assertThatThrownBy(() -> open.crossSection(0.01))
        .isInstanceOf(CortadoException.class)
        .hasMessageContaining("diverges");
  }

  private static Generator.Builder photons(Predicate<List<Particle>> cut) {
    return Generator.builder()
        .cardText("{process: e- e+ > a a, energy: 100, cuts: [], model: {alpha_inverse: 137}}")
        .cut("mine", cut)
        .threads(1);
  }
}
