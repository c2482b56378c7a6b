package org.cortado.generator.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cortado.generator.BadInputException;
import org.cortado.generator.grid.GridPart;
import org.cortado.generator.run.GridRun;
import org.cortado.generator.summary.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options with which {@code generate} writes a grid and no events. */
final class AdaptOptions {
  private static final int MAX_PARTS = 10_000;
  private static final Pattern PART = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  @Option(
      names = "--adapt-only",
      description = "Write the --grid for the card's number of events, and make none.")
  private boolean only;

  @Option(
      names = "--part",
      paramLabel = "I/N",
      description = "With --adapt-only: adapt the I-th of N shares, into GRID.part-I-of-N.")
  private @Nullable String part;

  @Option(
      names = "--join",
      paramLabel = "N",
      description = "With --adapt-only: join the N parts into the grid.")
  private @Nullable Integer join;

  boolean only() {
    return only;
  }

  void check(Optional<Path> grid, boolean namesEventFile) {
    if (!only && (part != null || join != null)) {
      throw new BadInputException(
          (part != null ? "--part" : "--join") + " needs --adapt-only; add that");
    }
    if (only && grid.isEmpty()) {
      throw new BadInputException("--adapt-only writes a grid; name it with --grid");
    }
    if (only && namesEventFile) {
      throw new BadInputException("--adapt-only writes no events; leave out -o");
    }
    if (part != null && join != null) {
      throw new BadInputException("--part and --join are two steps; run --join after all parts");
    }
    if (join != null && (join < 1 || join > MAX_PARTS)) {
      throw new BadInputException("--join takes 1 to " + MAX_PARTS + " parts, not " + join);
    }
    Optional.ofNullable(part).ifPresent(AdaptOptions::parsePart);
  }

  Summary run(GridRun run, boolean force) {
    return join != null
        ? run.join(join)
        : run.adapt(Optional.ofNullable(part).map(AdaptOptions::parsePart), force);
  }

  private static GridPart parsePart(String text) {
    Matcher numbers = PART.matcher(text);
    if (numbers.matches()) {
      int number = Integer.parseInt(numbers.group(1));
      int count = Integer.parseInt(numbers.group(2));
      if (number >= 1 && number <= count && count <= MAX_PARTS) {
        return new GridPart(number, count);
      }
    }
    throw new BadInputException(
        "--part takes I/N such as 2/8, with I from 1 to N and N up to "
            + MAX_PARTS
            + ", not "
            + text);
  }
}
