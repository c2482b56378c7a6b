package org.cortado.lhe.internal.read;

import java.util.Arrays;
import java.util.zip.ZipException;

/** Decodes a canonical Huffman code (RFC 1951, 3.2.2) from bits whose first is the lowest. */
final class DecodingTable {
  private static final int LONGEST = 15;

  private final int mask;

  /** The entry for each pattern of the leading bits, or 0 where the code is longer than those. */
  private final short[] entries;

  private final int[] codesOfLength = new int[LONGEST + 1];
  private final short[] symbolsInOrder;

  /**
   * Builds the table of a code.
   *
   * @param lengths the length of each symbol's code, or 0 if it has none
   * @param tableBits the length up to which a code is found in one step
   * @throws ZipException unless every sequence of bits starts with exactly one code
   */
  DecodingTable(int[] lengths, int tableBits) throws ZipException {
    if (Arrays.stream(lengths).map(n -> n == 0 ? 0 : 1 << (LONGEST - n)).sum() != 1 << LONGEST) {
      throw new ZipException("a Huffman code is not complete");
    }
    entries = new short[1 << tableBits];
    mask = entries.length - 1;
    symbolsInOrder = new short[lengths.length];
    int code = 0;
    int rank = 0;
    for (int length = 1; length <= LONGEST; length++, code *= 2) {
      for (int symbol = 0; symbol < lengths.length; symbol++) {
        if (lengths[symbol] == length) {
          codesOfLength[length]++;
          symbolsInOrder[rank++] = (short) symbol;
          int bits = Integer.reverse(code++) >>> (Integer.SIZE - length);
          for (int i = bits; length <= tableBits && i <= mask; i += 1 << length) {
            entries[i] = (short) (symbol << 4 | length);
          }
        }
      }
    }
  }

  /** The entry of the code with which the bits start, for {@link #symbol} and {@link #length}. */
  int decode(long bits) {
    int entry = entries[(int) bits & mask];
    return entry != 0 ? entry : decodeBitByBit(bits);
  }

  static int symbol(int entry) {
    return entry >>> 4;
  }

  static int length(int entry) {
    return entry & 15;
  }

  private int decodeBitByBit(long bits) {
    int shorterCodes = 0;
    int rankInLength = 0;
    for (int length = 1; ; length++) {
      rankInLength = 2 * rankInLength + (int) (bits >>> (length - 1) & 1);
      if (rankInLength < codesOfLength[length]) {
        return symbolsInOrder[shorterCodes + rankInLength] << 4 | length;
      }
      shorterCodes += codesOfLength[length];
      rankInLength -= codesOfLength[length];
    }
  }

  /**
   * Fills a table with the literals, at most three, that each pattern of the leading bits holds in
   * full. An entry has the number of their bits in its bits 0 to 5, their count in bits 6 and 7,
   * and then the literals. It is 0 if the pattern does not start with a literal.
   */
  void fillLiteralRuns(int[] runs) {
    for (int pattern = 0; pattern <= mask; pattern++) {
      runs[pattern] = literalRun(pattern);
    }
  }

  private int literalRun(int pattern) {
    int used = 0;
    int count = 0;
    int literals = 0;
    while (count < 3) {
      int entry = entries[pattern >>> used];
      if (entry == 0 || symbol(entry) > 0xFF || 1 << (used + length(entry)) > entries.length) {
        break;
      }
      literals |= symbol(entry) << (8 * count++);
      used += length(entry);
    }
    return literals << 8 | count << 6 | used;
  }
}
