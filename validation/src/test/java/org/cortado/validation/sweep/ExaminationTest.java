package org.cortado.validation.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import org.cortado.lhe.LheEvent;
import org.cortado.validation.sweep.Runner.RunOutcome;
import org.cortado.validation.sweep.SweepFinding.Check;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each check must fail when true results are doctored, and no other check with it. */
class ExaminationTest {
  private static final DrawnCard CARD = card(Optional.empty());
  private static final Map<RunCard, RunOutcome> TRUE_RESULTS = new HashMap<>();

  @TempDir static Path folder;

  private static DrawnCard card(Optional<String> flaw) {
    return new DrawnCard(
        Map.of(
            "process", "e- e+ > z h, z > l+ l-",
            "energy", "300",
            "model.alpha_inverse", "13000",
            "bias", "(ht + 20)^(2.0)",
            "unweighting.epsilon", "1e-4",
            "events", "200",
            "seed", "10"),
        new DrawnProduction(
            new Beams(Beams.BeamKind.LEPTONS, "e- e+", List.of()), 5, List.of("z", "h")),
        List.of(new DrawnDecay("z", List.of("l+", "l-"), List.of())),
        "rpg",
        Optional.of(List.of("process=e- e+ > z h")),
        Optional.of(new CardBias(CardBias.BiasedQuantity.HT, 2)),
        3,
        flaw);
  }

  /** Makes each run once, and hands out doctored copies. */
  private record Doctor(
      BiFunction<RunCard, RunOutcome, RunOutcome> results, UnaryOperator<String> text)
      implements Runner {
    @Override
    public RunOutcome generate(RunCard card, Path file) {
      Path original = folder.resolve("true.lhe");
      RunOutcome result =
          TRUE_RESULTS.computeIfAbsent(card, c -> new OneThreadRunner().generate(c, original));
      try {
        Files.writeString(file, text.apply(Files.readString(original)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return results.apply(card, result);
    }

    @Override
    public RunOutcome integrate(RunCard card, double precision) {
      return results.apply(
          card,
          TRUE_RESULTS.computeIfAbsent(card, c -> new OneThreadRunner().integrate(c, precision)));
    }

    @Override
    public void stop() {}
  }

  private static Outcome examine(DrawnCard card, Runner runner) throws InterruptedException {
    return new Examination(card, runner, Optional.empty(), folder.resolve("doctored.lhe"))
        .within(Duration.ofMinutes(10));
  }

  private static Outcome examine(BiFunction<RunCard, RunOutcome, RunOutcome> results)
      throws InterruptedException {
    return examine(CARD, new Doctor(results, text -> text));
  }

  /** Raises the cross section of some runs by a tenth. */
  private static Outcome raising(Predicate<RunCard> runs, String... doubts)
      throws InterruptedException {
    return examine(
        (card, result) ->
            runs.test(card)
                ? new RunOutcome(result.crossSection().times(1.1), 0, List.of(doubts))
                : result);
  }

  private static List<Check> failed(Outcome outcome) {
    return outcome.findings().stream().map(SweepFinding::check).distinct().toList();
  }

  @Test
  void trueResultsPass() throws InterruptedException {
    Outcome outcome = examine((card, result) -> result);
    assertThat(outcome.findings()).isEmpty();
    assertThat(outcome.verdict()).isEqualTo("passes");
    assertThat(outcome.made())
        .containsOnly(Check.FILE, Check.EPSILON, Check.SEEDS, Check.INTEGRATORS, Check.DECAYS);
  }

  @Test
  void aWrongCrossSectionIsFoundInEachRun() throws InterruptedException {
    assertThat(failed(raising(card -> card.seed() == 10))).contains(Check.FILE, Check.SEEDS);
    assertThat(failed(raising(card -> card.seed() == 11))).contains(Check.SEEDS);
    assertThat(failed(raising(card -> card.integrator() == RunCard.Integrator.RPG)))
        .containsExactly(Check.INTEGRATORS);
    assertThat(failed(raising(card -> !card.processTexts().get(0).contains(","))))
        .containsExactly(Check.DECAYS);
  }

  @Test
  void aRunThatRaisesADoubtIsNotCompared() throws InterruptedException {
    Outcome outcome = raising(card -> card.seed() == 11, "the weights have a long tail");
    assertThat(outcome.verdict()).isEqualTo("doubted");
    assertThat(outcome.doubts()).singleElement().asString().contains("seed=11", "long tail");
    assertThat(outcome.pulls()).containsOnlyKeys(Check.INTEGRATORS);
  }

  @Test
  void overweightsAreFoundInTheSummaryAndInTheFile() throws InterruptedException {
    assertThat(
            failed(
                examine((card, result) -> new RunOutcome(result.crossSection(), 0.02, List.of()))))
        .containsExactly(Check.EPSILON);
    RunCard card = RunCard.parse(CARD.yaml());
    List<LheEvent> events = new ArrayList<>(EventFile.read(folder.resolve("true.lhe")).events());
    events.set(5, events.get(5).scaled(3.1));
    assertThat(new EventFile(events, List.of()).overweight(card, CARD.bias(), 0)).isPresent();
  }

  @Test
  void aFaultyFileIsFound() throws InterruptedException {
    UnaryOperator<String> wrongCharge = text -> text.replaceFirst("\n *13 +1 ", "\n-13 1 ");
    Outcome outcome = examine(CARD, new Doctor((card, result) -> result, wrongCharge));
    assertThat(failed(outcome)).containsExactly(Check.FILE);
    assertThat(outcome.findings().get(0).message()).contains("charge");
  }

  @Test
  void aRefusalIsAFindingUnlessItIsExpected() throws InterruptedException {
    BiFunction<RunCard, RunOutcome, RunOutcome> refuse =
        (card, result) -> {
          throw new BadInputException("it diverges");
        };
    DrawnCard flawed = card(Optional.of("the photon can be soft"));
    assertThat(failed(examine(refuse))).containsExactly(Check.REFUSED);
    assertThat(examine(flawed, new Doctor(refuse, text -> text)).verdict()).isEqualTo("refused");
    assertThat(failed(examine(flawed, new Doctor((card, result) -> result, text -> text))))
        .containsExactly(Check.NOT_REFUSED);
  }

  @Test
  void aCrashIsFound() throws InterruptedException {
    Outcome outcome =
        examine(
            (card, result) -> {
              throw new IllegalStateException("broken");
            });
    assertThat(failed(outcome)).containsExactly(Check.CRASH);
  }

  @Test
  void aCardThatNeverEndsIsFoundAndStopped() throws InterruptedException {
    CompletableFuture<RunOutcome> never = new CompletableFuture<>();
    Runner hanging =
        new Runner() {
          @Override
          public RunOutcome generate(RunCard card, Path file) {
            return never.join();
          }

          @Override
          public RunOutcome integrate(RunCard card, double precision) {
            return never.join();
          }

          @Override
          public void stop() {
            never.cancel(true);
          }
        };
    Outcome outcome =
        new Examination(CARD, hanging, Optional.empty(), folder.resolve("never.lhe"))
            .within(Duration.ofMillis(50));
    assertThat(failed(outcome)).containsExactly(Check.TIME);
    assertThat(never).isCancelled();
  }
}
