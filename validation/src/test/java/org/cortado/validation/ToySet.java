package org.cortado.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A made-up set of three members, whose up quark is negative at large x. */
final class ToySet {
  static final int ID = 900200;

  private static final int[] FLAVOURS = {-4, -3, -2, -1, 1, 2, 3, 4, 21};
  private static final double[] SCALES = {2, 10, 100, 1000, 20_000};

  private ToySet() {}

  /** Returns the set's folder. */
  static Path write(Path parent) throws IOException {
    Path folder = Files.createDirectories(parent.resolve("Toy"));
    Files.writeString(
        folder.resolve("Toy.info"),
        """
        SetDesc: A toy
        SetIndex: %s
        Format: lhagrid1
        NumMembers: 3
        ErrorType: hessian
        Flavors: %s
        AlphaS_Type: ipol
        AlphaS_Qs: %s
        """
            .formatted(ID, Arrays.toString(FLAVOURS), Arrays.toString(SCALES)));
    for (int member = 0; member < 3; member++) {
      Files.writeString(folder.resolve("Toy_000" + member + ".dat"), member(member));
    }
    return folder;
  }

  private static String member(int member) {
    double[] fractions =
        IntStream.rangeClosed(-40, 0).mapToDouble(i -> Math.pow(10, i / 8.0)).toArray();
    double[] couplings =
        Arrays.stream(SCALES).map(q -> (0.7 + 0.05 * member) / Math.log(4 * q)).toArray();
    StringBuilder text =
        new StringBuilder(
            "Format: lhagrid1\nAlphaS_Vals: " + Arrays.toString(couplings) + "\n---\n");
    text.append(line(Arrays.stream(fractions))).append(line(Arrays.stream(SCALES)));
    text.append(Arrays.toString(FLAVOURS).replaceAll("[\\[\\],]", "")).append('\n');
    for (double x : fractions) {
      for (double q : SCALES) {
        text.append(line(Arrays.stream(FLAVOURS).mapToDouble(pdg -> value(member, pdg, x, q))));
      }
    }
    return text.append("---\n").toString();
  }

  private static double value(int member, int pdg, double x, double q) {
    double size = pdg == 21 ? 5 + member : pdg == 2 ? 1 - 30 * x : 1.0 / Math.abs(pdg);
    return 0.1 * size * Math.pow(x, -0.1 - 0.03 * member) * Math.pow(1 - x, 4) * Math.log(q);
  }

  private static String line(DoubleStream values) {
    return values.mapToObj(Double::toString).collect(Collectors.joining(" ", "", "\n"));
  }
}
