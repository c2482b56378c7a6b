package org.cortado.lhe.internal.merge;

import java.nio.file.Path;
import org.cortado.lhe.LheException;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.LheInit;

/** A file to be merged, as its opening describes it. */
public record MergedRun(Path path, LheHeader header, LheInit init) {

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
}
