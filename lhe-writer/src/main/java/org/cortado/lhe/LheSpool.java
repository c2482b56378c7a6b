package org.cortado.lhe;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cortado.lhe.internal.write.Compression;
import org.cortado.lhe.internal.write.EventCodec;
import org.cortado.lhe.internal.write.EventFormat;
import org.cortado.lhe.internal.write.OrderedOutput;
import org.cortado.lhe.internal.write.SpoolFile;
import org.cortado.lhe.internal.write.StagedFile;
import org.cortado.lhe.internal.write.TextBuffer;

/**
 * Holds events on disk until the sample is complete, since the header and the weights' common
 * factor are only known then. Memory does not grow with the number of events.
 *
 * <p>{@link #encode} may run on any thread; the other methods belong to one thread at a time. The
 * spool lies in the target's folder and vanishes when it is closed or the program ends.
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

  private final LheTarget target;
  private final SpoolFile spool;
  private long events;
  private double sumOfWeights;
  private double lostInSum;
  private double largestWeight;
  private boolean negativeWeights;

  private LheSpool(LheTarget target, SpoolFile spool) {
    this.target = target;
    this.spool = spool;
  }

  /** Opens an empty spool for a target. */
  public static LheSpool beside(LheTarget target) {
    try {
      return new LheSpool(target, new SpoolFile(StagedFile.temporaryName(target.path(), "spool")));
    } catch (IOException e) {
      throw new LheIoException("spool events beside " + target.path(), e);
    }
  }

  /**
   * Encodes events without loss.
   *
   * @throws IllegalArgumentException if an event could not be written, as in {@link LheWriter}
   */
  public static Batch encode(List<LheEvent> events) {
    double[] weights = new double[events.size()];
    int i = 0;
    for (LheEvent event : events) {
      EventFormat.requireWritable(event);
      weights[i++] = event.weight();
    }
    return new Batch(EventCodec.encode(events), weights);
  }

  /** Adds events after those already there. */
  public void append(Batch batch) {
    try {
      spool.append(batch.bytes);
    } catch (IOException e) {
      throw new LheIoException("spool events beside " + target.path(), e);
    }
    events += batch.size();
    for (double weight : batch.weights) {
      // Kahan's sum: millions of equal terms would else lose digits that the file shows.
      double term = weight - lostInSum;
      double sum = sumOfWeights + term;
      lostInSum = (sum - sumOfWeights) - term;
      sumOfWeights = sum;
      largestWeight = Math.max(largestWeight, Math.abs(weight));
      negativeWeights |= weight < 0;
    }
  }

  /** The number of events so far. */
  public long events() {
    return events;
  }

  /** The sum of their weights, as appended. */
  public double sumOfWeights() {
    return sumOfWeights;
  }

  /** The largest absolute weight, as appended. */
  public double largestWeight() {
    return largestWeight;
  }

  /** Whether the file needs the strategy -4. */
  public boolean hasNegativeWeights() {
    return negativeWeights;
  }

  /**
   * Writes the target. Its bytes depend neither on the threads nor on how events were batched.
   *
   * @param factor multiplies every weight, the variations too; {@code init} is written as it is
   * @param threads how many format and compress
   */
  public void write(LheHeader header, LheInit init, double factor, int threads) {
    try (StagedFile file = target.stage()) {
      write(file.stream(), target.compression(), new EventFormat(header, init), factor, threads);
      file.commit();
    } catch (IOException e) {
      throw new LheIoException("write " + target.path(), e);
    }
  }

  void write(
      OutputStream out, Compression compression, EventFormat format, double factor, int threads)
      throws IOException {
    try (OrderedOutput output = new OrderedOutput(out, threads)) {
      output.submit(() -> compression.compress(TextBuffer.of(format.opening())));
      for (long at = 0; at < spool.size(); ) {
        ByteBuffer chunk = spool.wholeEventsFrom(at, Compression.MEMBER_BYTES / 2);
        at += chunk.remaining();
        output.submit(() -> compression.compress(text(chunk, format, factor)));
      }
      output.submit(() -> compression.compress(TextBuffer.of(EventFormat.CLOSING)));
      output.finish();
    }
  }

  private static TextBuffer text(ByteBuffer chunk, EventFormat format, double factor) {
    TextBuffer text = new TextBuffer(2 * chunk.remaining());
    while (chunk.hasRemaining()) {
      format.append(EventCodec.decode(chunk).scaled(factor), text);
    }
    return text;
  }

  /** Deletes the spool. */
  @Override
  public void close() {
    try {
      spool.close();
    } catch (IOException e) {
      throw new LheIoException("remove the spool beside " + target.path(), e);
    }
  }
}
