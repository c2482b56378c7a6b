package org.cortado.generator.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cortado.generator.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write a run card that explains every key.")
final class InitCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The card to write (default: card.yaml); - is stdout.")
  private @Nullable Path named;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The same as FILE.")
  private @Nullable Path output;

  @Mixin private CardOptions options = new CardOptions();

  @Option(names = "--force", description = "Overwrite an existing file.")
  private boolean force;

  InitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (named != null && output != null) {
      throw new BadInputException("both " + named + " and -o " + output + " are given; keep one");
    }
    Path file = named != null ? named : output != null ? output : Path.of("card.yaml");
    String card = options.over(null).template();
    if (Destinations.isStdout(file)) {
      terminal.print(card);
    } else {
      Destinations.requireWritable(file, force);
      Files.writeString(file, card);
      terminal.err().println("Wrote " + file + ". Edit it, then run: cortado generate " + file);
    }
    return 0;
  }
}
