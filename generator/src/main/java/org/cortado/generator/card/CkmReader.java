package org.cortado.generator.card;

import java.util.List;
import java.util.function.Consumer;
import org.cortado.processes.model.ModelParameters;

/** Reads the three forms of {@code model.ckm}. */
final class CkmReader {
  private CkmReader() {}

  static List<List<Double>> read(Setting ckm, Consumer<String> warn) {
    if (ckm.is("diagonal")) {
      return ModelParameters.cabibbo(0);
    }
    if (ckm.node() instanceof YamlNode.Mapping mapping
        && mapping.entries().size() == 1
        && mapping.entries().get(0).key().text().equalsIgnoreCase("cabibbo")) {
      YamlNode sine = mapping.entries().get(0).value();
      return ModelParameters.cabibbo(
          new Setting(ckm.path() + ".cabibbo", sine, ckm.layer()).number(0, 1));
    }
    if (ckm.items().size() != 3 || ckm.items().stream().anyMatch(row -> row.items().size() != 3)) {
      throw ckm.error("write diagonal, {cabibbo: 0.225}, or three rows of three numbers");
    }
    List<List<Double>> matrix =
        ckm.items().stream()
            .map(row -> row.items().stream().map(entry -> entry.number(-1, 1)).toList())
            .toList();
    boolean orthogonal = true;
    for (int i = 0; i < 3; i++) {
      if (Math.abs(product(matrix, i, i) - 1) > 0.1) {
        throw ckm.error("the squares in row " + (i + 1) + " do not add up to 1; check its numbers");
      }
      for (int j = 0; j <= i; j++) {
        orthogonal &= Math.abs(product(matrix, i, j) - (i == j ? 1 : 0)) < 1e-3;
      }
    }
    if (!orthogonal) {
      warn.accept(
          "model.ckm is not unitary (are signs missing?), which spoils the cancellations in"
              + " processes with two W bosons on one quark line");
    }
    return matrix;
  }

  private static double product(List<List<Double>> matrix, int i, int j) {
    double sum = 0;
    for (int k = 0; k < 3; k++) {
      sum += matrix.get(i).get(k) * matrix.get(j).get(k);
    }
    return sum;
  }
}
