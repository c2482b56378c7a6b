package org.cortado.generator.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.cortado.processes.model.ModelParameters;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "show", description = "List a card's particles, parameters, orders and widths.")
final class ModelShowCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private CardFiles files = new CardFiles();

  @Mixin private CardOptions options = new CardOptions();

  ModelShowCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    try (ProgressDisplay progress = new ProgressDisplay(terminal, true, System::nanoTime)) {
      ModelParameters model = options.over(files.all(), progress::warn).buildModel(progress::warn);
      progress.finish();
      terminal.print(new ModelTables(model).text());
      return 0;
    }
  }
}
