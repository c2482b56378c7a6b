package org.cortado.generator.card;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.cortado.generator.BadInputException;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.model.Widths;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.syntax.ProcessDefinition;
import org.cortado.processes.syntax.ProcessParser;

/** Reads the list of processes, and refuses repeats and decays that the model does not allow. */
final class ProcessListReader {
  private final ProcessParser parser;
  private final ModelParameters model;
  private final Consumer<String> warn;

  ProcessListReader(ProcessParser parser, ModelParameters model, Consumer<String> warn) {
    this.parser = parser;
    this.model = model;
    this.warn = warn;
  }

  List<ProcessDefinition> read(Setting setting) {
    List<ProcessDefinition> processes = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    for (Setting item : setting.items()) {
      for (ProcessDefinition process : item.parse(parser::parse)) {
        if (!seen.add(identity(process))) {
          throw item.error("'" + process.text() + "' is listed twice and would count twice");
        }
        processes.add(item.blame(() -> checked(process)));
      }
    }
    return processes;
  }

  /**
   * A key that is equal for two processes which differ only in the order of their outgoing
   * particles.
   */
  private static List<Object> identity(ProcessDefinition process) {
    return List.of(
        process.incoming(),
        sorted(process.outgoing()),
        process.rules(),
        process.orders(),
        process.chainOrders());
  }

  private static List<String> sorted(List<ParticleSlot> slots) {
    return slots.stream()
        .map(
            slot ->
                slot.ids()
                    + " "
                    + slot.polarisation()
                    + slot.orders().text()
                    + " "
                    + sorted(slot.products()))
        .sorted()
        .toList();
  }

  private ProcessDefinition checked(ProcessDefinition process) {
    process.outgoing().forEach(this::checkDecay);
    process.incoming().forEach(this::checkLeftHanded);
    process.outgoing().forEach(this::checkLeftHanded);
    return process;
  }

  /** Papers write L for a longitudinal boson, and MadGraph's syntax does not. */
  private void checkLeftHanded(ParticleSlot slot) {
    if (slot.name().endsWith("{L}")
        && slot.ids().stream().anyMatch(model.particles()::isMassiveBoson)) {
      warn.accept(
          slot.name()
              + " is left-handed, as in MadGraph; write {0} for a longitudinal boson, or {-} to keep this without a warning");
    }
    slot.products().forEach(this::checkLeftHanded);
  }

  private void checkDecay(ParticleSlot slot) {
    if (slot.products().isEmpty()) {
      return;
    }
    slot.ids().forEach(id -> checkDecay(slot, Math.abs(id)));
    slot.products().forEach(this::checkDecay);
  }

  private void checkDecay(ParticleSlot slot, int id) {
    if (model.ufo().isEmpty() && !Widths.UNSTABLE.contains(id)) {
      throw new BadInputException(
          "only t, w, z and h decay here; leave " + slot.name() + " to the parton shower");
    }
    if (model.width(id) == 0) {
      throw new BadInputException(
          "%s decays but has width 0; set model.width.%s to a number or auto"
              .formatted(slot.name(), ModelReader.stem(id, model.particles())));
    }
    if (leastMass(slot) >= model.mass(id)) {
      throw new BadInputException(
          "%s is too light for its decay; let the heavy products decay too, as in h > w+ w-, w+ >"
                  .formatted(slot.name())
              + " e+ ve");
    }
    if (id == Pdg.HIGGS && model.ufo().isEmpty()) {
      checkHiggs(slot.products());
    }
  }

  private void checkHiggs(List<ParticleSlot> products) {
    if (products.size() == 2
        && products.get(0).ids().stream().allMatch(id -> model.yukawa(id) == 0)) {
      throw new BadInputException(
          "h does not couple to massless particles at tree level; give a fermion its coupling with"
              + " model.yukawa or model.mass, or for b set flavours to 4");
    }
    if (model.yukawa(5) == 0 && model.width(Pdg.HIGGS) < 2e-5 * model.mass(Pdg.HIGGS)) {
      warn.accept(
          "with a massless b the Higgs width lacks h > b b~, so its other branching ratios are too"
              + " large; set flavours to 4, or give model.yukawa.b or model.width.h");
    }
  }

  /** The least total mass of the undecayed particles in the slot. */
  private double leastMass(ParticleSlot slot) {
    return slot.products().isEmpty()
        ? slot.ids().stream().mapToDouble(model::mass).min().orElse(0)
        : slot.products().stream().mapToDouble(this::leastMass).sum();
  }
}
