package org.cortado.validation.bias;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.cortado.pdf.Backend;
import org.cortado.pdf.Pdf;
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

  private GluonsPart() {}

  static boolean run(BiasCommand options) throws IOException {
    Pdf pdf = Pdfs.open("cteq6l1", Backend.JAVA).selected();
    boolean all = true;
    for (int jets : options.gluons) {
      double start = Runs.cpuSeconds();
      PlainGluons program = new PlainGluons(jets, pdf, options.seed);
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
