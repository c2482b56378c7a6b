package org.cortado.generator.cli.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cortado.generator.BadInputException;
import org.cortado.pdf.Pdf;
import org.cortado.pdf.PdfStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "eval", description = "Print alpha_s and x f(x, Q) as CSV, a row for each x and Q.")
final class EvalCommand implements Runnable {
  private final PdfStore store;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Mixin private SetChoice choice = new SetChoice();

  @Option(
      names = {"-x", "--x"},
      required = true,
      split = ",",
      paramLabel = "X",
      description = "Momentum fractions.")
  private double[] fractions = {};

  @Option(
      names = {"-q", "--q"},
      required = true,
      split = ",",
      paramLabel = "Q",
      description = "Scales in GeV.")
  private double[] scales = {};

  @Option(
      names = "--flavours",
      split = ",",
      paramLabel = "PARTON",
      description = "Partons such as g,u,d~ (default: all that the set has).")
  private List<String> names = new ArrayList<>();

  EvalCommand(PdfStore store) {
    this.store = store;
  }

  @Override
  public void run() {
    for (double x : fractions) {
      if (!(x > 0 && x <= 1)) {
        throw new BadInputException("-x " + x + " is no momentum fraction; use 0 < x <= 1");
      }
    }
    Pdf pdf = choice.open(store).selected();
    List<Integer> partons =
        names.isEmpty() ? pdf.flavours() : names.stream().map(Partons::code).toList();
    // Nothing is printed until every point has a value.
    StringBuilder table = new StringBuilder("x,Q,alpha_s");
    partons.forEach(pdg -> table.append(',').append(Partons.name(pdg)));
    for (double q : scales) {
      String alphaS = cell(pdf.alphaS(q));
      for (double x : fractions) {
        table.append('\n').append(Partons.plain(x)).append(',').append(Partons.plain(q));
        table.append(alphaS);
        partons.forEach(pdg -> table.append(cell(pdf.xf(pdg, x, q))));
      }
    }
    spec.commandLine().getOut().println(table);
  }

  private static String cell(double value) {
    return String.format(Locale.ROOT, ",%.12e", value);
  }
}
