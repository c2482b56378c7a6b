package org.cortado.validation.bias;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.cortado.pdf.Backend;
import org.cortado.pdf.Pdfs;
import org.cortado.validation.plain.PlainGluons;
import org.cortado.validation.results.ResultTable;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.Runs;

/** Compares cross sections of many gluons with those of a second, plain program. */
final class GluonsPart {
  private static final List<String> COLUMNS =
      List.of(
          "Process",
          "Plain (pb)",
          "Its error (%)",
          "Cortado (pb)",
          "Error (%)",
          "Pull",
          "Passes",
          "CPU (s)");

  private static final long PLAIN_DRAWS = 200_000_000;
  private static final long DRAWS = 10_000_000;

  private GluonsPart() {}

  /**
   * Compares the integrals of the Parke-Taylor formula, which tests phase space alone and more
   * sharply.
   */
  static boolean runAntennae(BiasCommand options) throws IOException {
    boolean all = true;
    for (int jets : options.gluons) {
      double start = Runs.cpuSeconds();
      String process = "g g > " + jets + "g";
      Measurement plain = program(jets, options).integrateAntennae(PLAIN_DRAWS);
      Measurement ours = AntennaIntegral.of(options.card(process), DRAWS / (jets + 1));
      boolean passes = Math.abs(ours.pull(plain)) < 3;
      all &= passes;
      options.results.put(
          "antennae",
          List.of("Process", "Cortado above plain (%)", "Error (%)", "Passes", "CPU (s)"),
          1,
          List.of(
              process,
              ResultTable.fixed(100 * (ours.value() / plain.value() - 1), 2),
              ResultTable.fixed(100 * Math.hypot(ours.relativeError(), plain.relativeError()), 2),
              BiasCommand.verdict(passes),
              ResultTable.fixed(Runs.cpuSeconds() - start, 0)));
    }
    return all;
  }

  private static PlainGluons program(int jets, BiasCommand options) {
    return new PlainGluons(jets, Pdfs.open("cteq6l1", Backend.JAVA).selected(), options.seed);
  }

  static boolean run(BiasCommand options) throws IOException {
    boolean all = true;
    for (int jets : options.gluons) {
      double start = Runs.cpuSeconds();
      PlainGluons program = program(jets, options);
      Measurement plain;
      do {
        plain = program.addBatch();
      } while (Runs.cpuSeconds() - start < options.seconds);
      String process = "g g > " + jets + "g";
      Measurement ours =
          Runs.crossSection(
              options.card(process),
              plain.relativeError() / 2.5,
              Duration.ofSeconds(options.seconds));
      boolean passes = Math.abs(ours.pull(plain)) < 3;
      all &= passes;
      options.results.put(
          "plain-gluons",
          COLUMNS,
          1,
          List.of(
              process,
              ResultTable.digits(plain.value(), 5),
              ResultTable.fixed(100 * plain.relativeError(), 2),
              ResultTable.digits(ours.value(), 5),
              ResultTable.fixed(100 * ours.relativeError(), 2),
              ResultTable.fixed(ours.pull(plain), 1),
              BiasCommand.verdict(passes),
              ResultTable.fixed(Runs.cpuSeconds() - start, 0)));
    }
    return all;
  }
}
