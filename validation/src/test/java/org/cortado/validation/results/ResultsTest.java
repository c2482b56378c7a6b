package org.cortado.validation.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ResultsTest {
  private static final List<String> NAMES =
      List.of(
          "cross-sections",
          "subprocesses",
          "gluons",
          "helicities",
          "efficiencies",
          "convergence",
          "agreement",
          "tails",
          "weights",
          "pulls");

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("results"))) {
      return files.filter(file -> NAMES.contains(name(file))).toList();
    }
  }

  private static String name(Path file) {
    return file.getFileName().toString().replace(".csv", "");
  }

  @ParameterizedTest
  @MethodSource("files")
  void manualShowsTheStoredResults(Path file) throws IOException {
    String page = Files.readString(Path.of("../docs/validation.md"));
    ResultTable table = ResultTable.parse(Files.readString(file));
    assertThat(page).isEqualTo(Results.withTable(page, name(file), table));
  }

  @Test
  void rowTakesThePlaceOfOneWithItsKey(@TempDir Path root) throws IOException {
    Results results = new Results();
    results.root = root;
    List<String> columns = List.of("a", "b", "c");
    results.put("t", columns, 2, List.of("1", "1", "old"));
    results.put("t", columns, 2, List.of("1", "2", ""));
    results.put("t", columns, 2, List.of("1", "1", "new"));
    assertThat(root.resolve("validation/results/t.csv")).hasContent("a,b,c\n1,1,new\n1,2,\n");
  }
}
