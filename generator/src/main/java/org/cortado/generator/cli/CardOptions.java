package org.cortado.generator.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.CardBuilder;
import org.cortado.generator.madgraph.MadGraphImport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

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
      converter = KeyValue.class,
      description = "Any key of the card, dotted, with its value in YAML: model.mass.t=173.")
  private List<String> assignments = new ArrayList<>();

  /** The card file, if any, with these options on top. */
  CardBuilder over(@Nullable Path file) {
    return over(Stream.ofNullable(file).toList(), remark -> {});
  }

  /**
   * A run card or MadGraph's cards, with these options on top; {@code remarks} hears what an import
   * leaves out.
   */
  CardBuilder over(List<Path> files, Consumer<String> remarks) {
    files.forEach(this::checkName);
    CardBuilder builder;
    if (MadGraphImport.suits(files)) {
      CardBuilder own = new CardBuilder();
      assignments.forEach(own::set);
      own.option("--process", "process", processes);
      MadGraphImport imported = MadGraphImport.read(files, own.givenKeys());
      imported.remarks().forEach(remarks);
      builder = imported.card();
    } else {
      builder = new CardBuilder();
      files.forEach(builder::file);
    }
    assignments.forEach(builder::set);
    return builder.option("--process", "process", processes);
  }

  private void checkName(Path file) {
    if (file.toString().contains(">")) {
      throw new BadInputException(
          "'" + file + "' stands where a run card belongs; put -p before a process");
    }
    boolean bareWord = file.toString().matches("[^./]+") && !Files.exists(file);
    if (bareWord && !(processes.isEmpty() && assignments.isEmpty())) {
      throw new BadInputException(
          "there is no run card '"
              + file
              + "'; put quotes round a process or value that holds spaces");
    }
  }

  /** Refuses {@code --set energy 13000} before the stray value is blamed. */
  static final class KeyValue implements ITypeConverter<String> {
    @Override
    public String convert(String typed) {
      if (!typed.contains("=")) {
        throw new TypeConversionException(
            "'" + typed + "' has no =; write it as in --set energy=13000");
      }
      return typed;
    }
  }
}
