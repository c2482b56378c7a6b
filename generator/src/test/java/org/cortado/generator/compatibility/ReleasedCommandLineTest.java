package org.cortado.generator.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.cortado.generator.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The commands, options, card keys and summary fields of the latest release must all still exist.
 * New ones are free to come. If this fails, users' scripts and cards fail too: bring the old name
 * back, and leave the record as it is.
 */
class ReleasedCommandLineTest {
  private static final Path RELEASE = Path.of("..", "validation", "release", "latest");

  @Test
  void commandsAndOptionsRemain() throws IOException {
    assertNoneLost(missing("command ", CommandLineSurface.commands()));
  }

  @Test
  void cardKeysRemain() throws IOException {
    assertNoneLost(missing("key ", CommandLineSurface.cardKeys()));
  }

  /** Each word goes through the card reader, since a key's description may outlive the word. */
  @Test
  void cardKeysTakeTheirWords() throws IOException {
    List<String> refused = new ArrayList<>();
    for (String line : released(CommandLineSurface.SETTING)) {
      Invocation run =
          CommandLineSurface.readCardWith(line.substring(CommandLineSurface.SETTING.length()));
      if (run.status() != 0) {
        refused.add(line + " (" + run.err().strip() + ")");
      }
    }
    assertNoneLost(refused);
  }

  @Test
  void summaryFieldsRemain(@TempDir Path folder) throws IOException {
    assertNoneLost(missing("json ", CommandLineSurface.summaryFields(folder)));
  }

  /** A line that no test reads would be a promise that nothing holds. */
  @Test
  void everyLineOfTheRecordIsHeld() throws IOException {
    assertThat(released("")).allMatch(line -> line.matches("(#|command|key|setting|json) .*"));
  }

  private static List<String> missing(String kind, Collection<String> present) throws IOException {
    return released(kind).stream().filter(line -> !present.contains(line)).toList();
  }

  private static List<String> released(String kind) throws IOException {
    Path record = RELEASE.resolve("command-line.txt");
    List<String> lines =
        Files.readAllLines(record).stream().filter(line -> line.startsWith(kind)).toList();
    assertThat(lines).as("the lines of %s that start with '%s'", record, kind).isNotEmpty();
    return lines;
  }

  private static void assertNoneLost(List<String> lost) throws IOException {
    String release = Files.readString(RELEASE.resolve("name.txt")).strip();
    assertThat(lost)
        .withFailMessage(
            "Release %s promised this, and it no longer holds:%n  %s",
            release, String.join("\n  ", lost))
        .isEmpty();
  }
}
