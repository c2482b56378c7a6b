package org.cortado.lhe.internal.merge;

import java.nio.file.Path;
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

  /** Refuses a file that does not tell how it was made, or whose weights cannot be rescaled. */
  public MergedRun {
    if (header.card().isBlank() || header.seeds().isEmpty()) {
      throw new LheException(
          path
              + " has no Cortado run card and seed, so its set-up cannot be compared; merge takes files from generate or merge");
    }
    if (Math.abs(init.strategy()) != 4
        || init.processes().size() != 1
        || init.crossSection() <= 0) {
      throw new LheException(
          path
              + " was edited: merge needs IDWTUP 4 or -4, and one process with a positive cross section");
    }
  }

  /** The number of events that the card states, or 1 if it states none. */
  public long statedEvents() {
    String stated = new CardKeys(header.card()).value("events");
    return stated.matches("[1-9]\\d{0,14}") ? Long.parseLong(stated) : 1;
  }
}
