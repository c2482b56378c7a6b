package org.cortado.generator.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.Numbers;
import org.cortado.processes.model.Pdg;

/** Reads and checks the points of {@code me}: a line for each particle, a blank line between. */
final class MomentaFile {
  static final int MAX_BYTES = 100_000_000;

  /** Rounding to 8 digits moves E² − p² by up to 2e-7 E², and a sum by less. */
  private static final double TOLERANCE = 5e-7;

  /** In GeV, for files with 8 decimals rather than 8 digits. */
  private static final double FLOOR = 1e-7;

  private static final List<String> COMPONENTS = List.of("E", "px", "py", "pz");

  private final String name;
  private final List<Integer> ids;
  private final List<Double> masses;

  /** One phase-space point, as rows of (E, px, py, pz), and the line at which it starts. */
  record Point(List<double[]> rows, int line) {
    double[][] momenta() {
      return rows.toArray(double[][]::new);
    }
  }

  MomentaFile(String name, List<Integer> ids, List<Double> masses) {
    this.name = name;
    this.ids = ids;
    this.masses = masses;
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
      row = Arrays.stream(words).filter(w -> !w.isEmpty()).mapToDouble(Numbers::real).toArray();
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
    if (rows.size() != ids.size()) {
      throw error(
          start,
          "this point has %s momenta, but the process has %s (%s); a blank line ends a point"
              .formatted(
                  rows.size(), ids.size(), String.join(" ", ids.stream().map(Pdg::name).toList())));
    }
    for (int leg = 0; leg < rows.size(); leg++) {
      checkShell(rows.get(leg), leg, lines.get(leg));
    }
    double energy = rows.get(0)[0] + rows.get(1)[0];
    for (int mu = 0; mu < 4; mu++) {
      double excess = 0;
      for (int leg = 0; leg < rows.size(); leg++) {
        excess += leg < 2 ? -rows.get(leg)[mu] : rows.get(leg)[mu];
      }
      if (!(Math.abs(excess) <= TOLERANCE * energy + FLOOR)) {
        throw error(
            start,
            "%s is not conserved in this point, by %s GeV; put the two incoming momenta first and give 8 digits or more"
                .formatted(COMPONENTS.get(mu), shown(excess)));
      }
    }
    return new Point(List.copyOf(rows), start);
  }

  private void checkShell(double[] p, int leg, int line) {
    if (p[0] <= 0) {
      throw error(line, "the energy is not positive; give physical momenta as E px py pz");
    }
    double mass = masses.get(leg);
    double square = p[0] * p[0] - p[1] * p[1] - p[2] * p[2] - p[3] * p[3];
    if (!(Math.abs(square - mass * mass) <= p[0] * (TOLERANCE * p[0] + FLOOR))) {
      throw error(
          line,
          ("%s is off its mass shell: E^2 - p^2 is %s, but its mass is %s GeV; check the order of"
                  + " the particles and model.mass, and give E px py pz to 8 digits or more")
              .formatted(Pdg.name(ids.get(leg)), shown(square), Numbers.text(mass)));
    }
  }

  private static String shown(double number) {
    return String.format(Locale.ROOT, "%.6g", number);
  }

  BadInputException error(int line, String message) {
    return new BadInputException(name + ", line " + line + ": " + message);
  }
}
