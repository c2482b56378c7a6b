package org.cortado.lhe;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.ObjDoubleConsumer;
import org.cortado.lhe.internal.text.TextBuffer;
import org.cortado.lhe.internal.write.Compression;
import org.cortado.lhe.internal.write.EventCodec;
import org.cortado.lhe.internal.write.EventFormat;
import org.cortado.lhe.internal.write.OrderedOutput;
import org.cortado.lhe.internal.write.SpoolFile;
import org.cortado.lhe.internal.write.StagedFile;
import org.cortado.lhe.internal.write.Thinnings;
import org.cortado.lhe.internal.write.WeightSums;

/**
 * Holds events on disk until the sample is complete, since the header and the weights' common
 * factor are only known then. Memory does not grow with the number of events.
 *
 * <p>{@link #encode} may run on any thread; the other methods belong to one thread at a time. The
 * spool lies in the target's folder. One from {@link #beside} vanishes when it is closed or the
 * program ends; one from {@link #resumable} can be resumed by a later run.
 */
public final class LheSpool implements AutoCloseable {

  /** Events in the spool's binary form. Immutable. */
  public static final class Batch {
    private final byte[] bytes;
    private final double[] weights;

    private Batch(byte[] bytes, double[] weights) {
      this.bytes = bytes;
      this.weights = weights;
    }

    /** The number of events. */
    public int size() {
      return weights.length;
    }

    /** The first {@code count} events, for the batch that completes a sample. */
    public Batch first(int count) {
      Objects.checkFromToIndex(0, count, size());
      return new Batch(
          Arrays.copyOf(bytes, EventCodec.lengthOfFirst(bytes, count)),
          Arrays.copyOf(weights, count));
    }
  }

  /** The length and checksum of a spool, which a checkpoint holds in order to resume it. */
  public record Mark(long bytes, long checksum) {
    /** The mark of an empty spool. */
    public static final Mark EMPTY = new Mark(0, 0);
  }

  private final LheTarget target;
  private final SpoolFile spool;
  private final boolean resumable;
  private final Thinnings thinnings = new Thinnings();
  private WeightSums sums = new WeightSums();
  private boolean outlastsClose;

  private LheSpool(LheTarget target, SpoolFile spool, boolean resumable) {
    this.resumable = resumable;
    this.target = target;
    this.spool = spool;
  }

  /** Opens an empty spool for a target. */
  public static LheSpool beside(LheTarget target) {
    try {
      Path path = StagedFile.temporaryName(target.path(), "spool");
      return new LheSpool(target, SpoolFile.temporary(path), false);
    } catch (IOException e) {
      throw new LheIoException("spool events beside " + target.path(), e);
    }
  }

  /** The name of the resumable spool for an event file. */
  public static Path pathFor(Path events) {
    return events.resolveSibling(events.getFileName() + ".spool");
  }

  /**
   * Opens and locks the spool at {@link #pathFor}, with the events up to a mark and no others.
   *
   * @throws LheException if another run has the spool, or it no longer has those events
   */
  public static LheSpool resumable(LheTarget target, Mark mark) {
    Path path = pathFor(target.path());
    if (mark.bytes() > 0 && !Files.exists(path)) {
      throw lostEvents(path, "is missing");
    }
    try {
      SpoolFile file = SpoolFile.lasting(path);
      try {
        LheSpool spool = new LheSpool(target, file, true);
        spool.resumeAt(path, mark);
        return spool;
      } catch (IOException | RuntimeException e) {
        file.close();
        throw e;
      }
    } catch (IOException e) {
      throw new LheIoException("spool events in " + path, e);
    }
  }

  private void resumeAt(Path path, Mark mark) throws IOException {
    if (!spool.lock()) {
      throw new LheException(
          "another run is making " + target.path() + "; wait for it, or choose another name");
    }
    if (!spool.keep(mark.bytes(), mark.checksum())) {
      throw lostEvents(path, "is cut off or altered");
    }
    outlastsClose = mark.bytes() > 0;
    for (long at = 0; at < spool.size(); ) {
      ByteBuffer chunk = spool.wholeEventsFrom(at, Compression.MEMBER_BYTES);
      thinnings.register(chunk, at);
      at += chunk.limit();
    }
    recount();
  }

  private void recount() {
    sums = new WeightSums();
    forEach((event, overweight) -> sums.add(event.weight()));
  }

  private static LheException lostEvents(Path spool, String how) {
    return new LheException(
        spool
            + ", which holds the events so far, "
            + how
            + "; restore it, or delete the checkpoint to start afresh");
  }

  /**
   * Marks the events so far. A resumable spool that has any then outlasts {@link #close}.
   *
   * @param durable whether to wait until they would survive a crash of the machine
   */
  public Mark mark(boolean durable) {
    try {
      if (durable) {
        spool.force();
      }
    } catch (IOException e) {
      throw new LheIoException("spool events beside " + target.path(), e);
    }
    outlastsClose = spool.size() > 0;
    return new Mark(spool.size(), spool.checksum());
  }

  /** Says that no mark is needed any more, so that {@link #close} deletes the spool. */
  public void release() {
    outlastsClose = false;
  }

  /**
   * Encodes events without loss.
   *
   * @throws IllegalArgumentException if an event could not be written, as in {@link LheWriter}
   */
  public static Batch encode(List<LheEvent> events) {
    return encode(events, new double[0]);
  }

  /**
   * Encodes unweighted events that may be {@linkplain #thin thinned} later.
   *
   * @param overweights for each event, its weight over the maximum, or 1 if that is less
   */
  public static Batch encode(List<LheEvent> events, double[] overweights) {
    if (overweights.length != 0 && overweights.length != events.size()) {
      throw new IllegalArgumentException("Each event needs one overweight");
    }
    double[] weights = new double[events.size()];
    int i = 0;
    for (LheEvent event : events) {
      EventFormat.requireWritable(event);
      weights[i++] = event.weight();
    }
    return new Batch(EventCodec.encode(events, overweights), weights);
  }

  /** Adds events after those already there. */
  public void append(Batch batch) {
    try {
      spool.append(batch.bytes);
    } catch (IOException e) {
      throw new LheIoException("spool events beside " + target.path(), e);
    }
    for (double weight : batch.weights) {
      sums.add(weight);
    }
  }

  /**
   * Raises the maximum weight of the events so far by hit or miss. An event with the overweight w
   * is outlastsClose with the probability min(1, w / factor), and then has the overweight max(1, w
   * / factor).
   *
   * @param factor the new maximum over the old one; above 1
   * @param seed the seed of the random numbers, which must differ from call to call
   * @param capped whether the events' weights leave their overweights out; the same in every call
   */
  public void thin(double factor, long seed, boolean capped) {
    if (!(factor > 1)) {
      throw new IllegalArgumentException("A maximum cannot be raised by the factor " + factor);
    }
    byte[] record = Thinnings.encode(factor, seed, capped);
    long position = spool.size();
    append(new Batch(record, new double[0]));
    thinnings.register(ByteBuffer.wrap(record), position);
    recount();
  }

  /** Reads the events so far, each with its overweight. */
  public void forEach(ObjDoubleConsumer<LheEvent> consumer) {
    try {
      for (long at = 0; at < spool.size(); ) {
        ByteBuffer chunk = spool.wholeEventsFrom(at, Compression.MEMBER_BYTES);
        thinnings.forEachSurvivor(chunk, at, consumer);
        at += chunk.limit();
      }
    } catch (IOException e) {
      throw new LheIoException("read the spool beside " + target.path(), e);
    }
  }

  /** The number of events so far. */
  public long events() {
    return sums.count();
  }

  /** The sum of the events' weights, before the factor of {@link #write}. */
  public double sumOfWeights() {
    return sums.sum();
  }

  /** The largest absolute weight, before the factor of {@link #write}. */
  public double largestWeight() {
    return sums.largest();
  }

  /** Whether any weight is negative, so that the file needs IDWTUP = -4. */
  public boolean hasNegativeWeights() {
    return sums.anyNegative();
  }

  /**
   * Writes the target. Its bytes depend neither on the threads nor on how events were batched.
   *
   * @param factor multiplies every weight, the variations too; {@code init} is written as it is
   * @param threads the number of threads that format and compress
   */
  public void write(LheHeader header, LheInit init, double factor, int threads) {
    write(header, init, factor, threads, done -> {});
  }

  /**
   * Writes the target, and reports its progress.
   *
   * @param progress receives the fraction that is written; if it throws, the target is not written
   */
  public void write(
      LheHeader header, LheInit init, double factor, int threads, DoubleConsumer progress) {
    try (StagedFile file = target.stage(resumable)) {
      write(
          file.stream(),
          target.compression(),
          new EventFormat(header, init),
          factor,
          threads,
          progress);
      file.commit();
    } catch (IOException e) {
      throw new LheIoException("write " + target.path(), e);
    }
  }

  private void write(
      OutputStream out,
      Compression compression,
      EventFormat format,
      double factor,
      int threads,
      DoubleConsumer progress)
      throws IOException {
    try (OrderedOutput output = new OrderedOutput(out, threads)) {
      output.submit(() -> compression.compress(TextBuffer.of(format.opening())));
      for (long at = 0; at < spool.size(); ) {
        ByteBuffer chunk = spool.wholeEventsFrom(at, Compression.MEMBER_BYTES / 2);
        long position = at;
        at += chunk.remaining();
        output.submit(() -> compression.compress(text(chunk, position, format, factor)));
        progress.accept((double) at / spool.size());
      }
      output.submit(() -> compression.compress(TextBuffer.of(EventFormat.CLOSING)));
      output.finish();
    }
  }

  private TextBuffer text(ByteBuffer chunk, long position, EventFormat format, double factor) {
    TextBuffer text = new TextBuffer(2 * chunk.remaining());
    thinnings.forEachSurvivor(
        chunk, position, (event, overweight) -> format.append(event.scaled(factor), text));
    return text;
  }

  /** Deletes the spool, unless it is resumable and marked. */
  @Override
  public void close() {
    try {
      if (resumable && !outlastsClose) {
        Files.deleteIfExists(pathFor(target.path()));
      }
      spool.close();
    } catch (IOException e) {
      throw new LheIoException("remove the spool beside " + target.path(), e);
    }
  }
}
