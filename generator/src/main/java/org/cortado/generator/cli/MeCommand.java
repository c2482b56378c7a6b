package org.cortado.generator.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.card.TypedText;
import org.cortado.generator.matrixelement.MatrixElementCalculator;
import org.cortado.generator.matrixelement.MomentaCheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "me", description = "Print squared matrix elements at given momenta.")
final class MeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "0..1", paramLabel = "CARD", description = "A run card in YAML.")
  private @Nullable Path file;

  @Mixin private CardOptions options = new CardOptions();

  @Option(
      names = "--momenta",
      required = true,
      paramLabel = "FILE",
      description =
          "E px py pz for each particle, in the order of the process, with a blank line between"
              + " points; - is stdin.")
  private Path momenta = Path.of("-");

  @Option(
      names = {"-q", "--quiet"},
      description = "Show only warnings, errors and results.")
  private boolean quiet;

  MeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    try (ProgressDisplay progress = new ProgressDisplay(terminal, quiet, System::nanoTime)) {
      RunCard card = options.over(file).buildWithoutCollider(progress::warn);
      boolean piped = momenta.toString().equals("-");
      String name = piped ? "stdin" : momenta.toString();
      String text =
          piped
              ? TypedText.read(terminal.in(), name, MomentaFile.MAX_BYTES)
              : TypedText.read(momenta, "momenta file", MomentaFile.MAX_BYTES);
      MatrixElementCalculator calculator = new MatrixElementCalculator(card, progress);
      MomentaFile reader = new MomentaFile(name, calculator.names(), calculator.masses());
      // Nothing is printed until every point has its value, so a script never sees half a result.
      StringBuilder values = new StringBuilder();
      for (MomentaFile.Point point : reader.parse(text)) {
        double value = calculator.evaluate(point.momenta());
        if (!Double.isFinite(value)) {
          throw reader.error(point.line(), MomentaCheck.SINGULAR);
        }
        values.append(String.format(Locale.ROOT, "%.15e", value)).append('\n');
      }
      progress.finish();
      terminal.print(values.toString());
      return 0;
    }
  }
}
