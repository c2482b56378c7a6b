package org.cortado.generator.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Turn MadGraph's cards into one run card.")
final class ImportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "A process card with its run, parameter, customising and MadSpin cards, or a script.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "CARD",
      description = "The card to write (default: card.yaml); - is stdout.")
  private Path output = Path.of("card.yaml");

  @Mixin private CardOptions options = new CardOptions();

  @Option(names = "--force", description = "Overwrite an existing file.")
  private boolean force;

  ImportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<String> remarks = new ArrayList<>();
    RunCard card =
        options
            .over(files, remarks::add)
            .build(warning -> terminal.err().println("warning: " + warning));
    String names =
        files.stream()
            .map(file -> String.valueOf(file.getFileName()))
            .collect(Collectors.joining(", "));
    String text =
        Stream.concat(Stream.of("Imported from " + names), remarks.stream())
                .map(remark -> "# " + remark.replaceAll("\\R|\\p{Cntrl}", " ") + "\n")
                .collect(Collectors.joining())
            + card.toYaml();
    if (Destinations.isStdout(output)) {
      terminal.print(text);
      return 0;
    }
    for (Path file : files) {
      if (Destinations.same(file, output)) {
        throw new BadInputException(
            "-o " + output + " is one of the files to import; choose another name");
      }
    }
    Destinations.requireWritable(output, force);
    Files.writeString(output, text);
    remarks.forEach(terminal.err()::println);
    terminal.err().println("Wrote " + output + ". Run it with: cortado generate " + output);
    return 0;
  }
}
