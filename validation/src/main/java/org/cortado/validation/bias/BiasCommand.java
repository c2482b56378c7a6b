package org.cortado.validation.bias;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cortado.generator.card.RunCard;
import org.cortado.validation.results.Results;
import org.cortado.validation.sample.Runs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the searches for bias, each of which keeps its own tables. */
@Command(name = "bias", description = "Compares the fast methods with the plain ones.")
public final class BiasCommand implements Callable<Integer> {
  enum BiasSearch {
    AGREEMENT,
    TAILS,
    PULLS,
    GLUONS,
    ANTENNAE
  }

  @Parameters(
      paramLabel = "PART",
      description = "agreement, tails, pulls, gluons or antennae. Default: all.")
  List<BiasSearch> parts = new ArrayList<>();

  @Option(
      names = {"-p", "--process"},
      description = "Takes the place of the usual processes.")
  List<String> processes = new ArrayList<>();

  @Option(
      names = "--seconds",
      description = "The time for each run of agreement or gluons. Default 600.")
  long seconds = 600;

  @Option(names = "--events", description = "Unweighted events for tails. Default 100000.")
  long events = 100_000;

  @Option(names = "--gluons", split = ",", description = "The numbers of gluons. Default 4,6,8.")
  List<Integer> gluons = List.of(4, 6, 8);

  @Option(names = "--seeds", description = "The number of runs for pulls. Default 50.")
  int seeds = 50;

  @Option(names = "--seed", description = "All seeds follow from this one. Default 1.")
  long seed = 1;

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  @Mixin Results results = new Results();

  @Override
  public Integer call() throws IOException {
    if (seconds < 1 || events < 10_000 || seeds < 2) {
      System.err.println("error: --seconds must be at least 1, --events 10000 and --seeds 2");
      return 2;
    }
    if (gluons.stream().anyMatch(count -> count < 2 || count > 9)) {
      System.err.println("error: --gluons takes numbers from 2 to 9");
      return 2;
    }
    boolean passes = true;
    for (BiasSearch part : parts.isEmpty() ? List.of(BiasSearch.values()) : parts) {
      passes &=
          switch (part) {
            case AGREEMENT -> AgreementPart.run(this);
            case TAILS -> TailsPart.run(this);
            case PULLS -> PullsPart.run(this);
            case GLUONS -> GluonsPart.run(this);
            case ANTENNAE -> GluonsPart.runAntennae(this);
          };
    }
    return passes ? 0 : 1;
  }

  List<String> processesOr(List<String> usual) {
    return processes.isEmpty() ? usual : processes;
  }

  RunCard card(String process) {
    return Runs.mc4lhc(process, "seed=" + seed);
  }

  static String verdict(boolean passes) {
    return passes ? "yes" : "NO";
  }
}
