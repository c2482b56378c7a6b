package org.cortado.lhe.internal.merge;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.cortado.lhe.internal.text.CanonicalNumbers;
import org.cortado.lhe.internal.text.TextBuffer;

/**
 * Parses or prints weights, and remembers the latest with their text. Unweighted events share one
 * weight, and variations often repeat one another. An instance serves only one of the two jobs, on
 * one thread.
 */
final class RecentWeights {
  /** With 64 slots, the few weights that repeat seldom displace each other. */
  private static final int SLOT_BITS = 6;

  /** 2^64 over the golden ratio, the multiplier of Fibonacci hashing. */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private static final int REMEMBERED_BYTES = 2 * Long.BYTES;
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** A weight, and sixteen bytes that start with its text. The length is 0 while it is empty. */
  private static final class Slot {
    double value;
    long first;
    long second;
    int length;

    void remember(double weight, byte[] text, int from, int to) {
      // The byte after the text must be remembered too, since it shows where the number ends.
      if (to - from < REMEMBERED_BYTES && from + REMEMBERED_BYTES <= text.length) {
        value = weight;
        first = word(text, from);
        second = word(text, from + Long.BYTES);
        length = to - from;
      }
    }
  }

  private final Slot[] slots = new Slot[1 << SLOT_BITS];
  private double value;

  RecentWeights() {
    Arrays.setAll(slots, i -> new Slot());
  }

  /** Does as {@link CanonicalNumbers#endOfReal}, and leaves the number in {@link #value}. */
  int parse(byte[] text, int from) {
    long first = word(text, from);
    long second = word(text, from + Long.BYTES);
    Slot slot = slot(first + second);
    if (slot.first == first && slot.second == second && slot.length > 0) {
      value = slot.value;
      return from + slot.length;
    }
    int to = CanonicalNumbers.endOfReal(text, from);
    if (to != CanonicalNumbers.NONE) {
      value = CanonicalNumbers.value(text, from, to);
      slot.remember(value, text, from, to);
    }
    return to;
  }

  /** The weight that was parsed last. */
  double value() {
    return value;
  }

  /** Does as {@link TextBuffer#real}. */
  void print(double weight, TextBuffer text) {
    Slot slot = slot(Double.doubleToRawLongBits(weight));
    if (slot.value == weight && slot.length > 0) {
      text.append(slot.first, slot.second, slot.length);
    } else {
      int from = text.size();
      text.real(weight);
      slot.remember(weight, text.array(), from, text.size());
    }
  }

  private Slot slot(long key) {
    return slots[(int) ((key * MIXER) >>> (Long.SIZE - SLOT_BITS))];
  }

  private static long word(byte[] text, int at) {
    return (long) EIGHT_BYTES.get(text, at);
  }
}
