package org.cortado.processes.current;

import java.util.List;

/**
 * The limits of one part of a process, its production or a decay, on the digits of an order code.
 *
 * @param counted the bits of the digits that this part's vertices add to
 * @param own the bits of the digits that count for one part at a time
 * @param ofPart the ranges that hold once this part is complete
 * @param ofWhole those that hold once the diagram is
 */
public record OrderBounds(int counted, int own, List<DigitRange> ofPart, List<DigitRange> ofWhole) {
  /** The values that a digit may have. The ends are shifted to the place of its bits. */
  public record DigitRange(int bits, int low, int high) {}

  public OrderBounds {
    ofPart = List.copyOf(ofPart);
    ofWhole = List.copyOf(ofWhole);
  }

  /** The code after one more vertex of this part, or {@link OrderSelection#EXCLUDED}. */
  public int sum(int inputs, int vertex) {
    int code = inputs + (vertex & counted);
    return exceeds(ofPart, code) || exceeds(ofWhole, code) ? OrderSelection.EXCLUDED : code;
  }

  /** Whether this part may end with this code. */
  public boolean completes(int code) {
    return within(ofPart, code);
  }

  boolean completesDiagram(int code) {
    return within(ofPart, code) && within(ofWhole, code);
  }

  private static boolean exceeds(List<DigitRange> ranges, int code) {
    for (DigitRange range : ranges) {
      if ((code & range.bits) > range.high) {
        return true;
      }
    }
    return false;
  }

  private static boolean within(List<DigitRange> ranges, int code) {
    return !exceeds(ranges, code)
        && ranges.stream().allMatch(range -> (code & range.bits) >= range.low);
  }
}
