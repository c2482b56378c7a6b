package org.cortado.lhe.internal.merge;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheException;
import org.cortado.lhe.LheReader;
import org.cortado.lhe.internal.text.TextBuffer;
import org.cortado.lhe.internal.write.Compression;
import org.cortado.lhe.internal.write.EventFormat;
import org.cortado.lhe.internal.write.OrderedOutput;
import org.cortado.lhe.internal.write.SpoolFile;
import org.cortado.lhe.internal.write.StagedFile;
import org.cortado.lhe.internal.write.WeightSums;
import org.cortado.lhe.internal.write.WeightTags;
import org.cortado.lhe.internal.write.WorkerThreads;

/**
 * Holds the finished events of a merged file on disk, until all runs have proved sound and the
 * header is known.
 *
 * <p>Each reading thread takes whole runs into a spool file of its own. Sums are joined, errors are
 * raised and events are written in the order of the runs, so that nothing depends on the threads.
 */
public final class MergeSpool implements AutoCloseable {
  /** So many readers are faster than a disk, and each keeps two files open. */
  private static final int MOST_READERS = 32;

  private final List<MergedRun> runs;
  private final Path beside;
  private final Compression compression;
  private final int threads;
  private final boolean keepsWeights;
  private final List<SpoolFile> files = new ArrayList<>();
  private final List<RunSpool.Stretch> stretches = new ArrayList<>();

  /** Starts empty. The spool files have no names, and lie in the folder of {@code beside}. */
  public MergeSpool(List<MergedRun> runs, Path beside, Compression compression, int threads) {
    this.runs = runs;
    this.beside = beside;
    this.compression = compression;
    this.threads = threads;
    keepsWeights = runs.stream().anyMatch(MergedRun::isInterference);
  }

  /** Whether the weights are not divided by their runs' cross sections. */
  public boolean keepsWeights() {
    return keepsWeights;
  }

  /**
   * Replaces the spool's content by the events of all runs.
   *
   * @param processIds the merged file's; if it has just one, every event gets that
   * @param factor multiplies each weight, after that is divided by its run's cross section
   * @throws LheException for the first run that is damaged or empty
   */
  public void fill(List<Integer> processIds, double factor) throws IOException {
    close();
    ExecutorService compressors = WorkerThreads.pool(threads, "lhe-writer");
    // Reading takes about as long as gzip, so half of the threads keep the others busy.
    int readers = Math.min(threads - threads / 2, Math.min(runs.size(), MOST_READERS));
    ExecutorService pool = WorkerThreads.pool(readers, "lhe-reader");
    try {
      RunSpool.Common common =
          new RunSpool.Common(
              new WeightTags(runs.get(0).header().weightIds()),
              processIds,
              factor,
              compression,
              threads == 1 ? Runnable::run : compressors,
              // Two members a thread keep all of them busy while the oldest is written.
              2 * (threads / readers),
              beside);
      while (files.size() < readers) {
        files.add(SpoolFile.temporary(StagedFile.temporaryName(beside, "spool")));
      }
      Queue<SpoolFile> idle = new ConcurrentLinkedQueue<>(files);
      List<Future<RunSpool.Stretch>> results =
          runs.stream().map(run -> pool.submit(() -> spoolInIdleFile(run, common, idle))).toList();
      for (Future<RunSpool.Stretch> result : results) {
        stretches.add(WorkerThreads.await(result));
      }
    } finally {
      pool.shutdownNow();
      compressors.shutdownNow();
    }
  }

  private RunSpool.Stretch spoolInIdleFile(
      MergedRun run, RunSpool.Common common, Queue<SpoolFile> idle) {
    SpoolFile file = idle.remove();
    try {
      RunSpool.Stretch stretch = spool(run, common, file);
      if (stretch.sums().count() == 0) {
        throw new LheException(run.path() + " has no events; leave it out");
      }
      return stretch;
    } finally {
      idle.add(file);
    }
  }

  private RunSpool.Stretch spool(MergedRun run, RunSpool.Common common, SpoolFile file) {
    double unit = keepsWeights ? 1 : run.init().crossSection();
    RunSpool copied = new RunSpool(common, file, unit);
    if (EventCopier.copy(run, common.tags(), copied)) {
      return copied.finish();
    }
    copied.discard();
    RunSpool parsed = new RunSpool(common, file, unit);
    parse(run, parsed);
    return parsed.finish();
  }

  private static void parse(MergedRun run, RunSpool spool) {
    long count = 0;
    try (LheReader reader = LheReader.open(run.path())) {
      for (LheEvent event = reader.next(); event != null; event = reader.next()) {
        count++;
        try {
          EventFormat.requireWritable(event);
        } catch (IllegalArgumentException unwritable) {
          throw new LheException(run.path() + ", event " + count + " is damaged; check tells how");
        }
        if (!spool.takes(event.processId())) {
          throw new LheException(
              run.path() + ", event " + count + " has a process id that <init> lacks");
        }
        spool.add(event);
      }
    }
  }

  /** The number of events in each run. */
  public long[] events() {
    return stretches.stream().mapToLong(stretch -> stretch.sums().count()).toArray();
  }

  /** The sums of all weights, each divided by the cross section of its run. */
  public WeightSums sums() {
    WeightSums sums = new WeightSums();
    stretches.forEach(stretch -> sums.add(stretch.sums()));
    return sums;
  }

  /** Writes the merged file's bytes, given the text before its events. */
  public void write(String opening, OutputStream out) throws IOException {
    OrderedOutput.send(compression.compress(TextBuffer.of(opening)), out);
    for (RunSpool.Stretch stretch : stretches) {
      stretch.file().copy(stretch.start(), stretch.end(), out);
    }
    OrderedOutput.send(compression.compress(TextBuffer.of(EventFormat.CLOSING)), out);
  }

  /** Deletes the spool files. */
  @Override
  public void close() throws IOException {
    for (SpoolFile file : files) {
      file.close();
    }
    files.clear();
    stretches.clear();
  }
}
