package org.cortado.generator.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.CardBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change a run card. */
final class CardOptions {
  @Option(
      names = {"-p", "--process"},
      paramLabel = "PROCESS",
      description = "What scatters, in quotes: \"p p > e+ ve 2j\". Repeat it to add processes.")
  private List<String> processes = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Any key of the card, dotted, with its value in YAML: model.mass.t=173.")
  private List<String> assignments = new ArrayList<>();

  /** The card file, if any, with these options on top. */
  CardBuilder over(@Nullable Path file) {
    CardBuilder builder = new CardBuilder();
    if (file != null && file.toString().contains(">")) {
      throw new BadInputException(
          "'" + file + "' stands where a run card belongs; put -p before a process");
    }
    Optional.ofNullable(file).ifPresent(builder::file);
    assignments.forEach(builder::set);
    return builder.option("--process", "process", processes);
  }
}
