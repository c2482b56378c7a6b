package org.cortado.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A small made-up set of five members, with uneven knots, a photon and a negative strange sea. */
final class TestSet {
  static final String NAME = "Toy";
  static final int ID = 900100;
  static final int[] FLAVOURS = {21, -4, -3, -2, -1, 1, 2, 3, 4, 22};
  static final double[] X = {1e-5, 4e-5, 3e-4, 1e-3, 0.01, 0.05, 0.1, 0.3, 0.5, 0.501, 0.8, 1};

  /** Subgrids of four, two, three and five knots. */
  static final double[][] Q = {{1.5, 2, 3, 4.5}, {4.5, 9}, {9, 20, 50}, {50, 91, 200, 900, 2000}};

  private final Map<String, String> keys = new LinkedHashMap<>();

  TestSet() {
    with("SetDesc", "\"A toy: not a fit\"").with("SetIndex", ID).with("Format", "lhagrid1");
    with("DataVersion", 1).with("NumMembers", 5).with("Flavors", Arrays.toString(FLAVOURS));
    with("ErrorType", "hessian").with("QMax", 2000).with("AlphaS_Type", "ipol");
    with("AlphaS_Qs", "[1.5, 2.5, 4.5, 4.5, 10, 91, 500, 2000]");
    with("AlphaS_Vals", "[0.35, 0.27, 0.22, 0.221, 0.18, 0.118, 0.095, 0.082]");
  }

  TestSet with(String key, Object value) {
    keys.put(key, String.valueOf(value));
    return this;
  }

  TestSet without(String... names) {
    Arrays.stream(names).forEach(keys::remove);
    return this;
  }

  /** The tabulated value, rounded to what the file holds. It jumps from subgrid to subgrid. */
  static double value(int member, int pdg, double x, double q, int subgrid) {
    int kind = Math.abs(pdg) == 4 ? 4 : pdg;
    double shape = Math.pow(x, -0.1 - 0.01 * kind) * Math.pow(1 - x, 3 + Math.abs(kind) % 3);
    double growth = Math.pow(Math.log(3 * q), 1 - 2 * x) * (1 + 0.01 * subgrid + 0.03 * member);
    return Math.round(1e9 * shape * growth * (pdg == -3 ? 0.02 - x : 1)) / 1e9;
  }

  /** Writes the set into a folder of sets, and returns its own folder. */
  Path write(Path parent) {
    Path folder = parent.resolve(NAME);
    StringBuilder info = new StringBuilder();
    keys.forEach((key, value) -> info.append(key).append(": ").append(value).append('\n'));
    try {
      Files.createDirectories(folder);
      Files.writeString(folder.resolve(NAME + ".info"), info);
      for (int member = 0; member < 5; member++) {
        Files.writeString(memberFile(folder, member), grid(member));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return folder;
  }

  static Path memberFile(Path folder, int member) {
    return folder.resolve(NAME + "_000" + member + ".dat");
  }

  static void edit(Path file, UnaryOperator<String> change) throws IOException {
    Files.writeString(file, change.apply(Files.readString(file)));
  }

  /** A store that sees one folder only, and the LHAPDF library if the tests have one. */
  static PdfStore store(Path folder) {
    String library = System.getenv().getOrDefault(RealLibrary.SETTING, "");
    return new PdfStore(Map.of("LHAPDF_DATA_PATH", folder + "::", RealLibrary.SETTING, library));
  }

  private static String grid(int member) {
    StringBuilder text = new StringBuilder("PdfType: error\nFormat: lhagrid1\n---\n");
    for (int subgrid = 0; subgrid < Q.length; subgrid++) {
      text.append(line(X)).append(line(Q[subgrid]));
      text.append(Arrays.toString(FLAVOURS).replaceAll("[\\[\\],]", "")).append('\n');
      for (double x : X) {
        for (double q : Q[subgrid]) {
          for (int pdg : FLAVOURS) {
            text.append(' ').append(value(member, pdg, x, q, subgrid));
          }
          text.append('\n');
        }
      }
      text.append("---\n");
    }
    return text.toString();
  }

  private static String line(double[] knots) {
    return Arrays.stream(knots)
        .mapToObj(knot -> String.format(Locale.ROOT, "%.6e", knot))
        .collect(Collectors.joining(" ", "", "\n"));
  }
}
