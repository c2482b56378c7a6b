package org.cortado.processes.model;

/**
 * The labels of the colour lines that end on an ε tensor, in an ordered amplitude. Any two lines of
 * a junction tell the third, and the sign, because each label also holds which junctions are
 * linked. A junction's links are its last lines, in the order of the junctions that they lead to.
 */
public final class JunctionLabels {
  /** The most junctions in one diagram. */
  public static final int MOST = 4;

  /** Labels from here on are a junction's. The multiples of twice this hold the links. */
  private static final int FIRST = 64;

  private JunctionLabels() {}

  /** The bit of a line between two junctions. */
  public static int link(int a, int b) {
    return 1 << pair(a, b);
  }

  private static int pair(int a, int b) {
    return MOST * Math.min(a, b) + Math.max(a, b);
  }

  /** The label of line 0, 1 or 2 of a junction, given the bits of all links. */
  public static int of(int links, int junction, int line) {
    int base = FIRST * (2 * links + 1);
    int place = 2;
    for (int other = MOST - 1; other >= 0; other--) {
      if ((links & link(junction, other)) != 0) {
        if (place == line) {
          return base + pair(junction, other);
        }
        place--;
      }
    }
    return base + MOST * MOST + 3 * junction + line;
  }

  /**
   * The third line of the junction that has these two, times ε of the three; 0 if there is none.
   */
  static int signedThird(int a, int b) {
    int links = a / (2 * FIRST);
    for (int junction = 0; Math.min(a, b) >= FIRST && junction < MOST; junction++) {
      for (int line = 0; line < 3; line++) {
        int next = of(links, junction, (line + 1) % 3);
        int last = of(links, junction, (line + 2) % 3);
        if (of(links, junction, line) == a && (b == next || b == last)) {
          return b == next ? last : -next;
        }
      }
    }
    return 0;
  }
}
