package org.cortado.lhe.internal.write;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ObjDoubleConsumer;
import org.cortado.lhe.LheEvent;

/**
 * The thinnings of a spool: each raised the maximum weight by a factor, by hit or miss. A thinning
 * is a record among the events, and applies to all events before it when they are read. So the
 * spool is only ever appended to, and a mark still holds after a crash.
 */
public final class Thinnings {
  /**
   * The length in bytes of a thinning's record. Every event is longer, which tells the two apart.
   */
  private static final int LENGTH = 4 + 8 + 8 + 1;

  private record Thinning(long position, double factor, long seed, boolean capped) {}

  private final List<Thinning> all = new ArrayList<>();

  public static byte[] encode(double factor, long seed, boolean capped) {
    return ByteBuffer.allocate(LENGTH)
        .putInt(LENGTH)
        .putDouble(factor)
        .putLong(seed)
        .put((byte) (capped ? 1 : 0))
        .array();
  }

  /** Registers the thinnings among some records, which start at this position in the spool. */
  public void register(ByteBuffer records, long position) {
    for (int at = 0; at < records.limit(); at += records.getInt(at)) {
      if (records.getInt(at) == LENGTH) {
        all.add(
            new Thinning(
                position + at,
                records.getDouble(at + 4),
                records.getLong(at + 12),
                records.get(at + 20) != 0));
      }
    }
  }

  /**
   * Passes on the events among some records that survive all thinnings, each with its overweight.
   */
  public void forEachSurvivor(
      ByteBuffer records, long position, ObjDoubleConsumer<LheEvent> consumer) {
    for (int at = 0; at < records.limit(); at += records.getInt(at)) {
      int end = at + records.getInt(at);
      if (end - at != LENGTH) {
        LheEvent event = EventCodec.decode(records.position(at));
        double overweight = records.position() < end ? records.getDouble() : Double.NaN;
        thin(event, overweight, position + at, consumer);
      }
    }
  }

  /**
   * Applies the later thinnings to one event. If it has no stored overweight, max(1, |weight|)
   * stands in, or 1 if weights are capped.
   */
  private void thin(
      LheEvent event, double stored, long position, ObjDoubleConsumer<LheEvent> consumer) {
    boolean capped = !all.isEmpty() && all.get(0).capped;
    double initial =
        Double.isNaN(stored) ? capped ? 1 : Math.max(1, Math.abs(event.weight())) : stored;
    double overweight = initial;
    for (Thinning thinning : all) {
      if (thinning.position > position) {
        overweight /= thinning.factor;
        if (new SplittableRandom(thinning.seed + position).nextDouble() >= overweight) {
          return;
        }
        overweight = Math.max(1, overweight);
      }
    }
    consumer.accept(
        capped || overweight == initial ? event : event.scaled(overweight / initial), overweight);
  }
}
