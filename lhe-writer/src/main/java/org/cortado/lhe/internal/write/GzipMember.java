package org.cortado.lhe.internal.write;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/**
 * Encodes text as a gzip member (RFC 1952) of one DEFLATE block with its own Huffman codes (RFC
 * 1951).
 *
 * <p>This stands in for the JDK's {@code Deflater} because {@link Repeats} knows event text: files
 * are smaller than at zlib's level 6, and take less time than at level 1. {@code validation/run
 * compression} measures both. The bytes also do not depend on which zlib the JDK uses.
 */
final class GzipMember {
  /** The gzip header: DEFLATE, no file name, no time stamp, an unknown operating system. */
  private static final byte[] HEADER = {0x1F, (byte) 0x8B, 8, 0, 0, 0, 0, 0, 0, (byte) 0xFF};

  private static final int END_OF_BLOCK = 256;
  private static final int LITERAL_SYMBOLS = 286;
  private static final int DISTANCE_SYMBOLS = 30;
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final byte[] text;
  private final int size;
  private final Repeats repeats;
  private final HuffmanCode literals;
  private final HuffmanCode distances;
  private final byte[] out;
  private int written = HEADER.length;
  private long pending;
  private int pendingBits;

  private GzipMember(byte[] text, int size) {
    this.text = text;
    this.size = size;
    repeats = new Repeats(text, size);
    int[] literalCounts = new int[LITERAL_SYMBOLS];
    int[] distanceCounts = new int[DISTANCE_SYMBOLS];
    int at = 0;
    for (int i = 0; i < repeats.count(); i++) {
      count(at, repeats.start(i), literalCounts);
      literalCounts[lengthSymbol(repeats.length(i))]++;
      distanceCounts[distanceSymbol(repeats.distance(i))]++;
      at = repeats.start(i) + repeats.length(i);
    }
    count(at, size, literalCounts);
    literalCounts[END_OF_BLOCK]++;
    literals = new HuffmanCode(literalCounts);
    distances = new HuffmanCode(distanceCounts);
    // A symbol takes under 2 bytes, a repeat at most 6, and the rest under 256.
    out = Arrays.copyOf(HEADER, 256 + 2 * Arrays.stream(literalCounts).sum() + 4 * repeats.count());
  }

  static byte[] of(byte[] text, int size) {
    return new GzipMember(text, size).encode();
  }

  private void count(int from, int to, int[] counts) {
    for (int i = from; i < to; i++) {
      counts[text[i] & 0xFF]++;
    }
  }

  private byte[] encode() {
    putCodes();
    int at = 0;
    for (int i = 0; i < repeats.count(); i++) {
      putLiterals(at, repeats.start(i));
      putRepeat(repeats.length(i), repeats.distance(i));
      at = repeats.start(i) + repeats.length(i);
    }
    putLiterals(at, size);
    put(literals, END_OF_BLOCK);
    put(0, -pendingBits & 7);
    CRC32 checksum = new CRC32();
    checksum.update(text, 0, size);
    put(checksum.getValue(), 32);
    put(size, 32);
    return Arrays.copyOf(out, written);
  }

  /**
   * Writes the block's header (RFC 1951, 3.2.7). Code lengths take four bits each, with no run
   * lengths.
   */
  private void putCodes() {
    // The block is the last one, and has dynamic codes.
    put(0b101, 3);
    put(LITERAL_SYMBOLS - 257, 5);
    put(DISTANCE_SYMBOLS - 1, 5);
    put(19 - 4, 4);
    // Of the 19 symbols for code lengths, the three for runs come first and get no code.
    for (int i = 0; i < 19; i++) {
      put(i < 3 ? 0 : 4, 3);
    }
    for (HuffmanCode code : List.of(literals, distances)) {
      for (int symbol = 0; symbol < code.symbols(); symbol++) {
        put(Integer.reverse(code.length(symbol)) >>> 28, 4);
      }
    }
  }

  private void putLiterals(int from, int to) {
    int i = from;
    for (; i + 1 < to; i += 2) {
      int a = text[i] & 0xFF;
      int b = text[i + 1] & 0xFF;
      put(
          literals.bits(a) | (literals.bits(b) << literals.length(a)),
          literals.length(a) + literals.length(b));
    }
    if (i < to) {
      put(literals, text[i] & 0xFF);
    }
  }

  /**
   * Writes a length and a distance, each as a symbol for its leading bits and then its other bits
   * as they are (RFC 1951, 3.2.5).
   */
  private void putRepeat(int length, int distance) {
    put(literals, lengthSymbol(length));
    putLowBits(length - 3, length == 258 ? 0 : extraBits(length - 3, 3));
    put(distances, distanceSymbol(distance));
    putLowBits(distance - 1, extraBits(distance - 1, 2));
  }

  private static int lengthSymbol(int length) {
    int extra = extraBits(length - 3, 3);
    return length == 258 ? 285 : 257 + 4 * extra + ((length - 3) >> extra);
  }

  private static int distanceSymbol(int distance) {
    int extra = extraBits(distance - 1, 2);
    return 2 * extra + ((distance - 1) >> extra);
  }

  private static int extraBits(int value, int leadingBits) {
    return Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(value) - leadingBits);
  }

  private void putLowBits(int value, int count) {
    put(value & ((1 << count) - 1), count);
  }

  private void put(HuffmanCode code, int symbol) {
    put(code.bits(symbol), code.length(symbol));
  }

  private void put(long bits, int count) {
    pending |= bits << pendingBits;
    pendingBits += count;
    EIGHT_BYTES.set(out, written, pending);
    written += pendingBits >> 3;
    pending >>>= pendingBits & ~7;
    pendingBits &= 7;
  }
}
