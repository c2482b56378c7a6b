package org.cortado.generator.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.cortado.api.CrossSection;
import org.cortado.api.Generator;
import org.cortado.lhe.LheParticle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long-lived particles of a UFO model, in decay chains and left to the shower. */
class LifetimesTest {
  private static Generator.Builder card(String process) {
    return Generator.builder()
        .warnings(warning -> {})
        .process(process)
        .threads(1)
        .events(2000)
        .set("energy", "20")
        .set("cuts", "[]")
        .set("model.ufo", "../processes/src/test/resources/org/cortado/processes/ufo/decays");
  }

  /** The weak couplings give widths of 2e-19 and 2e-30 GeV, and a branching ratio of 1. */
  @ParameterizedTest
  @ValueSource(doubles = {0.65, 0.001})
  void chainIsProductionTimesBranchingRatio(double coupling) {
    CrossSection production = card("e+ e- > mu+ mu-").build().crossSection(1e-3);
    List<LheParticle> rows = new ArrayList<>();
    CrossSection chain =
        card("e+ e- > mu+ mu-, mu- > e- ve~ vm")
            .set("model.parameters", "{gW: " + coupling + ", WMU: auto}")
            .build()
            .generate(event -> rows.addAll(event.particles()))
            .crossSection();
    assertThat(chain.error()).isLessThan(0.01 * chain.value());
    assertThat(chain.value())
        .isCloseTo(production.value(), within(4 * Math.hypot(chain.error(), production.error())));
    double width = Math.pow(coupling / 80, 4) * 1e-5 / (6144 * Math.pow(Math.PI, 3));
    assertExponential(rows, 13, width);
  }

  @Test
  void undecayedNewParticleHasALifetimeUnlessItIsPrompt() {
    Generator.Builder card =
        card("e+ e- > s1 s1").set("model.parameters", "{MS: 5, yE: 0.1, ME: 3}");
    List<LheParticle> rows = new ArrayList<>();
    card.events(20).build().generate(event -> rows.addAll(event.particles()));
    assertThat(rows).isNotEmpty().allMatch(row -> row.lifetime() == 0);
    rows.clear();
    card.events(1000).set("model.width.s1", "1e-14");
    card.build().generate(event -> rows.addAll(event.particles()));
    assertExponential(rows, 9000001, 1e-14);
  }

  /** Allows four standard deviations of 2,000 draws. */
  private static void assertExponential(List<LheParticle> rows, int pdg, double width) {
    assertThat(rows).filteredOn(row -> row.pdg() != pdg).allMatch(row -> row.lifetime() == 0);
    List<Double> times =
        rows.stream()
            .filter(row -> row.pdg() == pdg)
            .map(row -> row.lifetime() * width / 1.97327e-13)
            .toList();
    assertThat(times).hasSize(2000);
    assertThat(times.stream().mapToDouble(t -> t).sum() / 2000).isCloseTo(1, within(0.09));
    assertThat(times.stream().filter(t -> t > 2).count() / 2000.0)
        .isCloseTo(Math.exp(-2), within(0.031));
  }
}
