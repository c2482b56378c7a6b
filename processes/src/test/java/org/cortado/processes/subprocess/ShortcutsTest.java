package org.cortado.processes.subprocess;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cortado.processes.Fixtures;
import org.cortado.processes.model.EwOrder;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Particles;
import org.cortado.processes.syntax.ParticleSlot;
import org.junit.jupiter.api.Test;

/** The fast ways to list and to group subprocesses give what the plain ones give, in that order. */
class ShortcutsTest {
  @Test
  void equalSlotsAreFilledAsAnyOthers() {
    ParticleSlot jet = new ParticleSlot("j", List.of(21, 2, -2, 1));
    ParticleSlot other = new ParticleSlot("x", List.of(11, 2, 21));
    List<ParticleSlot> slots = List.of(jet, jet, other, other, other, jet, jet, jet);
    Set<List<Branch>> plain = Set.of(List.of());
    for (ParticleSlot slot : slots) {
      Set<List<Branch>> longer = new LinkedHashSet<>();
      for (int id : slot.ids()) {
        for (List<Branch> filling : plain) {
          List<Branch> branches = new ArrayList<>(filling);
          branches.add(new Branch(id, List.of()));
          branches.sort(Branch.BY_ID);
          longer.add(branches);
        }
      }
      plain = longer;
    }
    assertThat(new Fillings(Particles.STANDARD, any -> true).of(slots))
        .containsExactlyElementsOf(plain);
  }

  /** Forbidding a particle that no diagram has turns the sharing between flavours off. */
  @Test
  void flavoursOfPureQcdShareTheirAnalyses() {
    Grouping shared = grouping("p p > t t~ 2j");
    Grouping plain = grouping("p p > t t~ 2j / ta-");
    assertThat(shared.analyses(part -> {}).size())
        .isLessThan(plain.analyses(part -> {}).size() / 4);
    shared.analyses(part -> {}).forEach(Runnable::run);
    assertThat(shared.groups().stream().map(SubprocessGroup::members).toList())
        .isEqualTo(plain.groups().stream().map(SubprocessGroup::members).toList());
  }

  /** Forbidding a fermion that no diagram has turns the symmetry between generations off. */
  @Test
  void generationsShareTheirAnalyses() {
    ModelParameters mixed = Fixtures.model(Fixtures.WIDTHS.widths(), 0.22);
    List<Grouping> both =
        Stream.of("", " / ta-")
            .map(
                rest ->
                    Fixtures.subprocesses(
                        "p p > w+ w- j" + rest + ", w+ > l+ vl, w- > j j", mixed, EwOrder.LOWEST))
            .map(listed -> new Grouping(listed, ids -> true, id -> "same", true))
            .toList();
    assertThat(3 * both.get(0).analyses(part -> {}).size())
        .isLessThan(both.get(1).analyses(part -> {}).size());
    assertThat(both.get(0).groups().stream().map(SubprocessGroup::members).toList())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a / b - 1) < 1e-12, Double.class)
        .isEqualTo(both.get(1).groups().stream().map(SubprocessGroup::members).toList());
  }

  @Test
  void eachPatternOfPureQcdIsOneGroup() {
    assertThat(subprocesses("p p > 4j").patterns(ids -> true))
        .hasSameSizeAs(grouping("p p > 4j").groups());
  }

  private static Subprocesses subprocesses(String process) {
    return Fixtures.subprocesses(process, Fixtures.WIDTHS, EwOrder.LOWEST);
  }

  private static Grouping grouping(String process) {
    return new Grouping(subprocesses(process), ids -> true, id -> Math.abs(id) == 6, true);
  }
}
