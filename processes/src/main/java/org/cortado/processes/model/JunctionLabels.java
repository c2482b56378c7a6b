package org.cortado.processes.model;

/**
 * The labels of the colour lines that end on an ε tensor, in an ordered amplitude. Any two lines of
 * a junction tell the third, and the sign. An amplitude has at most two junctions, and if one line
 * links them, it is the last of each.
 */
public final class JunctionLabels {
  /** The most junctions in one diagram. */
  public static final int MOST = 2;

  private static final int FREE = 100;
  private static final int LINKED = 200;
  private static final int LINK = 302;

  private JunctionLabels() {}

  /** The label of line 0, 1 or 2 of a junction. */
  public static int of(int junction, int line, boolean linked) {
    return linked && line == 2 ? LINK : (linked ? LINKED : FREE) + 10 * junction + line;
  }

  /** The third line of the junction that has these two; 0 if there is none. */
  static int third(int a, int b) {
    int low = Math.min(a, b);
    int high = Math.max(a, b);
    if (low < FREE || low == high || (high == LINK ? low < LINKED : low / 10 != high / 10)) {
      return 0;
    }
    return of(low % 100 / 10, 3 - a % 10 - b % 10, low >= LINKED);
  }

  /** The ε tensor, given the first two of a junction's lines. */
  static int sign(int a, int b) {
    return (a % 10 + 1) % 3 == b % 10 ? 1 : -1;
  }
}
