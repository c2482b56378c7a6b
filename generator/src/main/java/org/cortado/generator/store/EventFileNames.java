package org.cortado.generator.store;

import java.nio.file.Path;

/** Recognises the names of event files, and derives the names of related files from them. */
public final class EventFileNames {
  private static final String ENDING = "\\.lhe(\\.gz|\\.xz)?\\z";

  private EventFileNames() {}

  public static boolean isEventFile(Path file) {
    return file.toString().matches("(?s).*" + ENDING);
  }

  /** Replaces the ending of an event file: {@code z.lhe.gz} and ".cmnd" give {@code z.cmnd}. */
  public static Path withEnding(Path events, String ending) {
    return events.resolveSibling(stem(events) + ending);
  }

  /**
   * Inserts a suffix before the ending of an event file: {@code z.lhe.gz} and "_2j" give {@code
   * z_2j.lhe.gz}.
   */
  public static Path withSuffix(Path events, String suffix) {
    String ending = String.valueOf(events.getFileName()).substring(stem(events).length());
    return withEnding(events, suffix + ending);
  }

  private static String stem(Path events) {
    return String.valueOf(events.getFileName()).replaceFirst(ENDING, "");
  }
}
