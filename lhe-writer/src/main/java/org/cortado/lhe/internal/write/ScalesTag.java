package org.cortado.lhe.internal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheParticle;
import org.cortado.lhe.internal.text.TextBuffer;

/** The line of an event's clustering scales, in the form that MadGraph writes and Pythia reads. */
public final class ScalesTag {
  public static final String OPENING = "<scales";

  /** The name of an attribute, which the particle's row follows. */
  public static final String NAME = "pt_clust_";

  public static final String CLOSING = "></scales>";

  private static final byte[] OPENING_BYTES = OPENING.getBytes(US_ASCII);
  private static final byte[] NAME_BYTES = (" " + NAME).getBytes(US_ASCII);
  private static final byte[] CLOSING_BYTES = (CLOSING + "\n").getBytes(US_ASCII);

  private ScalesTag() {}

  /** Appends the line, if the event has such scales. */
  static void append(LheEvent event, TextBuffer text) {
    List<Double> scales = event.clusteringScales();
    if (scales.isEmpty()) {
      return;
    }
    text.append(OPENING_BYTES);
    int next = 0;
    for (int row = 1; row <= event.particles().size(); row++) {
      if (event.particles().get(row - 1).status() == LheParticle.OUTGOING) {
        text.append(NAME_BYTES).integer(row).append('=');
        text.append('"').real(scales.get(next++)).append('"');
      }
    }
    text.append(CLOSING_BYTES);
  }
}
