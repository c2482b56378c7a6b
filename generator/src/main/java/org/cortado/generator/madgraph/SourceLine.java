package org.cortado.generator.madgraph;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.cortado.generator.BadInputException;
import org.cortado.processes.ProcessException;

/**
 * One line or command of a MadGraph file, without its comment.
 *
 * @param where the file and the number of the line
 */
record SourceLine(String where, String text) {
  /** The words in lower case. */
  List<String> words() {
    return List.of(text.toLowerCase(Locale.ROOT).split("\\s+", -1));
  }

  boolean startsWith(String... commands) {
    return List.of(commands).contains(words().get(0));
  }

  BadInputException error(String mend) {
    return new BadInputException(where + ": '" + text + "': " + mend);
  }

  /** Runs something whose complaints are this line's. */
  <T> T blame(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException | ProcessException e) {
      throw new BadInputException(where + ": " + e.getMessage());
    }
  }
}
