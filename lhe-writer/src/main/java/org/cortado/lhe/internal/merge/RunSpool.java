package org.cortado.lhe.internal.merge;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheIoException;
import org.cortado.lhe.internal.text.TextBuffer;
import org.cortado.lhe.internal.write.Compression;
import org.cortado.lhe.internal.write.EventFormat;
import org.cortado.lhe.internal.write.SpoolFile;
import org.cortado.lhe.internal.write.WeightSums;
import org.cortado.lhe.internal.write.WeightTags;
import org.cortado.lhe.internal.write.WorkerThreads;

/**
 * Appends the events of one run to a spool file, reweighted and compressed as the merged file will
 * have them. Members end at places that depend on the text alone. One thread adds the events.
 */
final class RunSpool {
  /**
   * What all runs of a merge share.
   *
   * @param processIds the merged file's; if it has just one, every event gets that
   * @param factor multiplies each weight, after that is divided by its run's cross section
   * @param window how many members of one run may wait for the compressors
   * @param beside the path that an error of the disk names
   */
  record Common(
      WeightTags tags,
      List<Integer> processIds,
      double factor,
      Compression compression,
      Executor compressors,
      int window,
      Path beside) {}

  /** The place of a run's bytes in a file, and the sums of its weights before the factor. */
  record Stretch(SpoolFile file, long start, long end, WeightSums sums) {}

  /** Room for a member and for the event that completes it, unless that one is very long. */
  private static final int CAPACITY = Compression.MEMBER_BYTES + (1 << 16);

  private final Common common;
  private final SpoolFile file;
  private final long start;
  private final double scale;
  private final WeightSums sums = new WeightSums();
  private final Deque<Future<byte[]>> pending = new ArrayDeque<>();
  private final Queue<TextBuffer> spare = new ConcurrentLinkedQueue<>();
  private final TextBuffer printedRows = new TextBuffer(0);
  private final RecentWeights recent = new RecentWeights();
  private TextBuffer text = new TextBuffer(CAPACITY);

  /** Starts a run at the file's end. */
  RunSpool(Common common, SpoolFile file, double crossSection) {
    this.common = common;
    this.file = file;
    start = file.size();
    scale = 1 / crossSection;
  }

  /** Whether an event may have this process id. */
  boolean takes(int processId) {
    return common.processIds().size() == 1 || common.processIds().contains(processId);
  }

  /** Adds an event that was parsed. */
  void add(LheEvent event) {
    double[] weights = new double[1 + event.variations().size()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = i == 0 ? event.weight() : event.variations().get(i - 1);
    }
    printedRows.clear();
    EventFormat.appendRows(event, printedRows);
    add(
        event.particles().size(),
        event.processId(),
        weights,
        printedRows.array(),
        0,
        printedRows.size());
  }

  /**
   * Adds an event whose rows are text.
   *
   * @param weights the event's weight, then its variations
   * @param rows holds the text of {@link EventFormat#appendRows} from {@code from} to {@code to}
   */
  void add(int particles, int processId, double[] weights, byte[] rows, int from, int to) {
    double weight = weights[0] * scale * common.factor();
    if (weight == 0) {
      throw new IllegalArgumentException("cannot write an event, as the weight is 0");
    }
    sums.add(weights[0] * scale);
    List<Integer> ids = common.processIds();
    EventFormat.appendStart(particles, ids.size() == 1 ? ids.get(0) : processId, weight, text);
    text.append(rows, from, to);
    WeightTags tags = common.tags();
    for (int i = 0; i < tags.count(); i++) {
      recent.print(weights[1 + i] * scale * common.factor(), text.append(tags.before(i)));
    }
    text.append(tags.ending());
    if (text.size() >= Compression.MEMBER_BYTES) {
      endMember();
    }
  }

  private void endMember() {
    TextBuffer full = text;
    FutureTask<byte[]> member =
        new FutureTask<>(
            () -> {
              byte[] bytes = common.compression().compress(full);
              full.clear();
              spare.add(full);
              return bytes;
            });
    pending.add(member);
    common.compressors().execute(member);
    writeUntilPending(common.window());
    TextBuffer used = spare.poll();
    text = used == null ? new TextBuffer(CAPACITY) : used;
  }

  private void writeUntilPending(int members) {
    try {
      while (pending.size() > members) {
        file.append(WorkerThreads.await(pending.remove()));
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Writes the last events to the file. */
  Stretch finish() {
    if (text.size() > 0) {
      endMember();
    }
    writeUntilPending(0);
    return new Stretch(file, start, file.size(), sums);
  }

  /** Takes the run's events out of the file again. */
  void discard() {
    try {
      file.truncate(start);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private LheIoException failure(IOException cause) {
    return new LheIoException("spool events beside " + common.beside(), cause);
  }
}
