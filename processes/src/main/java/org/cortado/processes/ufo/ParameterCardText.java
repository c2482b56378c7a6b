package org.cortado.processes.ufo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cortado.processes.ufo.slha.SlhaDecay;
import org.cortado.processes.ufo.slha.SlhaPlace;

/** Writes a point as an SLHA card, which reads back as the same point. */
final class ParameterCardText {
  private final Map<String, Map<List<Integer>, String>> blocks = new LinkedHashMap<>();
  private final StringBuilder text = new StringBuilder();

  private ParameterCardText() {}

  static String of(UfoModel model, Set<String> auto) {
    ParameterCardText card = new ParameterCardText();
    for (UfoParameter parameter : model.parameters()) {
      if (!parameter.block().isEmpty()) {
        String value =
            auto.contains(parameter.name()) ? "Auto" : Double.toString(parameter.value().real());
        card.put(parameter.block(), parameter.indices(), value, parameter.name());
      }
    }
    List<UfoParticle> species =
        model.particles().stream()
            .filter(p -> (p.pdg() > 0 || p.selfConjugate()) && Double.isFinite(p.width()))
            .toList();
    for (UfoParticle particle : species) {
      List<Integer> code = List.of(particle.pdg());
      String width = particle.autoWidth() ? "Auto" : Double.toString(particle.width());
      card.put(SlhaPlace.MASS, code, Double.toString(particle.signedMass()), particle.name());
      card.put(SlhaPlace.DECAY, code, width, particle.name());
    }
    card.writeBlocks();
    card.writeDecays(model.decayTables());
    species.stream().filter(p -> !isStandard(p.pdg())).forEach(card::writeQuantumNumbers);
    return card.text.toString();
  }

  private void put(String block, List<Integer> indices, String value, String comment) {
    blocks
        .computeIfAbsent(block, name -> new LinkedHashMap<>())
        .putIfAbsent(indices, value + " # " + comment + "\n");
  }

  private void writeBlocks() {
    blocks.forEach(
        (block, entries) -> {
          if (!block.equals(SlhaPlace.DECAY)) {
            text.append("BLOCK ").append(block).append('\n');
            entries.forEach((indices, rest) -> indices("  ", indices).append(rest));
          }
        });
  }

  private void writeDecays(Map<Integer, List<SlhaDecay>> tables) {
    blocks
        .getOrDefault(SlhaPlace.DECAY, Map.of())
        .forEach(
            (code, rest) -> {
              indices("DECAY ", code).append(rest);
              for (SlhaDecay decay : tables.getOrDefault(code.get(0), List.of())) {
                text.append("  ").append(decay.branchingRatio());
                text.append(' ').append(decay.products().size());
                decay.products().forEach(pdg -> text.append(' ').append(pdg));
                text.append('\n');
              }
            });
  }

  private StringBuilder indices(String start, List<Integer> indices) {
    text.append(start);
    indices.forEach(index -> text.append(index).append(' '));
    return text;
  }

  /** Pythia takes the particle's names from the comment on the block's first line. */
  private void writeQuantumNumbers(UfoParticle particle) {
    text.append("BLOCK QNUMBERS ").append(particle.pdg()).append(" # ").append(particle.name());
    text.append(particle.selfConjugate() ? "" : " " + particle.antiname());
    text.append("\n  1 ").append(Math.round(3 * particle.charge())).append(" # 3 times the charge");
    text.append("\n  2 ").append(particle.spin()).append(" # 2s + 1");
    text.append("\n  3 ").append(particle.colour()).append(" # colour");
    text.append("\n  4 ").append(particle.selfConjugate() ? 0 : 1);
    text.append(" # 1 if there is a distinct antiparticle\n");
  }

  private static boolean isStandard(int pdg) {
    return (pdg >= 1 && pdg <= 6) || (pdg >= 11 && pdg <= 16) || (pdg >= 21 && pdg <= 25);
  }
}
