package org.cortado.lhe.internal.write;

import java.util.Arrays;

/** A canonical Huffman code of at most 15 bits (RFC 1951, 3.2.2). */
final class HuffmanCode {
  static final int LONGEST = 15;

  private final int[] lengths;
  private final int[] bits;

  HuffmanCode(int[] counts) {
    int[] found = lengths(counts, 1);
    // Counting rare symbols as more common flattens the tree.
    for (int floor = 2; Arrays.stream(found).anyMatch(length -> length > LONGEST); floor *= 2) {
      found = lengths(counts, floor);
    }
    lengths = found;
    bits = new int[counts.length];
    int code = 0;
    for (int length = 1; length <= LONGEST; length++, code *= 2) {
      for (int symbol = 0; symbol < lengths.length; symbol++) {
        if (lengths[symbol] == length) {
          bits[symbol] = Integer.reverse(code++) >>> (Integer.SIZE - length);
        }
      }
    }
  }

  private static int[] lengths(int[] counts, int floor) {
    // A node is its count in the high half and its number in the low, so that ties always break the
    // same way.
    long[] nodes = new long[2 * counts.length];
    int leaves = 0;
    for (int symbol = 0; symbol < counts.length; symbol++) {
      // The first two symbols always get a code, since a tree needs two leaves.
      if (counts[symbol] > 0 || symbol < 2) {
        nodes[leaves++] = ((long) Math.max(counts[symbol], floor) << 32) | symbol;
      }
    }
    Arrays.sort(nodes, 0, leaves);
    // Branches are made in order of their counts, so the least node heads the leaves or the
    // branches.
    int[] parents = new int[2 * counts.length];
    int leaf = 0;
    int branch = leaves;
    for (int made = leaves; made < 2 * leaves - 1; made++) {
      int number = counts.length + made - leaves;
      nodes[made] = number;
      for (int child = 0; child < 2; child++) {
        boolean isLeaf = branch == made || (leaf < leaves && nodes[leaf] < nodes[branch]);
        long node = nodes[isLeaf ? leaf++ : branch++];
        parents[(int) node] = number;
        nodes[made] += node >>> 32 << 32;
      }
    }
    int[] depths = new int[parents.length];
    for (int node = parents.length - 1; node >= 0; node--) {
      depths[node] = parents[node] == 0 ? 0 : depths[parents[node]] + 1;
    }
    return Arrays.copyOf(depths, counts.length);
  }

  int symbols() {
    return lengths.length;
  }

  int length(int symbol) {
    return lengths[symbol];
  }

  /** A symbol's code, with the bit that is sent first lowest. */
  int bits(int symbol) {
    return bits[symbol];
  }
}
