package org.cortado.generator.cli.pdf;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.cortado.pdf.PdfStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "install", description = "Fetch a set, check it and put it in place.")
final class InstallCommand implements Runnable {
  private final PdfStore store;
  private final boolean onScreen;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "SOURCE",
      description = "The name of a set on LHAPDF's server, or the URL or path of a tarball.")
  private String source = "";

  @Mixin private TargetFolder target = new TargetFolder();

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress.")
  private boolean quiet;

  InstallCommand(PdfStore store, boolean onScreen) {
    this.store = store;
    this.onScreen = onScreen;
  }

  @Override
  public void run() {
    PrintWriter err = spec.commandLine().getErr();
    Path set;
    try (DownloadDisplay display = new DownloadDisplay(err, onScreen)) {
      set = store.install(source, target.folder, target.force, quiet ? (n, all) -> {} : display);
    }
    TargetFolder.report(set, store, spec.commandLine());
  }
}
