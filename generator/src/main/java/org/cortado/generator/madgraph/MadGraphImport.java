package org.cortado.generator.madgraph;

import static org.cortado.generator.card.NumberText.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.CardBuilder;
import org.cortado.generator.card.ProcessIds;
import org.cortado.generator.madgraph.MadGraphFile.CardKind;

/**
 * A run card that was made from MadGraph's cards. Every setting of theirs is carried over, listed
 * in the remarks, or refused by name.
 *
 * @param card the keys, on top of which more may be set
 * @param remarks what was not carried over, and why
 */
public record MadGraphImport(CardBuilder card, List<String> remarks) {
  /** Whether these files are MadGraph's, and not one run card of Cortado's. */
  public static boolean suits(List<Path> files) {
    return files.size() > 1
        || (files.size() == 1
            && Files.isRegularFile(files.get(0))
            && MadGraphFile.isMadGraphs(files.get(0)));
  }

  /** Imports the files; {@code overridden} has the keys that the user sets on top. */
  public static MadGraphImport read(List<Path> files, Set<String> overridden) {
    return of(files.stream().map(MadGraphFile::read).toList(), overridden);
  }

  static MadGraphImport of(List<MadGraphFile> files, Set<String> overridden) {
    if (overridden.contains("process")) {
      throw new BadInputException(
          "process: MadGraph's cuts and defaults are imported for the card's own processes, so these cannot be replaced; edit the 'generate' line");
    }
    Map<CardKind, List<MadGraphFile>> byKind = sort(files);
    Function<CardKind, List<MadGraphFile>> ofKind = kind -> byKind.getOrDefault(kind, List.of());
    Remarks remarks = new Remarks();
    files.stream()
        .filter(file -> file.lines().isEmpty())
        .forEach(file -> remarks.add("Empty, so it changes nothing", file.name()));
    Script script = Script.read(ofKind.apply(CardKind.PROCESS).get(0).commands(), remarks);
    Path folder =
        Path.of(ofKind.apply(CardKind.PROCESS).get(0).name()).toAbsolutePath().resolveSibling(".");
    ImportedModel parameters = ImportedModel.of(script.model(), folder, overridden, remarks);
    ProcessLines lines = new ProcessLines(script.definitions(), parameters);
    RunSettings run = new RunSettings();
    CutDefaults cuts = new CutDefaults();
    ofKind.apply(CardKind.PARAMETERS).forEach(parameters::readCard);
    ofKind.apply(CardKind.RUN).forEach(file -> run.readCard(file.lines(), remarks));
    SetCommand set = new SetCommand(run, parameters, cuts);
    script.settings().forEach(set::apply);
    ofKind.apply(CardKind.CUSTOMISING).forEach(file -> file.commands().forEach(set::apply));

    ProcessDefaults defaults =
        byKind.containsKey(CardKind.RUN)
            ? ProcessDefaults.OF_A_RUN_CARD
            : ProcessDefaults.of(lines.processes());
    Unsupported.refuse(run);
    BeamSettings beams =
        BeamSettings.read(run, lines, parameters, byKind.containsKey(CardKind.RUN));
    int flavours = flavours(run, defaults);
    CardText card = new CardText(parameters.particles());
    card.put("flavours", String.valueOf(flavours));
    lines.writeTo(card, beams.kinds().stream().map(kind -> kind < 0).toList());
    card.put(
        ProcessIds.KEY,
        lines.processes().stream()
            .map(process -> script.processId(lines.origin(process)))
            .toList()
            .toString());
    parameters.writeTo(card, beams.hasPdf());
    beams.writeTo(card, overridden.contains("pdf"));
    new ScaleSettings(run, beams, lines.processes())
        .writeTo(card, parameters.alphaS(), overridden, defaults);
    new MatchingSettings(run, defaults, cuts, remarks)
        .writeTo(card, overridden.contains("merging.scale"));
    new CutTranslation(run, cuts, lines.processes(), parameters, flavours, beams.atRest())
        .writeTo(card);
    writeSample(run, card, beams.hasPdf() && defaults.variations(), beams.hasPdf(), remarks);
    BiasSettings.writeTo(card, run, flavours, overridden.contains("bias"));
    MatrixElementFrame.writeTo(card, run, lines.processes());
    run.accountForTheRest(remarks, overridden);
    MadSpinCard.read(ofKind.apply(CardKind.MADSPIN).stream().findFirst(), script.madSpin(), remarks)
        .ifPresent(
            madSpin ->
                new MadSpinChains(madSpin, script, lines, card)
                    .writeTo(standard(parameters, script), remarks));
    return new MadGraphImport(card.builder(), remarks.lines());
  }

  private static SmParameters standard(ImportedModel model, Script script) {
    if (model instanceof SmParameters parameters) {
      return parameters;
    }
    throw script
        .model()
        .orElseThrow()
        .error(
            "MadSpin's decays can be imported only with the model sm; write them in the process");
  }

  private static Map<CardKind, List<MadGraphFile>> sort(List<MadGraphFile> files) {
    Map<CardKind, List<MadGraphFile>> byKind =
        files.stream()
            .collect(
                Collectors.groupingBy(
                    MadGraphFile::kind, () -> new EnumMap<>(CardKind.class), Collectors.toList()));
    byKind.forEach(
        (kind, same) -> {
          if (same.size() > 1 && kind != CardKind.CUSTOMISING) {
            throw new BadInputException(
                "%s and %s are both a %s; give one"
                    .formatted(same.get(0).name(), same.get(1).name(), kind.title));
          }
        });
    if (!byKind.containsKey(CardKind.PROCESS)) {
      throw new BadInputException(
          "none of MadGraph's cards has a 'generate' line; give the process card too");
    }
    return byKind;
  }

  private static int flavours(RunSettings run, ProcessDefaults defaults) {
    double flavours = run.number("maxjetflavor", defaults.flavours());
    if (flavours != Math.rint(flavours) || flavours < 0 || flavours > 5) {
      throw run.error("maxjetflavor", "choose a number of flavours from 0 to 5");
    }
    return (int) flavours;
  }

  private static void writeSample(
      RunSettings run, CardText card, boolean variesByDefault, boolean hasPdf, Remarks remarks) {
    card.put("decay_window", text(run.number("bwcutoff", 15)));
    // MadGraph has no limit on a decay's mass but its window.
    card.put("decay_limit", "1e6");
    Map.of("nevents", "events", "iseed", "seed").entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            names -> {
              if (run.isPlaceholder(names.getKey())) {
                remarks.add("Left at the default, since it is a placeholder", names.getKey());
              } else if (run.number(names.getKey(), 0) != 0) {
                card.put(names.getValue(), text(run.number(names.getKey(), 0)));
              }
            });
    boolean program = !run.word("systematics_program", "systematics").equals("none");
    boolean varies = run.flag("use_syst", variesByDefault) && program;
    card.put("variations.scale", String.valueOf(varies));
    card.put("variations.pdf", String.valueOf(varies && hasPdf));
  }
}
