package org.cortado.lhe.internal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import java.util.Set;

/** The text of an event after its rows, cut at the variation weights. Immutable. */
public final class WeightTags {
  private final byte[][] before;
  private final byte[] ending;

  public WeightTags(List<String> ids) {
    if (!canHold(ids)) {
      throw new IllegalArgumentException("weight ids must be distinct words, but are " + ids);
    }
    before = new byte[ids.size()][];
    for (int i = 0; i < ids.size(); i++) {
      // ThePEG needs the spaces round the number.
      before[i] =
          ((i == 0 ? "<rwgt>" : " </wgt>") + "\n<wgt id=\"" + ids.get(i) + "\"> ")
              .getBytes(US_ASCII);
    }
    ending = ((ids.isEmpty() ? "" : " </wgt>\n</rwgt>\n") + "</event>\n").getBytes(US_ASCII);
  }

  /** Whether the ids are distinct words. */
  public static boolean canHold(List<String> ids) {
    return Set.copyOf(ids).size() == ids.size()
        && ids.stream().allMatch(id -> id.matches("[\\w.+=-]+"));
  }

  /** The number of variation weights. */
  public int count() {
    return before.length;
  }

  /** The text between a weight and what precedes it. The caller must not change it. */
  public byte[] before(int weight) {
    return before[weight];
  }

  /** The text after the last weight or row, up to the next event. The caller must not change it. */
  public byte[] ending() {
    return ending;
  }
}
