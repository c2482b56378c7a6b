package org.cortado.generator.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.NumberText;
import org.cortado.generator.matrixelement.MomentaCheck;

/** Reads and checks the points of {@code me}: a line for each particle, a blank line between. */
final class MomentaFile {
  static final int MAX_BYTES = 100_000_000;

  private final String name;
  private final List<String> particles;
  private final MomentaCheck check;

  /** One phase-space point, as rows of (E, px, py, pz), and the line at which it starts. */
  record Point(List<double[]> rows, int line) {
    double[][] momenta() {
      return rows.toArray(double[][]::new);
    }
  }

  MomentaFile(String name, List<String> particles, List<Double> masses) {
    this.name = name;
    this.particles = particles;
    check = new MomentaCheck(particles, masses);
  }

  List<Point> parse(String text) {
    List<Point> points = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    List<Integer> lines = new ArrayList<>();
    int number = 0;
    for (String line : (text + "\n\n").lines().toList()) {
      number++;
      int comment = line.indexOf('#');
      String data = (comment < 0 ? line : line.substring(0, comment)).replace("\"", "").strip();
      // A spreadsheet may quote every cell, and saves an empty row as bare separators.
      if (!data.matches("[,;\\s]*")) {
        rows.add(row(data, number));
        lines.add(number);
      } else if (comment < 0 && !rows.isEmpty()) {
        points.add(checked(rows, lines));
        rows.clear();
        lines.clear();
      }
    }
    if (points.isEmpty()) {
      throw new BadInputException(name + " holds no momenta; give E px py pz for each particle");
    }
    return points;
  }

  private double[] row(String data, int line) {
    String[] words = data.replaceFirst(",$", "").split("\\s*;\\s*|\\s*,\\s+|\\s+", -1);
    if (words.length == 1) {
      words = data.split(",", -1);
    }
    double[] row;
    try {
      row = Arrays.stream(words).filter(w -> !w.isEmpty()).mapToDouble(NumberText::real).toArray();
    } catch (BadInputException e) {
      throw error(line, e.getMessage() + "; a line holds E px py pz, or starts with #");
    }
    if (row.length != 4) {
      throw error(line, "found " + row.length + " numbers; a line holds four, E px py pz");
    }
    return row;
  }

  private Point checked(List<double[]> rows, List<Integer> lines) {
    int start = lines.get(0);
    if (rows.size() != particles.size()) {
      throw error(
          start,
          "this point has %s momenta, but the process has %s (%s); a blank line ends a point"
              .formatted(rows.size(), particles.size(), String.join(" ", particles)));
    }
    Point point = new Point(List.copyOf(rows), start);
    check
        .fault(point.momenta())
        .ifPresent(
            fault -> {
              throw error(lines.get(fault.leg().orElse(0)), fault.message());
            });
    return point;
  }

  BadInputException error(int line, String message) {
    return new BadInputException(name + ", line " + line + ": " + message);
  }
}
