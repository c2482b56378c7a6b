package org.cortado.generator.card;

import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.model.Ckm;

/** Reads the three forms of {@code model.ckm}. */
final class CkmReader {
  /** Wolfenstein's matrix to the third power of λ is unitary to about this. */
  private static final double UNITARITY = 3e-3;

  private CkmReader() {}

  static Ckm read(Setting ckm, Consumer<String> warn) {
    if (ckm.is("diagonal")) {
      return Ckm.cabibbo(0);
    }
    if (ckm.node() instanceof YamlNode.Mapping mapping
        && mapping.entries().size() == 1
        && mapping.entries().get(0).key().text().equalsIgnoreCase("cabibbo")) {
      YamlNode sine = mapping.entries().get(0).value();
      return Ckm.cabibbo(new Setting(ckm.path() + ".cabibbo", sine, ckm.layer()).number(0, 1));
    }
    if (ckm.items().size() != 3 || ckm.items().stream().anyMatch(row -> row.items().size() != 3)) {
      throw ckm.error("write diagonal, {cabibbo: 0.225}, or three rows of three numbers");
    }
    Ckm matrix =
        new Ckm(
            ckm.items().stream()
                .map(row -> row.items().stream().map(CkmReader::entry).toList())
                .toList());
    boolean unitary = true;
    for (int i = 0; i < 3; i++) {
      if (Math.abs(product(matrix, i, i).abs() - 1) > 0.1) {
        throw ckm.error("the squares in row " + (i + 1) + " do not add up to 1; check its numbers");
      }
      for (int j = 0; j <= i; j++) {
        unitary &= product(matrix, i, j).subtract(i == j ? 1 : 0).abs() < UNITARITY;
      }
    }
    if (!unitary) {
      warn.accept(
          "model.ckm is not unitary (are signs missing?), which spoils the cancellations in"
              + " processes with two W bosons on one quark line");
    }
    return matrix;
  }

  private static Complex entry(Setting entry) {
    List<Setting> parts = entry.items();
    if (parts.isEmpty() || parts.size() > 2) {
      throw entry.error("an entry is a number, or [real part, imaginary part]");
    }
    return Complex.ofCartesian(
        parts.get(0).number(-1, 1) + 0.0, parts.size() == 2 ? parts.get(1).number(-1, 1) + 0.0 : 0);
  }

  private static Complex product(Ckm matrix, int i, int j) {
    Complex sum = Complex.ZERO;
    for (int k = 0; k < 3; k++) {
      sum = sum.add(matrix.get(i, k).multiply(matrix.get(j, k).conj()));
    }
    return sum;
  }
}
