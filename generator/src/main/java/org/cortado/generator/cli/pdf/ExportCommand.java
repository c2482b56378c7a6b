package org.cortado.generator.cli.pdf;

import org.cortado.pdf.PdfStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "export",
    description = "Write the built-in cteq6l1 in LHAPDF's format, for a shower to use.")
final class ExportCommand implements Runnable {
  private final PdfStore store;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Mixin private TargetFolder target = new TargetFolder();

  ExportCommand(PdfStore store) {
    this.store = store;
  }

  @Override
  public void run() {
    TargetFolder.report(
        store.exportBuiltIn(target.folder, target.force), store, spec.commandLine());
  }
}
