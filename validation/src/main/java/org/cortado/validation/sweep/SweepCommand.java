package org.cortado.validation.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Examines many drawn cards. Each thread takes whole cards, and has a Pythia of its own. */
@Command(name = "sweep", description = "Checks run cards that are drawn at random.")
public final class SweepCommand implements Callable<Integer> {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,6})(?:-(\\d{1,6}))?");

  @Option(names = "--seed", description = "All cards follow from it. Default 1.")
  long seed = 1;

  @Option(names = "--cards", description = "How many cards, numbered from 1. Default 300.")
  int cards = 300;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "N[-M]",
      description = "Only the cards with these numbers, such as 17 or 1-20,45.")
  List<String> only = new ArrayList<>();

  @Option(names = "--threads", description = "Cards at a time. Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--seconds", description = "The wall time that a card may take. Default 120.")
  long seconds = 120;

  @Option(
      names = {"-o", "--output"},
      description = "The folder for results and failing cards. Default validation/target/sweep.")
  @Nullable Path output;

  @Option(
      names = "--python",
      description = "A Python with validation/requirements.txt. Default python3.")
  String python = "python3";

  @Option(names = "--no-pythia", description = "Leaves out the checks that need Pythia.")
  boolean withoutPythia;

  @Option(names = "--print", description = "Prints the cards, and runs none.")
  boolean print;

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  CommandSpec spec;

  private final Path validation = Path.of(System.getProperty("cortado.root", "."), "validation");

  @Override
  public Integer call() throws InterruptedException {
    if (cards < 1 || threads < 1 || seconds < 1) {
      throw new ParameterException(
          spec.commandLine(), "--cards, --threads and --seconds must be at least 1");
    }
    PrintWriter out = spec.commandLine().getOut();
    Queue<Integer> waiting = new ConcurrentLinkedQueue<>(numbers());
    if (print) {
      waiting.forEach(n -> out.printf("# Card %s%n%s%n", n, Grammar.draw(seed, n).yaml()));
      out.flush();
      return 0;
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      SweepReport report =
          new SweepReport(output == null ? validation.resolve("target/sweep") : output, seed, out);
      Callable<Boolean> worker = () -> examineAll(waiting, report);
      int workers = Math.min(threads, waiting.size());
      for (Future<Boolean> done : pool.invokeAll(Collections.nCopies(workers, worker))) {
        done.get();
      }
      return report.conclude() ? 0 : 1;
    } catch (IOException | ExecutionException e) {
      spec.commandLine()
          .getErr()
          .println("error: " + (e instanceof IOException ? e : e.getCause()));
      return 2;
    } finally {
      pool.shutdownNow();
    }
  }

  private List<Integer> numbers() {
    if (only.isEmpty()) {
      return IntStream.rangeClosed(1, cards).boxed().toList();
    }
    return only.stream().flatMap(range -> numbers(range).boxed()).distinct().toList();
  }

  private IntStream numbers(String range) {
    Matcher matcher = RANGE.matcher(range);
    if (matcher.matches()) {
      int first = Integer.parseInt(matcher.group(1));
      int last = matcher.group(2) == null ? first : Integer.parseInt(matcher.group(2));
      if (first >= 1 && last >= first) {
        return IntStream.rangeClosed(first, last);
      }
    }
    throw new ParameterException(
        spec.commandLine(),
        "--only takes numbers from 1 and ranges, such as 1-20,45, not " + range);
  }

  private boolean examineAll(Queue<Integer> waiting, SweepReport report)
      throws IOException, InterruptedException {
    // The process runs in another folder, where a relative path would name nothing.
    String program = python.contains("/") ? Path.of(python).toAbsolutePath().toString() : python;
    try (Pythia pythia = new Pythia(List.of(program, "-m", "consumers.server"), validation)) {
      Optional<Pythia> shower = withoutPythia ? Optional.empty() : Optional.of(started(pythia));
      for (Integer number = waiting.poll(); number != null; number = waiting.poll()) {
        DrawnCard card = Grammar.draw(seed, number);
        long start = System.nanoTime();
        Outcome outcome =
            new Examination(card, new OneThreadRunner(), shower, report.eventFile(number))
                .within(Duration.ofSeconds(seconds));
        report.add(number, card, outcome, (System.nanoTime() - start) / 1e9);
      }
    }
    return true;
  }

  private static Pythia started(Pythia pythia) throws IOException {
    try {
      pythia.start();
      return pythia;
    } catch (IOException e) {
      throw new IOException(
          e.getMessage()
              + ". Name a --python that has validation/requirements.txt, or add --no-pythia",
          e);
    }
  }
}
