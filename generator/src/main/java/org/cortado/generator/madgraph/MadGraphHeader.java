package org.cortado.generator.madgraph;

import static org.cortado.generator.card.NumberText.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.cortado.generator.card.Beam;
import org.cortado.generator.card.DecayTables;
import org.cortado.generator.card.Matching;
import org.cortado.generator.card.RunCard;
import org.cortado.lhe.LheHeader.MadGraphCards;
import org.cortado.processes.syntax.ProcessDefinition;
import org.cortado.processes.ufo.UfoModel;

/** Describes a run in MadGraph's cards, as far as MadSpin and Pythia's matching read them. */
public final class MadGraphHeader {
  private MadGraphHeader() {}

  /** Takes the strong coupling at the Z mass, and the id of each process. */
  public static MadGraphCards of(
      RunCard card, double alphaS, ToIntFunction<ProcessDefinition> ids, Consumer<String> warn) {
    if (card.model().ufo().isPresent()) {
      UfoModel model = card.model().ufo().get();
      String name =
          model.name()
              + model
                  .restriction()
                  .map(own -> own.equals("default") ? "" : "-" + own)
                  .orElse("-full");
      return new MadGraphCards(
          DecayTables.parameterCard(card, warn), ProcessCard.of(card, name, ids), run(card));
    }
    ParameterCard parameters = new ParameterCard(card.model(), alphaS);
    return new MadGraphCards(
        parameters.toString(), ProcessCard.of(card, parameters.model(), ids), run(card));
  }

  private static String run(RunCard card) {
    List<String> lines = new ArrayList<>();
    lines.add(card.events() + " = nevents");
    for (int number = 1; number <= 2; number++) {
      Beam beam = card.beams().get(number - 1);
      lines.add((beam.resolved() ? Integer.signum(beam.id()) : 0) + " = lpp" + number);
      lines.add(text(beam.energy()) + " = ebeam" + number);
    }
    lines.add(text(card.decayWindow().widthsOrUsual()) + " = bwcutoff");
    if (!card.polarisationFrame().particles().isEmpty()) {
      lines.add(card.polarisationFrame().particles() + " = me_frame");
    }
    lines.add("3.0 = lhe_version");
    card.matching()
        .filter(Matching::matches)
        .ifPresent(
            matching -> {
              lines.add("1 = ickkw");
              lines.add(text(matching.scale()) + " = xqcut");
              lines.add(card.flavours() + " = maxjetflavor");
              lines.add(text(matching.alphaSFactor()) + " = alpsfact");
            });
    return String.join("\n", lines);
  }
}
