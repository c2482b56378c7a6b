package org.cortado.generator.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.run.Cards;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.subprocess.Subprocesses;
import org.junit.jupiter.api.Test;

class LargeSetupTest {
  private static Optional<String> forecast(String process, String settings, double heap) {
    RunCard card = Cards.of(process, null, settings);
    return forecast(card, subprocesses(card).patterns(card.subprocesses()::keeps), heap);
  }

  private static Subprocesses subprocesses(RunCard card) {
    return new Subprocesses(card.processes().get(0), card.model(), card.ewOrder());
  }

  private static Optional<String> forecast(RunCard card, List<Subprocess> groups, double heap) {
    try (WorkerPool workers = new WorkerPool(1)) {
      return new MemoryForecast(
              card,
              new SetupRules(),
              new Setup(RunInputs.open(card, Progress.SILENT), new SetupRules())::amplitudes,
              heap)
          .check(groups, workers, () -> {});
    }
  }

  /** The 2,402 channels of this process take 212 MB once they are built. */
  @Test
  void processThatCannotFitIsRefusedBeforeItIsGrouped() {
    assertThatThrownBy(() -> forecast("p p > 7j", null, 100e6))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("p p > 7j", "subprocesses.quarks", "-Xmx");
    assertThat(forecast("p p > 7j", null, 400e6)).get().asString().contains("may run out");
    assertThat(forecast("p p > 7j", null, 1.2e9)).isEmpty();
    assertThat(forecast("p p > 7j", "subprocesses.quarks=[0, 1]", 100e6)).isEmpty();
  }

  /** Six of the 360 classes of flows have diagrams, and the maps of 100 such groups take 43 MB. */
  @Test
  void decaysToQuarksAreForecastByTheFlowsThatTheyLeave() {
    RunCard card = Cards.of("g g > t t~ g, t > b u d~, t~ > b~ s c~", null, null);
    List<Subprocess> groups = Collections.nCopies(100, subprocesses(card).only());
    assertThatThrownBy(() -> forecast(card, groups, 30e6)).isInstanceOf(BadInputException.class);
    assertThat(forecast(card, groups, 70e6)).get().asString().contains("may run out");
  }

  @Test
  void stagesAreShownOnlyOnceTheSetupHasLasted() {
    List<String> heard = new ArrayList<>();
    List<Runnable> later = new ArrayList<>();
    SetupProgress stages = new SetupProgress(recorder(heard), later::add);
    stages.begin("quick");
    stages.begin("slow", 10, "groups");
    stages.step();
    stages.step();
    assertThat(heard).isEmpty();
    later.forEach(Runnable::run);
    stages.step(2);
    stages.finish();
    // The two steps before the stage was shown say nothing of the time since.
    assertThat(heard).containsExactly("slow", "0.25: 4 of 10 groups", "");
    assertThatThrownBy(stages::step).isInstanceOf(CancellationException.class);
  }

  @Test
  void stageOfUnknownLengthPromisesNoTime() {
    List<String> heard = new ArrayList<>();
    SetupProgress stages = new SetupProgress(recorder(heard), Runnable::run);
    stages.begin("open");
    stages.step();
    assertThat(heard).containsExactly("open");
  }

  @Test
  void firstPiecesOfWorkAreAFairSample() {
    List<Integer> inputs = IntStream.range(0, 1000).boxed().toList();
    List<Integer> order = new ArrayList<>();
    try (WorkerPool workers = new WorkerPool(1)) {
      assertThat(workers.mapEvenly(inputs, i -> order.add(i) ? -i : 0))
          .isEqualTo(inputs.stream().map(i -> -i).toList());
    }
    assertThat(order.stream().limit(30).map(i -> i / 100).distinct()).hasSize(10);
  }

  private static Progress recorder(List<String> heard) {
    return new Progress() {

      @Override
      public void stage(String name) {
        heard.add(name);
      }

      @Override
      public void advance(double fractionDone, String status) {
        heard.add(fractionDone + ": " + status);
      }
    };
  }
}
