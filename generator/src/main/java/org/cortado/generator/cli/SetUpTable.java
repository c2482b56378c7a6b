package org.cortado.generator.cli;

import static org.cortado.generator.card.NumberText.text;
import static org.cortado.generator.cli.Formats.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cortado.generator.Version;
import org.cortado.generator.card.Beam;
import org.cortado.generator.card.Matching;
import org.cortado.generator.card.RunCard;
import org.cortado.processes.syntax.ProcessDefinition;
import org.cortado.processes.ufo.UfoModel;

/** The table that opens a run, so that no default goes unseen. */
final class SetUpTable {
  private static final int CUTS_WIDTH = 78;

  private SetUpTable() {}

  static List<String> rows(RunCard card, int threads) {
    List<String> rows = new ArrayList<>();
    rows.add(
        row(
            "Cortado " + Version.current(),
            "preset %s, seed %s, threads %s".formatted(card.preset(), card.seed(), threads)));
    addList(rows, "Process", card.processTexts());
    card.model().ufo().ifPresent(model -> rows.add(row("Model", model(model))));
    rows.add(row(card.model().ufo().isPresent() ? "Orders" : "Electroweak order", order(card)));
    rows.add(
        row(
            "Beams",
            card.beams().stream()
                .map(beam -> beam(beam, card))
                .collect(Collectors.joining(" on "))));
    rows.add(
        row(
            "QCD",
            "PDF %s, %s flavours, alpha_s %s"
                .formatted(
                    card.pdf().orElse("none"),
                    card.flavours(),
                    card.alphaS().isPresent() ? text(card.alphaS().getAsDouble()) : "running")));
    rows.add(
        row(
            "Scales",
            "muR = %s, muF = %s"
                .formatted(card.renormalisationScale().text(), card.factorisationScale().text())));
    addList(rows, card.defaultCuts() ? "Cuts (default)" : "Cuts", packed(card.cuts().lines()));
    card.merging()
        .ifPresent(
            cut -> {
              String measure = cut.measure().name().toLowerCase(Locale.ROOT);
              rows.add(row("Merging", measure + " above " + text(cut.scale()) + " GeV"));
            });
    card.matching().ifPresent(mlm -> rows.add(row("Matching", matching(mlm))));
    card.bias().ifPresent(bias -> rows.add(row("Bias", bias.text())));
    return rows;
  }

  private static String matching(Matching mlm) {
    return mlm.matches()
        ? "MLM above %s GeV, with the shower's jets at %s GeV"
            .formatted(text(mlm.scale()), text(mlm.showerScale()))
        : "none, but MLM's cut at " + text(mlm.scale()) + " GeV";
  }

  /** A UFO model's name and its restriction, which may apply unasked. */
  static String model(UfoModel model) {
    return model.name()
        + model.restriction().map(name -> ", restriction " + name).orElse(", no restriction");
  }

  private static String beam(Beam beam, RunCard card) {
    String name =
        beam.resolved() ? (beam.id() > 0 ? "p" : "p~") : card.model().particles().name(beam.id());
    return name + " of " + text(beam.energy()) + " GeV";
  }

  private static List<String> packed(List<String> cuts) {
    List<String> lines = new ArrayList<>();
    for (String cut : cuts) {
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + cut.length() < CUTS_WIDTH) {
        lines.set(last, lines.get(last) + ";  " + cut);
      } else {
        lines.add(cut);
      }
    }
    return lines.isEmpty() ? List.of("none") : lines;
  }

  private static void addList(List<String> rows, String label, List<String> items) {
    for (int i = 0; i < items.size(); i++) {
      rows.add(row(i == 0 ? label : "", items.get(i)));
    }
  }

  private static String order(RunCard card) {
    long limited = card.processes().stream().filter(ProcessDefinition::hasOrders).count();
    if (limited == card.processes().size()) {
      return "as the process limits it";
    }
    return (card.model().ufo().isPresent() ? "the lowest weighted" : card.ewOrder())
        + (limited > 0 ? ", where a process has no limits" : "");
  }
}
