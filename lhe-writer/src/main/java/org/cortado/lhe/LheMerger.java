package org.cortado.lhe;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.cortado.lhe.internal.merge.Combination;
import org.cortado.lhe.internal.merge.Compatibility;
import org.cortado.lhe.internal.merge.MergeSpool;
import org.cortado.lhe.internal.merge.MergedRun;
import org.cortado.lhe.internal.write.Compression;
import org.cortado.lhe.internal.write.EventFormat;
import org.cortado.lhe.internal.write.StagedFile;
import org.cortado.lhe.internal.write.WeightSums;

/**
 * Joins runs of one set-up into one file whose mean weight is their joint cross section.
 *
 * <p>The weights of each run are divided by that run's cross section, and all get one common
 * factor, so that unweighted runs of any sizes stay unweighted. Those of an interference stay as
 * they are. Inputs that differ in more than {@code events} and {@code seed}, share a seed or are
 * damaged give an {@link LheException}, and no output. Neither the output nor the error depends on
 * the number of threads.
 */
public final class LheMerger {
  /**
   * The relative amount by which the mean weight may miss the cross section. Rounding the weights
   * and the cross section to 11 digits moves it by up to 1e-10 in each file and each merge.
   */
  private static final double ROUNDING = 1e-9;

  /** The size and cross section of the merged sample. */
  public record Result(long events, double crossSection, double error) {}

  private interface Destination {
    void write(MergeSpool spool, String opening);
  }

  private LheMerger() {}

  /** Merges into a file. Up to half of the threads read an input each, and the others compress. */
  public static Result merge(List<Path> inputs, LheTarget target, int threads) {
    return merge(
        inputs,
        target,
        target.compression(),
        threads,
        (spool, opening) -> {
          try (StagedFile file = target.stage(false)) {
            spool.write(opening, file.stream());
            file.commit();
          } catch (IOException e) {
            throw new LheIoException("write " + target.path(), e);
          }
        });
  }

  /**
   * Merges into plain text on a stream, which stays open. The spool lies in the temporary folder.
   */
  public static Result merge(List<Path> inputs, OutputStream out, int threads) {
    return merge(
        inputs,
        LheTarget.temporary(),
        Compression.NONE,
        threads,
        (spool, opening) -> {
          try {
            spool.write(opening, out);
          } catch (IOException e) {
            throw new LheIoException("write events to the output stream", e);
          }
        });
  }

  private static Result merge(
      List<Path> inputs,
      LheTarget target,
      Compression compression,
      int threads,
      Destination destination) {
    if (inputs.isEmpty()) {
      throw new LheException("there is nothing to merge; name the event files");
    }
    List<MergedRun> runs = inputs.stream().map(LheMerger::readOpening).toList();
    Compatibility.require(runs);
    try (MergeSpool spool = new MergeSpool(runs, target.path(), compression, threads)) {
      // An unedited run has the events that its card states, and their mean weight is its cross
      // section. The common factor is then the joint cross section, and one pass is enough.
      Combination stated =
          new Combination(runs, runs.stream().mapToLong(MergedRun::statedEvents).toArray());
      double factor =
          stated.crossSection() > 0 && !spool.keepsWeights() ? stated.crossSection() : 1;
      spool.fill(stated.processIds(), factor);
      Combination combination = new Combination(runs, spool.events());
      WeightSums sums = spool.sums();
      double needed =
          spool.keepsWeights() ? 1 : combination.crossSection() * sums.count() / sums.sum();
      if (!spool.keepsWeights() && !(sums.sum() > 0 && needed > 0)) {
        throw new LheException(
            "the weights of these files do not add up to a positive number; merge more events");
      }
      if (Math.abs(needed / factor - 1) > ROUNDING) {
        factor = needed;
        spool.fill(stated.processIds(), factor);
      }
      LheInit init =
          combination.init(factor * sums.largest(), sums.anyNegative() || spool.keepsWeights());
      destination.write(spool, new EventFormat(combination.header(), init).opening());
      return new Result(sums.count(), init.crossSection(), init.error());
    } catch (IOException e) {
      throw new LheIoException("spool events beside " + target.path(), e);
    }
  }

  private static MergedRun readOpening(Path path) {
    try (LheReader reader = LheReader.open(path)) {
      return new MergedRun(path, reader.header(), reader.init(), reader.openingLength());
    }
  }
}
