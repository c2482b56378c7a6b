package org.cortado.generator.card;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.cortado.generator.matrixelement.MatrixElementCalculator;
import org.cortado.generator.progress.Progress;
import org.cortado.processes.ufo.UfoReader;

/** The small UFO model of the tests, and cards that use it. */
public final class PortalModel {
  public static final Path FOLDER = folder();

  private PortalModel() {}

  private static Path folder() {
    try {
      return Path.of(Objects.requireNonNull(PortalModel.class.getResource("portal")).toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  public static CardBuilder builder(String process, String... assignments) {
    CardBuilder builder =
        new CardBuilder()
            .option("--set", "model.ufo", List.of(FOLDER.toString()))
            .option("-p", "process", List.of(process));
    List.of(assignments).forEach(builder::set);
    return builder;
  }

  public static RunCard card(String process, String... assignments) {
    return builder(process, assignments).build(warning -> {});
  }

  /** The squared matrix element at a point that depends on the legs' masses alone. */
  public static double squared(String process, String... assignments) {
    CardBuilder builder = builder(process, "alpha_s=0.1");
    List.of(assignments).forEach(builder::set);
    MatrixElementCalculator calculator =
        new MatrixElementCalculator(builder.buildWithoutCollider(warning -> {}), Progress.SILENT);
    return calculator.evaluate(point(calculator.masses()));
  }

  private static double[][] point(List<Double> masses) {
    SplittableRandom random = new SplittableRandom(7);
    int legs = masses.size();
    double[][] p = new double[legs][4];
    double[] total = new double[4];
    for (int leg = 2; leg < legs; leg++) {
      double squared = masses.get(leg) * masses.get(leg);
      for (int mu = 1; mu < 4; mu++) {
        p[leg][mu] = leg == legs - 1 && mu < 3 ? -total[mu] : random.nextDouble(-200, 200);
        total[mu] += p[leg][mu];
        squared += p[leg][mu] * p[leg][mu];
      }
      p[leg][0] = Math.sqrt(squared);
      total[0] += p[leg][0];
    }
    p[0] = new double[] {(total[0] + total[3]) / 2, 0, 0, (total[0] + total[3]) / 2};
    p[1] = new double[] {(total[0] - total[3]) / 2, 0, 0, (total[3] - total[0]) / 2};
    return p;
  }

  /** Writes a copy with replacements in every file, as old and new texts in turn. */
  public static Path changed(Path folder, String... replacements) throws IOException {
    for (Map.Entry<String, byte[]> file : UfoReader.read(FOLDER.toString()).files().entrySet()) {
      String text = new String(file.getValue(), StandardCharsets.UTF_8);
      for (int i = 0; i < replacements.length; i += 2) {
        text = text.replace(replacements[i], replacements[i + 1]);
      }
      Files.writeString(folder.resolve(file.getKey()), text);
    }
    return folder;
  }
}
