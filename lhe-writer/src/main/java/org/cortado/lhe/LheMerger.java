package org.cortado.lhe;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cortado.lhe.internal.merge.Combination;
import org.cortado.lhe.internal.merge.Compatibility;
import org.cortado.lhe.internal.merge.MergedRun;
import org.cortado.lhe.internal.write.Compression;
import org.cortado.lhe.internal.write.EventFormat;

/**
 * Joins runs of one set-up into one file whose mean weight is their joint cross section.
 *
 * <p>The weights of each run are divided by that run's cross section, and all get one common
 * factor, so that unweighted runs of any sizes stay unweighted. Inputs that differ in more than
 * {@code events} and {@code seed}, share a seed or are damaged give an {@link LheException}, and no
 * output.
 */
public final class LheMerger {
  /** Events per write to the spool: fewer cost system calls, and more cost memory. */
  private static final int BATCH = 1000;

  /** The size and cross section of the merged sample. */
  public record Result(long events, double crossSection, double error) {}

  private interface Destination {
    void write(LheSpool spool, LheHeader header, LheInit init, double factor);
  }

  private LheMerger() {}

  /** Merges into a file, which the given number of threads format and compress. */
  public static Result merge(List<Path> inputs, LheTarget target, int threads) {
    return merge(
        inputs,
        target,
        (spool, header, init, factor) -> spool.write(header, init, factor, threads));
  }

  /**
   * Merges into plain text on a stream, which stays open. The spool lies in the temporary folder.
   */
  public static Result merge(List<Path> inputs, OutputStream out, int threads) {
    return merge(
        inputs,
        LheTarget.temporary(),
        (spool, header, init, factor) -> {
          try {
            spool.write(
                out, Compression.NONE, new EventFormat(header, init), factor, threads, done -> {});
          } catch (IOException e) {
            throw new LheIoException("write events to the output stream", e);
          }
        });
  }

  private static Result merge(List<Path> inputs, LheTarget target, Destination destination) {
    if (inputs.isEmpty()) {
      throw new LheException("there is nothing to merge; name the event files");
    }
    List<MergedRun> runs = inputs.stream().map(LheMerger::readOpening).toList();
    Compatibility.require(runs);
    Combination combination = new Combination(runs.get(0));
    try (LheSpool spool = LheSpool.beside(target)) {
      for (MergedRun run : runs) {
        combination.add(run, spoolEvents(run, combination.processId(), spool));
      }
      if (spool.sumOfWeights() <= 0) {
        throw new LheException(
            "the weights of these files do not add up to a positive number; merge more events");
      }
      double factor = combination.crossSection() * spool.events() / spool.sumOfWeights();
      LheInit init = combination.init(factor * spool.largestWeight(), spool.hasNegativeWeights());
      destination.write(spool, combination.header(), init, factor);
      return new Result(spool.events(), init.crossSection(), init.error());
    }
  }

  private static MergedRun readOpening(Path path) {
    try (LheReader reader = LheReader.open(path)) {
      return new MergedRun(path, reader.header(), reader.init());
    }
  }

  private static long spoolEvents(MergedRun run, int processId, LheSpool spool) {
    long count = 0;
    List<LheEvent> batch = new ArrayList<>();
    try (LheReader reader = LheReader.open(run.path())) {
      for (LheEvent e = reader.next(); e != null; e = reader.next()) {
        count++;
        try {
          EventFormat.requireWritable(e);
        } catch (IllegalArgumentException unwritable) {
          throw new LheException(run.path() + ", event " + count + " is damaged; check tells how");
        }
        batch.add(
            new LheEvent(
                    processId,
                    e.weight(),
                    e.scale(),
                    e.alphaQed(),
                    e.alphaS(),
                    e.particles(),
                    e.variations())
                .scaled(1 / run.init().crossSection()));
        if (batch.size() == BATCH) {
          spool.append(LheSpool.encode(batch));
          batch.clear();
        }
      }
    }
    if (count == 0) {
      throw new LheException(run.path() + " has no events; leave it out");
    }
    spool.append(LheSpool.encode(batch));
    return count;
  }
}
