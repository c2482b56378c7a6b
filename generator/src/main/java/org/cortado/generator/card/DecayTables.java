package org.cortado.generator.card;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cortado.processes.ProcessException;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoParticle;
import org.cortado.processes.ufo.slha.SlhaDecay;
import org.cortado.processes.width.DecayTable;
import org.cortado.processes.width.DecayWidths;
import org.jspecify.annotations.Nullable;

/**
 * The decay tables of a UFO model that a shower needs. They are computed for the particles of
 * {@code model.decay_tables}, and for each new unstable particle that the shower must decay and
 * that the parameter card has no table for.
 */
public final class DecayTables {
  /** A card's width may differ from the sum of the decays by this share without a warning. */
  private static final double TOLERANCE = 0.2;

  private final UfoModel model;
  private final Consumer<String> warn;
  private final Map<Integer, List<SlhaDecay>> computed = new TreeMap<>();

  /** The names of the new particles whose tables are the card's. */
  private final List<String> kept = new ArrayList<>();

  private @Nullable DecayWidths widths;

  private DecayTables(UfoModel model, List<Integer> asked, Consumer<String> warn) {
    this.model = model;
    this.warn = warn;
    asked.forEach(this::compute);
  }

  /** The SLHA card for the header of an event file. This can take a second or more. */
  public static String parameterCard(RunCard card, Consumer<String> warn) {
    UfoModel model = card.model().ufo().orElseThrow();
    DecayTables tables =
        new DecayTables(model, card.ufoSource().orElseThrow().computedTables(), warn);
    tables.follow(
        card.processes().stream().flatMap(process -> undecayed(process.outgoing())).toList());
    if (!tables.kept.isEmpty() && hasChangedParameters(model, card.ufoSource().orElseThrow())) {
      warn.accept(
          "the decay tables of %s are those of the model's restriction, though parameters have changed since; list these particles in model.decay_tables to compute theirs"
              .formatted(String.join(", ", tables.kept)));
    }
    return model.withDecayTables(tables.computed).parameterCard();
  }

  /** Widths do not count, and a parameter card with tables of its own is taken to fit them. */
  private static boolean hasChangedParameters(UfoModel model, UfoSource source) {
    return source.decayTables().isEmpty()
        && model.parameters().stream()
            .anyMatch(
                known ->
                    source.parameters().containsKey(known.name())
                        && !known.block().equals("DECAY"));
  }

  /** The model with computed tables for these particles. */
  static UfoModel withComputed(UfoModel model, List<Integer> asked, Consumer<String> warn) {
    return asked.isEmpty()
        ? model
        : model.withDecayTables(new DecayTables(model, asked, warn).computed);
  }

  private static Stream<Integer> undecayed(List<ParticleSlot> slots) {
    return slots.stream()
        .flatMap(
            slot -> slot.products().isEmpty() ? slot.ids().stream() : undecayed(slot.products()));
  }

  /** Goes down every chain of decays that begins with one of these particles. */
  private void follow(List<Integer> outgoing) {
    Set<Integer> seen = new HashSet<>();
    Deque<Integer> waiting = new ArrayDeque<>(outgoing);
    while (!waiting.isEmpty()) {
      int id = Math.abs(waiting.remove());
      if (!seen.add(id) || model.particle(id).filter(particle -> particle.width() > 0).isEmpty()) {
        continue;
      }
      List<SlhaDecay> given = model.decayTables().getOrDefault(id, List.of());
      if (!computed.containsKey(id) && !Pdg.ALL.contains(id)) {
        if (given.isEmpty() || given.stream().anyMatch(decay -> isClosed(id, decay))) {
          compute(id);
        } else {
          kept.add(model.particle(id).orElseThrow().name());
        }
      }
      computed.getOrDefault(id, given).forEach(decay -> waiting.addAll(decay.products()));
    }
  }

  private boolean isClosed(int parent, SlhaDecay decay) {
    return decay.branchingRatio() > 0
        && decay.products().stream().mapToDouble(this::mass).sum() > mass(parent);
  }

  private double mass(int id) {
    return model.particle(id).map(UfoParticle::mass).orElse(0.0);
  }

  private DecayWidths widths() {
    if (widths == null) {
      widths = new DecayWidths(model);
    }
    return widths;
  }

  private void compute(int id) {
    UfoParticle particle = model.particle(id).orElseThrow();
    DecayTable table;
    try {
      table = widths().of(id);
    } catch (ProcessException refused) {
      warn.accept(
          "%s gets no decay table. %s Give its table in model.param_card, or to the shower."
              .formatted(particle.name(), refused.getMessage()));
      return;
    }
    computed.put(id, table.branchingRatios());
    if (table.modes().isEmpty() && particle.width() > 0) {
      warn.accept(
          "%s has a width but no decay at tree level, so it gets no decay table; give one in model.param_card, or set its width to 0"
              .formatted(particle.name()));
    } else if (Math.abs(table.width() - particle.width()) > TOLERANCE * table.width()) {
      warn.accept(
          String.format(
              Locale.ROOT,
              "the decays of %s add up to %.4g GeV, but its width is %.4g GeV; its decay table has their shares, and --set model.parameters.%s=auto takes their sum as the width",
              particle.name(),
              table.width(),
              particle.width(),
              particle.widthName()));
    }
  }
}
