package org.cortado.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  static List<Path> cards() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("..", "examples"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cards")
  void everyCardGivesItsEvents(Path card, @TempDir Path directory) throws IOException {
    Path file = directory.resolve("events.lhe");
    Invocation.of("generate", card, "-n", 5, "-o", file).succeeded();
    assertThat(Files.readAllLines(file)).filteredOn(line -> line.startsWith("<event")).hasSize(5);
  }
}
