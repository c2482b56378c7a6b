package org.cortado.lhe.internal.merge;

import java.nio.file.Path;
import java.util.List;
import org.cortado.lhe.LheException;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.LheInit;
import org.cortado.lhe.internal.read.CardKeys;

/**
 * A file to be merged, as its opening describes it.
 *
 * @param openingLength the number of characters up to the end of {@code </init>}
 */
public record MergedRun(Path path, LheHeader header, LheInit init, int openingLength) {
  /** The card's key for its processes' own ids. Older files of the same card lack it. */
  static final String PROCESS_IDS = "process_ids";

  /** Refuses a file that does not tell how it was made, or whose weights cannot be rescaled. */
  public MergedRun {
    if (header.card().isBlank() || header.seeds().isEmpty()) {
      throw new LheException(
          path
              + " has no Cortado run card and seed, so its set-up cannot be compared; merge takes files from generate or merge");
    }
    if (Math.abs(init.strategy()) != 4
        || (init.processes().size() != 1 && !hasProcessIds(header))
        || (init.crossSection() <= 0 && init.strategy() > 0)) {
      throw new LheException(
          path
              + " was edited: merge needs IDWTUP 4 or -4, a cross section, and no processes but those of the card");
    }
  }

  /** The number of events that the card states, or 1 if it states none. */
  public long statedEvents() {
    String stated = new CardKeys(header.card()).value("events");
    return stated.matches("[1-9]\\d{0,14}") ? Long.parseLong(stated) : 1;
  }

  /**
   * Whether this is an interference. Its cross section may be near 0, so its weights were not
   * scaled to it, and must not be.
   */
  public boolean isInterference() {
    return init.strategy() < 0
        && (init.crossSection() <= 0
            || new CardKeys(header.card())
                .lines("process").stream().anyMatch(line -> line.contains("^2")));
  }

  boolean hasProcessIds() {
    return hasProcessIds(header);
  }

  private static boolean hasProcessIds(LheHeader header) {
    return new CardKeys(header.card()).keys().contains(PROCESS_IDS);
  }

  List<Integer> processIds() {
    return init.processes().stream().map(LheInit.ProcessInfo::id).toList();
  }
}
