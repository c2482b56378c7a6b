package org.cortado.generator.cli.pdf;

import java.util.Locale;
import java.util.stream.Collectors;
import org.cortado.pdf.Pdf;
import org.cortado.pdf.PdfSet;
import org.cortado.pdf.PdfStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "show", description = "Describe a set: members, errors, flavours, ranges, alpha_s.")
final class ShowCommand implements Runnable {
  private static final double Z_MASS = 91.1876;

  private final PdfStore store;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Mixin private SetChoice choice = new SetChoice();

  ShowCommand(PdfStore store) {
    this.store = store;
  }

  @Override
  public void run() {
    PdfSet set = choice.open(store);
    Pdf pdf = set.selected();
    double alphaS = pdf.alphaS(Z_MASS);
    line("name", "%s", set.name());
    line("description", "%s", set.description().replaceAll("[\\s\\p{Cntrl}]+", " "));
    line("source", "%s", set.source());
    line("member", "%d of 0 to %d", pdf.member(), set.size() - 1);
    line("id", "%s", pdf.lhapdfId() == 0 ? "none" : pdf.lhapdfId());
    if (set.size() > 1) {
      line("errors", "%s, at %.4g%% confidence", set.errorType(), set.confidenceLevel());
    }
    line(
        "flavours",
        "%s",
        pdf.flavours().stream().map(Partons::name).collect(Collectors.joining(" ")));
    line("x", "%s to %s", Partons.plain(pdf.range().xMin()), Partons.plain(pdf.range().xMax()));
    line("Q", "%s to %s GeV", Partons.plain(pdf.range().qMin()), Partons.plain(pdf.range().qMax()));
    line("alpha_s(mZ)", "%.6f", alphaS);
    line("sign", "%s", pdf.mayBeNegative() ? "may be negative" : "never negative");
  }

  private void line(String label, String format, Object... values) {
    String text = String.format(Locale.ROOT, format, values);
    spec.commandLine().getOut().println("%-13s%s".formatted(label, text));
  }
}
