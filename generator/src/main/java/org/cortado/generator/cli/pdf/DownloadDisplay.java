package org.cortado.generator.cli.pdf;

import java.io.PrintWriter;
import java.util.Locale;
import org.cortado.pdf.PdfStore;

/**
 * Shows a download's progress: one line that is redrawn on a screen, or a line for every 10% in a
 * log.
 */
final class DownloadDisplay implements PdfStore.Progress, AutoCloseable {
  /** Stands in for the total when choosing how often to report a download of unknown size. */
  private static final long TYPICAL_BYTES = 50_000_000;

  private final PrintWriter err;
  private final boolean onScreen;
  private long shownStep = -1;

  DownloadDisplay(PrintWriter err, boolean onScreen) {
    this.err = err;
    this.onScreen = onScreen;
  }

  @Override
  public void update(long bytes, long total) {
    long step = bytes * (onScreen ? 100 : 10) / (total > 0 ? total : TYPICAL_BYTES);
    if (step == shownStep) {
      return;
    }
    shownStep = step;
    String text =
        total > 0
            ? String.format(
                Locale.ROOT, "Fetching: %d%% of %.1f MB", 100 * bytes / total, total / 1e6)
            : String.format(Locale.ROOT, "Fetching: %.1f MB", bytes / 1e6);
    err.print(onScreen ? "\r" + text : text + System.lineSeparator());
    err.flush();
  }

  @Override
  public void close() {
    if (onScreen && shownStep >= 0) {
      err.println();
    }
  }
}
