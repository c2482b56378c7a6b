package org.cortado.generator.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.cortado.api.CrossSection;
import org.cortado.api.Generator;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheParticle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole runs of a UFO model with new colours. A run itself checks that each event keeps colour. */
class UfoColourRunsTest {
  private static final int SQUARK = 2000002;
  private static final int GLUINO = 1000021;

  private static Generator.Builder builtIn(String process) {
    return Generator.builder()
        .warnings(warning -> {})
        .process(process)
        .threads(1)
        .events(200)
        .set("flavours", "3")
        .set("scale", "200")
        .set("cuts", "[pt(j) > 100, 'dr(j, j) > 1']");
  }

  private static Generator.Builder card(String process) {
    return builtIn(process)
        .set("model.ufo", "../processes/src/test/resources/org/cortado/processes/ufo/coloured");
  }

  private static List<LheEvent> events(Generator.Builder card) {
    List<LheEvent> events = new ArrayList<>();
    card.build().generate(events::add);
    return events;
  }

  private static List<LheParticle> daughters(LheEvent event, LheParticle mother) {
    int row = event.particles().indexOf(mother) + 1;
    return event.particles().stream().filter(p -> p.mother1() == row).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"u u > u u g", "g g > 3g"})
  void plainQcdHasTheValuesOfTheBuiltInModel(String process) {
    CrossSection expected = builtIn(process).build().crossSection(0.05);
    assertThat(card(process).build().crossSection(0.05).value())
        .isCloseTo(expected.value(), withinPercentage(1e-4));
  }

  /** A singlet in the s-channel closes two traces, whose mother it is. */
  @Test
  void everyTreatmentOfColourAgreesOnTwoTraces() {
    String process = "g g > g g QCD<=0";
    CrossSection summed = card(process).build().crossSection(0.003);
    for (String integrator : List.of("csi", "rpg")) {
      CrossSection sampled =
          card(process)
              .set("colours", "sample")
              .set("integrator", integrator)
              .build()
              .crossSection(0.015);
      assertThat(sampled.value())
          .isCloseTo(summed.value(), within(4 * Math.hypot(sampled.error(), summed.error())));
    }
    assertThat(events(card(process)))
        .filteredOn(event -> event.particles().size() == 5)
        .hasSizeGreaterThan(150)
        .allSatisfy(
            event -> {
              List<LheParticle> rows = event.particles();
              assertThat(rows.get(2).pdg()).isEqualTo(9000035);
              assertThat(rows.get(3).colour()).isEqualTo(rows.get(4).anticolour());
              assertThat(rows.get(3).anticolour()).isEqualTo(rows.get(4).colour());
            });
  }

  /** The vertex with s0 has g_s² and no QCD order, so the square has α_s⁴. */
  @Test
  void scaleWeightsFollowThePowerOfTheStrongCoupling() {
    double[] ratios =
        List.of("u d > u d", "g g > g g QCD<=0").stream()
            .map(process -> events(card(process).events(5).set("variations.scale", "true")).get(0))
            .mapToDouble(event -> event.variations().get(3) / event.weight())
            .toArray();
    assertThat(ratios[0]).isBetween(0.7, 0.9);
    assertThat(ratios[1]).isCloseTo(ratios[0] * ratios[0], withinPercentage(1e-3));
  }

  @Test
  void aMajoranaOctetDecaysToBothSignsAndThenThroughAJunction() {
    List<Integer> squarks = new ArrayList<>();
    for (LheEvent event :
        events(card("u u~ > go go, go > j j j NP<=2").set("cuts", "[]").events(100))) {
      for (LheParticle row : event.particles()) {
        if (row.pdg() == GLUINO) {
          assertThat(List.of(row.colour(), row.anticolour())).allMatch(tag -> tag > 500);
        } else if (Math.abs(row.pdg()) == SQUARK) {
          squarks.add(row.pdg());
          int sign = Integer.signum(row.pdg());
          int own = sign > 0 ? row.colour() : row.anticolour();
          List<LheParticle> products = daughters(event, row);
          assertThat(products).extracting(LheParticle::pdg).containsOnly(-sign, -3 * sign);
          assertThat(own).isPositive();
          assertThat(products).noneMatch(p -> p.colour() == own || p.anticolour() == own);
        }
      }
    }
    assertThat(squarks).hasSizeGreaterThan(180);
    // Four standard deviations of 200 even draws.
    assertThat(squarks.stream().filter(id -> id > 0).count() / (double) squarks.size())
        .isCloseTo(0.5, within(0.15));
  }

  @Test
  void aSextetMotherHasBothColoursOfItsProducts() {
    assertThat(events(card("u u > six > u u NP<=2")))
        .allSatisfy(
            event -> {
              LheParticle sextet = event.particles().get(2);
              assertThat(daughters(event, sextet))
                  .extracting(LheParticle::colour)
                  .containsExactlyInAnyOrder(sextet.colour(), -sextet.anticolour());
            });
    assertThatThrownBy(() -> events(card("u u > six g").set("colours", "sample")))
        .hasMessageContainingAll("sextet", "'colours'");
  }
}
