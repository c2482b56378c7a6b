package org.cortado.lhe.internal.write;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Finds the repeats in event text, for DEFLATE (RFC 1951).
 *
 * <p>Half of the text is random digits, in which zlib spends its time finding short matches that
 * cost more bits than they save. This search looks only where a field starts, and takes only long
 * matches.
 */
final class Repeats {
  /** DEFLATE's largest distance. */
  private static final int WINDOW = 1 << 15;

  /** A repeat costs about 20 bits and a digit about 4, so shorter repeats would save nothing. */
  private static final int SHORTEST = 6;

  /** DEFLATE's largest length. */
  private static final int LONGEST = 258;

  /**
   * The bytes that the long hash covers: from the end of one variation weight past the id of the
   * next.
   */
  private static final int LONG_KEY = 22;

  /** A table has more slots than the window has fields; a larger one would only leave the cache. */
  private static final int TABLE_BITS = 14;

  /** 2^64 over the golden ratio, the multiplier of Fibonacci hashing. */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final byte[] text;
  private final int size;
  private final int[] lastShort = new int[1 << TABLE_BITS];
  private final int[] lastLong = new int[1 << TABLE_BITS];

  /** Start, length and distance of each repeat. */
  private int[] found = new int[3 << 10];

  private int count;
  private int covered;

  Repeats(byte[] text, int size) {
    this.text = text;
    this.size = size;
    for (int at = nextField(1); at < size - LONG_KEY; ) {
      at = nextField(probe(at));
    }
  }

  int count() {
    return count;
  }

  int start(int repeat) {
    return found[3 * repeat];
  }

  int length(int repeat) {
    return found[3 * repeat + 1];
  }

  int distance(int repeat) {
    return found[3 * repeat + 2];
  }

  /**
   * The first position from {@code from} on that follows a space, a line break, a quote or a sign.
   */
  private int nextField(int from) {
    int at = from;
    while (at < size && text[at - 1] > '-') {
      at++;
    }
    return at;
  }

  /**
   * Records the repeat at a position if there is one, and returns the position at which to go on.
   */
  private int probe(int at) {
    long first = word(at);
    int shortSlot = slot(first << (Long.SIZE - 8 * SHORTEST));
    int longSlot = slot((first * MIXER + word(at + 8)) * MIXER + word(at + LONG_KEY - 8));
    int earlier = lastLong[longSlot];
    if (at - earlier > WINDOW || word(earlier) != first) {
      earlier = lastShort[shortSlot];
    }
    lastShort[shortSlot] = at;
    lastLong[longSlot] = at;
    int distance = at - earlier;
    if (distance > WINDOW || Long.numberOfTrailingZeros(word(earlier) ^ first) < 8 * SHORTEST) {
      return at + 1;
    }
    int start = at;
    while (start > covered
        && start > distance
        && at - start < LONGEST - SHORTEST
        && text[start - 1] == text[start - 1 - distance]) {
      start--;
    }
    covered = Math.min(endOfRepeat(at + SHORTEST, distance, start + LONGEST), start + LONGEST);
    add(start, covered - start, distance);
    return covered;
  }

  private int endOfRepeat(int from, int distance, int enough) {
    int end = from;
    while (end < enough && end + Long.BYTES <= size) {
      long difference = word(end) ^ word(end - distance);
      if (difference != 0) {
        return end + Long.numberOfTrailingZeros(difference) / 8;
      }
      end += Long.BYTES;
    }
    return end;
  }

  private void add(int start, int length, int distance) {
    if (3 * count == found.length) {
      found = Arrays.copyOf(found, 2 * found.length);
    }
    found[3 * count] = start;
    found[3 * count + 1] = length;
    found[3 * count + 2] = distance;
    count++;
  }

  private long word(int at) {
    return (long) EIGHT_BYTES.get(text, at);
  }

  private static int slot(long key) {
    return (int) ((key * MIXER) >>> (Long.SIZE - TABLE_BITS));
  }
}
