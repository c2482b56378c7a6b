package org.cortado.generator.store;

import java.nio.file.Path;

/** The endings of event files, and the names that are derived from theirs. */
public final class EventFileNames {
  private static final String ENDING = "\\.lhe(\\.gz|\\.xz)?\\z";

  private EventFileNames() {}

  public static boolean isEventFile(Path file) {
    return file.toString().matches("(?s).*" + ENDING);
  }

  /** {@code z.cmnd} for {@code z.lhe.gz} and ".cmnd". */
  public static Path withEnding(Path events, String ending) {
    return events.resolveSibling(stem(events) + ending);
  }

  /** {@code z_2j.lhe.gz} for {@code z.lhe.gz} and "_2j". */
  public static Path withSuffix(Path events, String suffix) {
    String ending = String.valueOf(events.getFileName()).substring(stem(events).length());
    return withEnding(events, suffix + ending);
  }

  private static String stem(Path events) {
    return String.valueOf(events.getFileName()).replaceFirst(ENDING, "");
  }
}
