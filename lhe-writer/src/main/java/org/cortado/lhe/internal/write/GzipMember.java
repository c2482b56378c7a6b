package org.cortado.lhe.internal.write;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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

  /**
   * The codes are fitted to the first eighth of each stretch of so many repeats, which is about 20
   * events. Counting all symbols would take a sixth of the time, and save under 1% of the size.
   */
  private static final int STRETCH = 512;

  /** The most bits that one call of {@link #put} takes. */
  private static final int LONGEST_PUT = 56;

  /** Two codes of this length fill an entry of {@link #pairCodes}. */
  private static final int LONGEST_IN_PAIR = 12;

  private final byte[] text;
  private final int size;
  private final Repeats repeats;
  private final HuffmanCode literals;
  private final HuffmanCode distances;

  /**
   * The joint code of two ASCII bytes, above a byte that holds its length. Zero bytes at the end
   * stand for no byte. A pair with a rare byte has a length that is too long to be put.
   */
  private final int[] pairCodes = new int[1 << 15];

  /** The code of each length of a repeat less 3, with its further bits, in the same form. */
  private final int[] lengthCodes = new int[256];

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
    for (int i = 0; i < repeats.count(); i += STRETCH) {
      count(i, Math.min(i + STRETCH / 8, repeats.count()), literalCounts, distanceCounts);
    }
    countBytes(repeats.endBefore(repeats.count()), size, literalCounts);
    literals = codeOfAllSymbols(literalCounts);
    distances = codeOfAllSymbols(distanceCounts);
    fillPairCodes();
    Arrays.setAll(lengthCodes, i -> lengthCode(i + 3));
    // A literal takes under 2 bytes, a repeat at most 6, and the rest under 256.
    out = Arrays.copyOf(HEADER, 256 + 2 * (size - repeats.totalLength()) + 6 * repeats.count());
  }

  static byte[] of(byte[] text, int size) {
    return new GzipMember(text, size).encode();
  }

  /** Counts the symbols of some repeats, and of the literals before each of them. */
  private void count(int from, int to, int[] literalCounts, int[] distanceCounts) {
    for (int i = from; i < to; i++) {
      countBytes(repeats.endBefore(i), repeats.start(i), literalCounts);
      literalCounts[lengthSymbol(repeats.length(i))]++;
      distanceCounts[distanceSymbol(repeats.distance(i))]++;
    }
  }

  private void countBytes(int from, int to, int[] counts) {
    for (int i = from; i < to; i++) {
      counts[text[i] & 0xFF]++;
    }
  }

  /** A symbol that was not counted may still occur, and gets a code as if seen half a time. */
  private static HuffmanCode codeOfAllSymbols(int[] counts) {
    return new HuffmanCode(Arrays.stream(counts).map(count -> 2 * count + 1).toArray());
  }

  private void fillPairCodes() {
    Arrays.fill(pairCodes, LONGEST_PUT + 1);
    int[] common =
        IntStream.range(1, 128).filter(b -> literals.length(b) <= LONGEST_IN_PAIR).toArray();
    for (int first : common) {
      int length = literals.length(first);
      pairCodes[first] = literals.bits(first) << 8 | length;
      for (int second : common) {
        pairCodes[second << 8 | first] =
            (literals.bits(second) << length | literals.bits(first)) << 8
                | (length + literals.length(second));
      }
    }
    pairCodes[0] = 0;
  }

  private byte[] encode() {
    putCodes();
    for (int i = 0; i < repeats.count(); i++) {
      putLiteralsAndRepeat(i);
    }
    putOneByOne(repeats.endBefore(repeats.count()), size);
    put(literals.bits(END_OF_BLOCK), literals.length(END_OF_BLOCK));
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

  /** Writes the literals before a repeat, eight at a time, and then the repeat. */
  private void putLiteralsAndRepeat(int repeat) {
    int[] pairs = pairCodes;
    // Java checks no bounds for an index that is masked with the array's own length.
    int mask = pairs.length - 1;
    int to = repeats.start(repeat);
    // Over eight bytes follow the start of any repeat, so no word reaches past the text.
    for (int at = repeats.endBefore(repeat); at < to; at += Long.BYTES) {
      long all = (long) EIGHT_BYTES.get(text, at);
      int spare = at + Long.BYTES - to;
      long word = all & (-1L >>> (8 * (spare & ~(spare >> 31))));
      int a = pairs[(int) word & mask];
      int b = pairs[(int) word >>> 16 & mask];
      int c = pairs[(int) (word >>> 32) & mask];
      int d = pairs[(int) (word >>> 48) & mask];
      int length = (a + b + c + d) & 0xFF;
      if (length > LONGEST_PUT || !isPlainAscii(all)) {
        putOneByOne(at, Math.min(at + Long.BYTES, to));
      } else {
        // A shift of a long takes the lowest six bits of its distance, which here are a length.
        put((((long) (d >>> 8) << c | c >>> 8) << b | b >>> 8) << a | a >>> 8, length);
      }
    }
    putRepeat(repeats.length(repeat), repeats.distance(repeat));
  }

  /** Whether all bytes of a word lie between 1 and 127. */
  private static boolean isPlainAscii(long word) {
    return (((word - 0x0101_0101_0101_0101L) | word) & 0x8080_8080_8080_8080L) == 0;
  }

  private void putOneByOne(int from, int to) {
    for (int i = from; i < to; i++) {
      put(literals.bits(text[i] & 0xFF), literals.length(text[i] & 0xFF));
    }
  }

  /**
   * Writes a length and a distance, each as a symbol for its leading bits and then its other bits
   * as they are (RFC 1951, 3.2.5).
   */
  private void putRepeat(int length, int distance) {
    int first = lengthCodes[length - 3];
    int symbol = distanceSymbol(distance);
    int extra = extraBits(distance - 1, 2);
    long second =
        ((long) lowBits(distance - 1, extra) << distances.length(symbol)) | distances.bits(symbol);
    put(second << (first & 0xFF) | first >>> 8, (first & 0xFF) + distances.length(symbol) + extra);
  }

  private int lengthCode(int length) {
    int symbol = lengthSymbol(length);
    int extra = length == 258 ? 0 : extraBits(length - 3, 3);
    int bits = lowBits(length - 3, extra) << literals.length(symbol) | literals.bits(symbol);
    return bits << 8 | (literals.length(symbol) + extra);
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

  private static int lowBits(int value, int count) {
    return value & ((1 << count) - 1);
  }

  private void put(long bits, int count) {
    long all = pending | bits << pendingBits;
    int total = pendingBits + count;
    EIGHT_BYTES.set(out, written, all);
    written += total >> 3;
    pending = all >>> (total & ~7);
    pendingBits = total & 7;
  }
}
