package org.cortado.generator.setup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cortado.generator.card.Beam;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.cuts.Cuts;
import org.cortado.generator.expression.Expression;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.progress.Progress;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.subprocess.Grouping;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.subprocess.SubprocessGroup;
import org.cortado.processes.subprocess.Subprocesses;
import org.cortado.processes.syntax.ProcessDefinition;

/**
 * The first three stages of a set-up: lists the subprocesses, forecasts their memory, and groups
 * them.
 */
record GroupListing(Setup setup, WorkerPool workers, SetupProgress stages, Progress progress) {
  /** Returns the groups of each process. */
  List<List<SubprocessGroup>> of(List<ProcessDefinition> processes) {
    RunCard card = setup.card();
    MemoryForecast memory =
        new MemoryForecast(
            card, setup.rules(), setup::amplitudes, Runtime.getRuntime().maxMemory());
    stages.begin("Setting up (1 of 6), listing subprocesses");
    List<Subprocesses> listed =
        workers.map(
            processes,
            process ->
                new Subprocesses(
                    process,
                    card.model(),
                    card.ewOrder(),
                    card.polarisationFrame().particles(),
                    card.decayWindow().widths()));
    // Grouping may take hours, so memory is judged before it, and more closely after it.
    List<Subprocess> patterns = workers.call(() -> largePatterns(listed));
    stages.begin("Setting up (2 of 6), estimating memory");
    Optional<String> warning = memory.check(patterns, workers, stages::step);
    warning.ifPresent(progress::warn);
    List<Grouping> groupings =
        workers.map(
            IntStream.range(0, processes.size()).boxed().toList(),
            i -> grouping(processes.get(i), listed.get(i)));
    List<Runnable> analyses =
        workers.map(groupings, grouping -> grouping.analyses(stages::step)).stream()
            .flatMap(List::stream)
            .toList();
    stages.begin("Setting up (3 of 6), grouping", analyses.size(), "subprocesses");
    workers.mapEvenly(
        analyses,
        analysis -> {
          analysis.run();
          return analysis;
        });
    List<List<SubprocessGroup>> groups = workers.map(groupings, Grouping::groups);
    List<Subprocess> leaders =
        groups.stream().flatMap(List::stream).map(SubprocessGroup::subprocess).toList();
    // Electroweak couplings can split a pattern into several groups.
    if (leaders.size() > patterns.size()) {
      memory
          .check(leaders, workers, () -> {})
          .filter(again -> warning.isEmpty())
          .ifPresent(progress::warn);
    }
    return groups;
  }

  private List<Subprocess> largePatterns(List<Subprocesses> listed) {
    return listed.stream()
        .filter(subprocesses -> subprocesses.legs() >= MemoryForecast.FEWEST_LEGS)
        .flatMap(subprocesses -> subprocesses.patterns(setup.card().subprocesses()::keeps).stream())
        .toList();
  }

  private Grouping grouping(ProcessDefinition process, Subprocesses subprocesses) {
    RunCard card = setup.card();
    Cuts cuts = setup.cuts(process);
    List<Expression> expressions =
        Stream.concat(
                Stream.of(card.renormalisationScale(), card.factorisationScale()),
                card.bias().stream())
            .toList();
    List<Beam> beams = card.beams();
    boolean mirrors =
        beams.stream().allMatch(beam -> beam.resolved() && beam.energy() == beams.get(0).energy())
            && cuts.mirrorSymmetric()
            && expressions.stream().allMatch(Expression::mirrorSymmetric);
    // Where a cut sees a decayed particle and not its antiparticle, their products differ too.
    boolean signed =
        card.decays() == RunCard.Decays.MADSPIN
            && Stream.of(Pdg.TOP, Pdg.W)
                .anyMatch(
                    id ->
                        !cuts.classOf(id).equals(cuts.classOf(-id))
                            || expressions.stream()
                                .anyMatch(e -> !e.classOf(id).equals(e.classOf(-id))));
    Map<Integer, Object> classes = new HashMap<>();
    IntFunction<Object> classOf =
        id ->
            classes.computeIfAbsent(
                id,
                key ->
                    List.of(
                        cuts.classOf(id),
                        expressions.stream().map(e -> e.classOf(id)).toList(),
                        signed ? card.model().particles().charge3(id) : 0));
    return new Grouping(subprocesses, card.subprocesses()::keeps, classOf, mirrors);
  }
}
