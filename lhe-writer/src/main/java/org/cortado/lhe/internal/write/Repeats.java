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

  /** A table has more slots than the window has probes; a larger one would only leave the cache. */
  private static final int TABLE_BITS = 13;

  /** 2^64 over the golden ratio, the multiplier of Fibonacci hashing. */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final byte[] text;
  private final int size;
  private final int[] lastShort = new int[1 << TABLE_BITS];
  private final int[] lastLong = new int[1 << TABLE_BITS];

  /** Start, length and distance of each repeat. */
  private int[] found;

  private int count;
  private int totalLength;
  private int covered;

  Repeats(byte[] text, int size) {
    this.text = text;
    this.size = size;
    // This is room for a repeat in every 16 bytes, so that the array seldom grows.
    found = new int[3 * (1 + size / 16)];
    for (int at = 1; at < size - LONG_KEY; ) {
      at = findNext(at);
    }
  }

  int count() {
    return count;
  }

  /** The bytes that all repeats cover. */
  int totalLength() {
    return totalLength;
  }

  /** The end of the repeat before one, where the literals of that one start. */
  int endBefore(int repeat) {
    return repeat == 0 ? 0 : start(repeat - 1) + length(repeat - 1);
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
   * Records the next repeat from a position on, and returns the position at which to go on. A field
   * follows a space, a line break, a quote or a sign.
   */
  private int findNext(int from) {
    byte[] text = this.text;
    int last = size - LONG_KEY;
    int at = from;
    while (at < last) {
      long first = word(text, at);
      int fieldLength = bytesInField(first);
      if (fieldLength == 0) {
        at++;
        continue;
      }
      int slot = slot(first << (Long.SIZE - 8 * SHORTEST));
      int earlier = lastShort[slot];
      lastShort[slot] = at;
      long second = word(text, at + 8);
      if (fieldLength == Long.BYTES) {
        // The field is a long number, whose first digits are enough to tell it from the others.
        fieldLength += bytesInField(second);
      } else {
        slot = slot((first * MIXER + second) * MIXER + word(text, at + LONG_KEY - 8));
        int longer = lastLong[slot];
        lastLong[slot] = at;
        earlier = at - longer <= WINDOW && word(text, longer) == first ? longer : earlier;
      }
      if (at - earlier <= WINDOW && (word(text, earlier) ^ first) << (64 - 8 * SHORTEST) == 0) {
        return extend(at, at - earlier);
      }
      at += fieldLength + 1;
      // Signs are random, so this steps over a minus without a branch.
      at += (((text[at] & 0xFF) ^ '-') - 1) >>> 31;
    }
    return at;
  }

  /** The number of leading bytes of a word that are ASCII and above '-'. */
  private static int bytesInField(long word) {
    long ends = (word | ~(word + 0x5252_5252_5252_5252L)) & 0x8080_8080_8080_8080L;
    return Long.numberOfTrailingZeros(ends) >>> 3;
  }

  /** Grows a match in both directions, records it, and returns its end. */
  private int extend(int at, int distance) {
    int start = at;
    int first = Math.max(Math.max(covered, distance), at - (LONGEST - SHORTEST));
    while (start > first && text[start - 1] == text[start - 1 - distance]) {
      start--;
    }
    covered = Math.min(endOfRepeat(at + SHORTEST, distance, start + LONGEST), start + LONGEST);
    add(start, covered - start, distance);
    return covered;
  }

  private int endOfRepeat(int from, int distance, int enough) {
    int end = from;
    while (end < enough && end + Long.BYTES <= size) {
      long difference = word(text, end) ^ word(text, end - distance);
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
    totalLength += length;
  }

  private static long word(byte[] text, int at) {
    return (long) EIGHT_BYTES.get(text, at);
  }

  private static int slot(long key) {
    return (int) ((key * MIXER) >>> (Long.SIZE - TABLE_BITS));
  }
}
