package org.cortado.generator.cli.pdf;

import java.io.PrintWriter;
import java.util.List;
import org.cortado.pdf.PdfSet;
import org.cortado.pdf.PdfStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "list", description = "List the sets that can be used, and where they are.")
final class ListCommand implements Runnable {
  private final PdfStore store;

  @Spec private CommandSpec spec = CommandSpec.create();

  ListCommand(PdfStore store) {
    this.store = store;
  }

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    List<PdfSet> sets = store.list(problem -> err.println("warning: " + problem));
    int names = sets.stream().mapToInt(set -> set.name().length()).max().orElseThrow();
    int errors = sets.stream().mapToInt(set -> set.errorType().length()).max().orElseThrow();
    String row = "%-" + names + "s  %8s  %7s  %-" + errors + "s  %s";
    out.println(row.formatted("name", "id", "members", "errors", "source"));
    for (PdfSet set : sets) {
      out.println(
          row.formatted(
              set.name(),
              set.lhapdfId() == 0 ? "-" : set.lhapdfId(),
              set.size(),
              set.size() == 1 ? "-" : set.errorType(),
              set.source()));
    }
    err.println("Searched " + store.folders() + ". Add sets with: cortado pdf install NAME");
  }
}
