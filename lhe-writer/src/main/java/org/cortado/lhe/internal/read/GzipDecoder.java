package org.cortado.lhe.internal.read;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.ZipException;

/**
 * Decodes gzip members (RFC 1952) and their DEFLATE blocks (RFC 1951). Not thread-safe.
 *
 * <p>Most symbols of event text are digits with codes of about four bits. This decoder takes three
 * of them in one step, where zlib takes one. It checks each member's checksum and length, and it is
 * stricter than the JDK's: it also refuses bytes after the last member, incomplete codes, and any
 * optional field of the header but the file's name.
 */
final class GzipDecoder extends InputStream {
  /** DEFLATE's largest distance. */
  private static final int WINDOW = 1 << 15;

  /** The text that is decoded at a time, which stays in the second-level cache. */
  private static final int PORTION = 1 << 17;

  private static final int INPUT = 1 << 16;

  /** More bytes than a block's header has, and than one step of decoding reads or writes. */
  private static final int MARGIN = 1 << 10;

  /** Twelve bits hold three digits, and the table still fits into the first-level cache. */
  private static final int LITERAL_BITS = 12;

  private static final int LITERAL_MASK = (1 << LITERAL_BITS) - 1;

  /**
   * The bits for one call of the inner loop. Java compiles a method sooner if it is called often.
   */
  private static final int STRIDE = 1 << 9;

  /** Longer codes are rare among the 30 symbols for distances. */
  private static final int DISTANCE_BITS = 9;

  private static final int END_OF_BLOCK = 256;
  private static final int LITERAL_SYMBOLS = 286;
  private static final int DISTANCE_SYMBOLS = 30;
  private static final int HAS_NAME = 8;
  private static final int[] ORDER_OF_LENGTHS = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private enum Expected {
    MEMBER,
    BLOCK,
    STORED_BYTES,
    SYMBOLS,
    TRAILER,
    NOTHING
  }

  private final InputStream source;
  private final byte[] input = new byte[INPUT + MARGIN];
  private int inputEnd;
  private int bitPosition;
  private boolean sourceEnded;

  private final byte[] text = new byte[WINDOW + PORTION + MARGIN];
  private int delivered;
  private int textEnd;

  private final CRC32 checksum = new CRC32();
  private long memberLength;
  private Expected expected = Expected.MEMBER;
  private boolean lastBlock;
  private int storedBytes;
  private final int[] literalRuns = new int[1 << LITERAL_BITS];
  private DecodingTable literals = fixedLiterals();
  private DecodingTable distances = fixedDistances();

  GzipDecoder(InputStream source) throws IOException {
    this.source = source;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (delivered == textEnd && length > 0) {
      if (expected == Expected.NOTHING) {
        return -1;
      }
      advance();
    }
    int count = Math.min(length, textEnd - delivered);
    System.arraycopy(text, delivered, into, offset, count);
    delivered += count;
    return count;
  }

  private void advance() throws IOException {
    if (textEnd >= WINDOW + PORTION) {
      System.arraycopy(text, textEnd - WINDOW, text, 0, WINDOW);
      textEnd = WINDOW;
      delivered = WINDOW;
    }
    refill();
    switch (expected) {
      case MEMBER -> readMemberHeader();
      case BLOCK -> readBlockHeader();
      case STORED_BYTES -> copyStoredBytes();
      case SYMBOLS -> decodeSymbols();
      case TRAILER -> readTrailer();
      case NOTHING -> {}
    }
    requireInput();
    checksum.update(text, delivered, textEnd - delivered);
    memberLength += textEnd - delivered;
  }

  /** Leaves at least the margin of input ahead, unless the source ends before. */
  private void refill() throws IOException {
    int from = bitPosition >>> 3;
    if (!sourceEnded && inputEnd - from <= MARGIN) {
      inputEnd -= from;
      System.arraycopy(input, from, input, 0, inputEnd);
      bitPosition &= 7;
      inputEnd += source.readNBytes(input, inputEnd, INPUT - inputEnd);
      sourceEnded = inputEnd < INPUT;
    }
  }

  private void requireInput() throws EOFException {
    if (bitPosition > 8 * inputEnd) {
      throw new EOFException("the compressed data are cut off");
    }
  }

  private void readMemberHeader() throws IOException {
    require(take(24) == 0x08_8B_1F, "a member does not start as gzip does");
    long flags = take(8);
    require(flags == 0 || flags == HAS_NAME, "a member has optional fields");
    // The time stamp, the level and the operating system do not matter.
    take(48);
    while (flags == HAS_NAME && take(8) != 0) {
      requireInput();
      refill();
    }
    checksum.reset();
    memberLength = 0;
    expected = Expected.BLOCK;
  }

  private void readTrailer() throws IOException {
    take(-bitPosition & 7);
    require(take(32) == checksum.getValue(), "a member has the wrong checksum");
    require(take(32) == (memberLength & 0xFFFF_FFFFL), "a member has the wrong length");
    expected = bitPosition == 8 * inputEnd ? Expected.NOTHING : Expected.MEMBER;
  }

  private void readBlockHeader() throws IOException {
    lastBlock = take(1) == 1;
    long type = take(2);
    require(type != 3, "a block has an unknown type");
    if (type == 0) {
      take(-bitPosition & 7);
      storedBytes = (int) take(16);
      require((take(16) ^ 0xFFFF) == storedBytes, "a stored block has two lengths");
      expected = Expected.STORED_BYTES;
      return;
    }
    if (type == 1) {
      literals = fixedLiterals();
      distances = fixedDistances();
    } else {
      readCodes();
    }
    literals.fillLiteralRuns(literalRuns);
    expected = Expected.SYMBOLS;
  }

  /** The code of RFC 1951, 3.2.6. */
  private static DecodingTable fixedLiterals() throws ZipException {
    int[] lengths = new int[288];
    Arrays.setAll(lengths, symbol -> symbol < 144 || symbol >= 280 ? 8 : symbol < 256 ? 9 : 7);
    return new DecodingTable(lengths, LITERAL_BITS);
  }

  private static DecodingTable fixedDistances() throws ZipException {
    int[] lengths = new int[32];
    Arrays.fill(lengths, 5);
    return new DecodingTable(lengths, DISTANCE_BITS);
  }

  /** Reads a block's own codes (RFC 1951, 3.2.7). */
  private void readCodes() throws ZipException {
    int literalCount = 257 + (int) take(5);
    int distanceCount = 1 + (int) take(5);
    require(
        literalCount <= LITERAL_SYMBOLS && distanceCount <= DISTANCE_SYMBOLS,
        "a block has too many symbols");
    int given = 4 + (int) take(4);
    int[] lengthsOfLengths = new int[ORDER_OF_LENGTHS.length];
    for (int i = 0; i < given; i++) {
      lengthsOfLengths[ORDER_OF_LENGTHS[i]] = (int) take(3);
    }
    DecodingTable code = new DecodingTable(lengthsOfLengths, 7);
    int[] lengths = new int[literalCount + distanceCount];
    for (int i = 0; i < lengths.length; ) {
      int entry = code.decode(peek(input, bitPosition));
      bitPosition += DecodingTable.length(entry);
      int symbol = DecodingTable.symbol(entry);
      if (symbol < 16) {
        lengths[i++] = symbol;
        continue;
      }
      int run = (int) (symbol == 16 ? 3 + take(2) : symbol == 17 ? 3 + take(3) : 11 + take(7));
      require(i + run <= lengths.length && (symbol > 16 || i > 0), "a run of lengths does not fit");
      Arrays.fill(lengths, i, i + run, symbol == 16 ? lengths[i - 1] : 0);
      i += run;
    }
    literals = new DecodingTable(Arrays.copyOf(lengths, literalCount), LITERAL_BITS);
    distances =
        new DecodingTable(Arrays.copyOfRange(lengths, literalCount, lengths.length), DISTANCE_BITS);
  }

  private void copyStoredBytes() {
    int from = bitPosition >>> 3;
    // At the end of the input one byte too many is taken, which shows that it is cut off.
    int count = Math.min(storedBytes, Math.max(1, inputEnd - from));
    count = Math.min(count, WINDOW + PORTION - textEnd);
    System.arraycopy(input, from, text, textEnd, count);
    bitPosition += 8 * count;
    textEnd += count;
    storedBytes -= count;
    if (storedBytes == 0) {
      endBlock();
    }
  }

  private void endBlock() {
    expected = lastBlock ? Expected.TRAILER : Expected.BLOCK;
  }

  private void decodeSymbols() throws ZipException {
    int lastPosition = 8 * (sourceEnded ? inputEnd : inputEnd - MARGIN / 2);
    int memberStart = (int) Math.max(0, textEnd - memberLength);
    while (expected == Expected.SYMBOLS
        && bitPosition <= lastPosition
        && textEnd < WINDOW + PORTION) {
      decodeUpTo(Math.min(lastPosition, bitPosition + STRIDE), memberStart);
    }
  }

  /**
   * Decodes literals and repeats (RFC 1951, 3.2.5), until a position is passed or the block ends.
   */
  private void decodeUpTo(int lastPosition, int memberStart) throws ZipException {
    byte[] input = this.input;
    byte[] text = this.text;
    int[] runs = literalRuns;
    int position = bitPosition;
    int end = textEnd;
    while (position <= lastPosition && end < WINDOW + PORTION) {
      long bits = peek(input, position);
      int run = runs[(int) bits & LITERAL_MASK];
      if (run != 0) {
        // A step does nothing once the literals have ended, so the second needs no branch.
        int next = runs[(int) (bits >>> run) & LITERAL_MASK];
        int count = run >>> 6 & 3;
        EIGHT_BYTES.set(text, end, ((long) (next >>> 8) << (8 * count)) | (run >>> 8));
        end += count + (next >>> 6 & 3);
        position += (run + next) & 63;
        continue;
      }
      int entry = literals.decode(bits);
      int symbol = DecodingTable.symbol(entry);
      int used = DecodingTable.length(entry);
      if (symbol <= END_OF_BLOCK) {
        position += used;
        if (symbol == END_OF_BLOCK) {
          endBlock();
          break;
        }
        text[end++] = (byte) symbol;
        continue;
      }
      require(symbol < LITERAL_SYMBOLS, "a repeat has an unknown length");
      int range = Ranges.LENGTHS[symbol - 257];
      int length = Ranges.value(range, bits >>> used);
      used += Ranges.extraBits(range);
      entry = distances.decode(bits >>> used);
      used += DecodingTable.length(entry);
      require(DecodingTable.symbol(entry) < DISTANCE_SYMBOLS, "a repeat has an unknown distance");
      range = Ranges.DISTANCES[DecodingTable.symbol(entry)];
      int distance = Ranges.value(range, bits >>> used);
      position += used + Ranges.extraBits(range);
      require(distance <= end - memberStart, "a repeat starts before its member");
      repeat(text, end, length, distance);
      end += length;
    }
    bitPosition = position;
    textEnd = end;
  }

  private static void repeat(byte[] text, int from, int length, int distance) {
    int end = from + length;
    if (distance < Long.BYTES) {
      for (int at = from; at < end; at++) {
        text[at] = text[at - distance];
      }
      return;
    }
    // Most repeats fit into one turn, and a word too many costs less than a mispredicted branch.
    int at = from;
    do {
      copyWord(text, at, distance);
      copyWord(text, at + 8, distance);
      copyWord(text, at + 16, distance);
      copyWord(text, at + 24, distance);
      at += 32;
    } while (at < end);
  }

  private static void copyWord(byte[] text, int to, int distance) {
    EIGHT_BYTES.set(text, to, (long) EIGHT_BYTES.get(text, to - distance));
  }

  /** At least 57 bits from a position on. A repeat has at most 48. */
  private static long peek(byte[] input, int position) {
    return (long) EIGHT_BYTES.get(input, position >>> 3) >>> (position & 7);
  }

  private long take(int count) {
    long bits = peek(input, bitPosition) & (1L << count) - 1;
    bitPosition += count;
    return bits;
  }

  private static void require(boolean condition, String otherwise) throws ZipException {
    if (!condition) {
      throw new ZipException(otherwise);
    }
  }

  /**
   * The lengths and distances that each symbol stands for (RFC 1951, 3.2.5). A range is its least
   * value, and in the lowest four bits the number of further bits that are added to that.
   */
  private static final class Ranges {
    static final int[] LENGTHS = ranges(LITERAL_SYMBOLS - 257, 3, 4);
    static final int[] DISTANCES = ranges(DISTANCE_SYMBOLS, 1, 2);

    static {
      LENGTHS[LENGTHS.length - 1] = 258 << 4;
    }

    private static int[] ranges(int symbols, int first, int symbolsPerWidth) {
      int[] ranges = new int[symbols];
      for (int symbol = 0, least = first; symbol < symbols; symbol++) {
        int extraBits = Math.max(0, symbol / symbolsPerWidth - 1);
        ranges[symbol] = least << 4 | extraBits;
        least += 1 << extraBits;
      }
      return ranges;
    }

    static int extraBits(int range) {
      return range & 15;
    }

    static int value(int range, long bits) {
      return (range >>> 4) + ((int) bits & (1 << extraBits(range)) - 1);
    }
  }
}
