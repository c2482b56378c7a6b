package org.cortado.pdf.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cortado.pdf.PdfException;
import org.cortado.pdf.internal.grid.PdfGrid;

/**
 * Reads and checks the subgrids of an lhagrid1 file. Each has a line of x knots, one of Q knots and
 * one of flavours, then a line of values for each point with Q running fastest, and then "---".
 */
final class GridReader {
  /**
   * The relative difference by which published sets may round the two sides of a border between
   * subgrids.
   */
  private static final double BORDER_ROUNDING = 1e-6;

  private final GridLines lines;
  private final List<Subgrid> subgrids = new ArrayList<>();
  private double[] x = {};
  private double[] codes = {};
  private double lastQ;
  private boolean adjustedBorder;

  /** Prepares to read from {@code lines}, which must stand at the end of the header. */
  GridReader(GridLines lines) {
    this.lines = lines;
  }

  PdfGrid read() {
    while (lines.advance()) {
      subgrids.add(subgrid());
    }
    if (subgrids.isEmpty()) {
      throw cutOff();
    }
    double[] q = subgrids.stream().flatMapToDouble(part -> Arrays.stream(part.q)).toArray();
    PdfGrid grid = new PdfGrid(x, q, flavours(codes));
    int firstQ = 0;
    for (Subgrid part : subgrids) {
      for (int point = 0; point < x.length * part.q.length; point++) {
        int ix = point / part.q.length;
        int iq = firstQ + point % part.q.length;
        for (int column = 0; column < codes.length; column++) {
          grid.set(column, ix, iq, part.values[point * codes.length + column]);
        }
      }
      firstQ += part.q.length;
    }
    return grid;
  }

  /** Whether the file calls the gluon 0 rather than 21. */
  boolean gluonIsZero() {
    return Arrays.stream(codes).anyMatch(code -> code == 0);
  }

  /** Whether the two sides of some border differ in the file, and were made equal. */
  boolean adjustedBorder() {
    return adjustedBorder;
  }

  static List<Integer> flavours(double[] codes) {
    return Arrays.stream(codes).mapToObj(code -> code == 0 ? 21 : (int) code).toList();
  }

  private Subgrid subgrid() {
    if (lines.isCutOff()) {
      throw cutOff();
    }
    x = sameAsBefore(x, knots("x", 4, 1), "x knots");
    nextLine();
    double[] q = knots("Q", 2, 1e100);
    if (!subgrids.isEmpty()) {
      if (q[0] < lastQ * (1 - BORDER_ROUNDING) || q[1] <= lastQ) {
        throw lines.fault("this subgrid starts below Q = " + lastQ + ", where the last one ends");
      }
      // Left as a sliver of a cell, the jump at a border would set the slopes on both sides.
      if (q[0] != lastQ && q[0] <= lastQ * (1 + BORDER_ROUNDING)) {
        q[0] = lastQ;
        adjustedBorder = true;
      }
    }
    lastQ = q[q.length - 1];
    nextLine();
    codes = sameAsBefore(codes, lines.numbers(), "flavours");
    if (Arrays.stream(codes).anyMatch(code -> code != (int) code)
        || flavours(codes).stream().distinct().count() < codes.length) {
      throw lines.fault("the flavours must be different PDG codes");
    }
    return new Subgrid(q, values((long) x.length * q.length));
  }

  private double[] values(long points) {
    if (points * codes.length > lines.bytesLeft() / 2) {
      throw cutOff();
    }
    double[] values = new double[(int) points * codes.length];
    for (int point = 0; point < points; point++) {
      nextLine();
      if (lines.isSeparator()) {
        throw lines.fault("the subgrid ends after " + point + " of its " + points + " points");
      }
      int found = lines.read(values, point * codes.length, codes.length);
      if (found != codes.length) {
        throw lines.fault("found " + found + " values for " + codes.length + " flavours");
      }
    }
    if (!lines.advance() || (lines.isCutOff() && !lines.isSeparator())) {
      throw cutOff();
    }
    if (!lines.isSeparator()) {
      throw lines.fault("expected '---' after the " + points + " points of the subgrid");
    }
    return values;
  }

  private double[] knots(String name, int fewest, double largest) {
    double[] knots = lines.numbers();
    if (knots.length < fewest) {
      throw lines.fault("a subgrid needs at least " + fewest + " knots in " + name);
    }
    for (int i = 0; i < knots.length; i++) {
      if (knots[i] <= (i == 0 ? 1e-100 : knots[i - 1] * (1 + 1e-12)) || knots[i] > largest) {
        throw lines.fault("the " + name + " knot " + knots[i] + " is out of order or of range");
      }
    }
    return knots;
  }

  private double[] sameAsBefore(double[] before, double[] now, String what) {
    if (!subgrids.isEmpty() && !Arrays.equals(before, now)) {
      throw lines.fault("the " + what + " differ from those of the first subgrid");
    }
    return now;
  }

  private void nextLine() {
    if (!lines.advance() || lines.isCutOff()) {
      throw cutOff();
    }
  }

  private PdfException cutOff() {
    return lines.fault("the grid is cut off");
  }

  private static final class Subgrid {
    final double[] q;
    final double[] values;

    Subgrid(double[] q, double[] values) {
      this.q = q;
      this.values = values;
    }
  }
}
