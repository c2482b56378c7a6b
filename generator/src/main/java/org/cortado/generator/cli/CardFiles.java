package org.cortado.generator.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The files that a run's card is read from. */
final class CardFiles {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "CARD",
      description = "A run card in YAML, or one of MadGraph's cards.")
  private @Nullable Path first;

  @Parameters(index = "1..*", paramLabel = "MORE", description = "The rest of MadGraph's cards.")
  private List<Path> more = new ArrayList<>();

  List<Path> all() {
    return Stream.concat(Stream.ofNullable(first), more.stream()).toList();
  }

  /** The file that outputs are named after. */
  Optional<Path> first() {
    return Optional.ofNullable(first);
  }
}
