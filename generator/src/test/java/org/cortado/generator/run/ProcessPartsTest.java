package org.cortado.generator.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cortado.generator.run.Cards.setUp;

import java.util.List;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.CardBuilder;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.summary.Summary;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole runs of polarised processes and of interferences. */
class ProcessPartsTest {
  private static final double PRECISION = 0.004;

  private static Summary integrate(String process, String cuts, String settings) {
    Cards.Doubts doubts = new Cards.Doubts();
    Summary summary = Cards.integrate(Cards.of(process, cuts, settings), PRECISION, doubts);
    assertThat(doubts.messages).isEmpty();
    return summary;
  }

  private static void assertAddsUp(List<Summary> parts, Summary whole) {
    double error =
        Math.sqrt(
            Stream.concat(parts.stream(), Stream.of(whole))
                .mapToDouble(part -> part.error() * part.error())
                .sum());
    assertThat(parts.stream().mapToDouble(Summary::crossSection).sum())
        .isCloseTo(whole.crossSection(), within(4 * error));
    // The loss of any one part would show.
    assertThat(parts).allMatch(part -> Math.abs(part.crossSection()) > 8 * error);
  }

  /**
   * Without cuts on the products, the interference of a decaying particle's states integrates to 0.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "p p > z% z%; {0}{0} {0}{T} {T}{T}; polarisation_frame=collision",
        "p p > t% t~%; {L}{L} {L}{R} {R}{L} {R}{R}; polarisation_frame=laboratory",
        "u u~ > z% z%, z > l+ l-; {0}{0} {0}{T} {T}{T}; polarisation_frame=collision",
        "u u~ > t% t~, t > b w+%; {L}{0} {L}{T} {R}{0} {R}{T}; helicities=sample"
      })
  void polarisedPartsAddUpToTheWhole(String pattern, String parts, String setting) {
    List<Summary> summaries =
        Stream.of(parts.split(" ", -1))
            .map(
                pair ->
                    pattern.replaceFirst("%", pair.substring(0, 3)).replace("%", pair.substring(3)))
            .map(process -> integrate(process, "none", setting))
            .toList();

    assertAddsUp(summaries, integrate(pattern.replace("%", ""), "none", null));
  }

  /**
   * Polarised gluons are told from the others in classes of flows, in sampled colours and in their
   * symmetry factor.
   */
  @ParameterizedTest
  @ValueSource(strings = {"colours=sum", "colours=sample", "integrator=rpg; colours=sample"})
  void helicitiesOfGluonsAddUp(String settings) {
    String cuts = "pt(j) > 200; abs(eta(j)) < 1";
    List<Summary> parts =
        Stream.of("g{+} g{+}", "g{+} g{-}", "g{-} g{-}")
            .map(gluons -> integrate("g g > " + gluons, cuts, settings))
            .toList();

    assertAddsUp(parts, integrate("g g > g g", cuts, null));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csi", "rpg"})
  void partsByOrderAddUpToAllOrders(String integrator) {
    String cuts = "pt(j) > 1500";
    String settings = "alpha_s=0.02; integrator=" + integrator;
    List<Summary> parts =
        Stream.of("QED^2==0", "QED^2==2", "QED^2==4")
            .map(limit -> integrate("u d > u d " + limit, cuts, settings))
            .toList();

    assertAddsUp(parts, integrate("u d > u d", cuts, settings + "; ew_order=all"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "p p > w+{0} w-; p p > w+{T} w-; false",
        "p p > w+{0} w-; p p > w+ w-{T}; true",
        "p p > w+{0} w-; p p > w+ w-; true",
        "p p > z{0} z{T}; p p > z{T} z{T}; false",
        "p p > z{0} z{T}; p p > z{+} z{0}; true",
        "u{L} u~ > z h; u{R} u~ > z h; false",
        "p p > z{0} z{T}, z > e+ e-, z > mu+ mu-; p p > z{T} z{0}, z > e+ e-, z > mu+ mu-; false",
        "p p > z{0} h, z > e+ e-; p p > z{0,+} h, z > e+ e-; true",
        "u u > u u QED^2==2; u u > u u QED=0; false",
        "u u > u u QED^2==2; u u > u u QED^2>0; true"
      })
  void processesMayNotShareStatesOrTerms(String first, String second, boolean overlap) {
    RunCard card =
        new CardBuilder().option("-p", "process", List.of(first, second)).build(warning -> {});

    if (overlap) {
      assertThatThrownBy(() -> setUp(card))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("count twice");
    } else {
      assertThat(setUp(card)).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "u c > u c QED^2==2; colours=auto; has no such interference",
        "u u > u u QED^2==2; colours=sample; exact colour sum",
        "u{R} d~ > w+ z; colours=auto; vanishes for every helicity"
      })
  void whatVanishesOrCannotBeSampledIsRefused(String process, String setting, String message) {
    assertThatThrownBy(() -> setUp(Cards.of(process, null, setting)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
