package org.cortado.lhe.internal.write;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheParticle;
import org.cortado.lhe.VariationWeights;

/**
 * The spool's lossless binary form of events. An event starts with its length in bytes. Integers
 * are zigzag-encoded, at seven bits a byte. A mask says which of a particle's reals are stored; the
 * others have their usual value. A negative count of particles says that clustering scales follow
 * them. The event's overweight, its weight over the maximum, may come last.
 */
public final class EventCodec {
  private static final int LONGEST_HEAD = 4 + 4 * 5 + 5 * 8;
  private static final int LONGEST_PARTICLE = 6 * 5 + 1 + 7 * 8;

  private EventCodec() {}

  /** Encodes events, with either one overweight for each of them or none at all. */
  public static byte[] encode(List<LheEvent> events, double... overweights) {
    long bound = 0;
    for (LheEvent event : events) {
      bound +=
          LONGEST_HEAD
              + (long) LONGEST_PARTICLE * event.particles().size()
              + 8L * (event.variations().size() + event.clusteringScales().size());
    }
    ByteBuffer out = ByteBuffer.allocate(Math.toIntExact(bound));
    int number = 0;
    for (LheEvent event : events) {
      int start = out.position();
      out.putInt(0);
      putInteger(out, event.processId());
      out.putDouble(event.weight()).putDouble(event.scale());
      out.putDouble(event.alphaQed()).putDouble(event.alphaS());
      List<Double> scales = event.clusteringScales();
      putInteger(out, scales.isEmpty() ? event.particles().size() : -event.particles().size());
      for (LheParticle particle : event.particles()) {
        put(out, particle);
      }
      if (!scales.isEmpty()) {
        putInteger(out, scales.size());
        scales.forEach(out::putDouble);
      }
      putInteger(out, event.variations().size());
      for (int i = 0; i < event.variations().size(); i++) {
        out.putDouble(event.variations().get(i));
      }
      if (overweights.length > 0) {
        out.putDouble(overweights[number++]);
      }
      out.putInt(start, out.position() - start);
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  /** Reads the event at the buffer's position. */
  public static LheEvent decode(ByteBuffer in) {
    in.getInt();
    int processId = integer(in);
    double weight = in.getDouble();
    double scale = in.getDouble();
    double alphaQed = in.getDouble();
    double alphaS = in.getDouble();
    int count = integer(in);
    LheParticle[] particles = new LheParticle[Math.abs(count)];
    for (int i = 0; i < particles.length; i++) {
      particles[i] = particle(in);
    }
    List<Double> scales = count < 0 ? scales(in) : List.of();
    double[] variations = new double[integer(in)];
    for (int i = 0; i < variations.length; i++) {
      variations[i] = in.getDouble();
    }
    return new LheEvent(
        processId,
        weight,
        scale,
        alphaQed,
        alphaS,
        List.of(particles),
        VariationWeights.of(variations),
        scales);
  }

  private static List<Double> scales(ByteBuffer in) {
    Double[] scales = new Double[integer(in)];
    Arrays.setAll(scales, i -> in.getDouble());
    return List.of(scales);
  }

  /** The length in bytes of the first {@code events} encoded events. */
  public static int lengthOfFirst(byte[] encoded, int events) {
    ByteBuffer in = ByteBuffer.wrap(encoded);
    int length = 0;
    for (int i = 0; i < events; i++) {
      length += in.getInt(length);
    }
    return length;
  }

  private static void put(ByteBuffer out, LheParticle p) {
    int maskAt = out.position();
    out.put((byte) 0);
    putInteger(out, p.pdg());
    putInteger(out, p.status());
    putInteger(out, p.mother1());
    putInteger(out, p.mother2());
    putInteger(out, p.colour());
    putInteger(out, p.anticolour());
    int mask = putUnless(out, p.px(), 0);
    mask |= putUnless(out, p.py(), 0) << 1;
    out.putDouble(p.pz()).putDouble(p.energy());
    mask |= putUnless(out, p.mass(), 0) << 2;
    mask |= putUnless(out, p.lifetime(), 0) << 3;
    mask |= putUnless(out, p.spin(), LheParticle.UNKNOWN_SPIN) << 4;
    out.put(maskAt, (byte) mask);
  }

  private static LheParticle particle(ByteBuffer in) {
    int mask = in.get();
    return new LheParticle(
        integer(in),
        integer(in),
        integer(in),
        integer(in),
        integer(in),
        integer(in),
        (mask & 1) == 0 ? 0 : in.getDouble(),
        (mask & 2) == 0 ? 0 : in.getDouble(),
        in.getDouble(),
        in.getDouble(),
        (mask & 4) == 0 ? 0 : in.getDouble(),
        (mask & 8) == 0 ? 0 : in.getDouble(),
        (mask & 16) == 0 ? LheParticle.UNKNOWN_SPIN : in.getDouble());
  }

  private static int putUnless(ByteBuffer out, double value, double usual) {
    if (value == usual) {
      return 0;
    }
    out.putDouble(value);
    return 1;
  }

  private static void putInteger(ByteBuffer out, int value) {
    // The sign goes into the lowest bit, so that small negative numbers are short too.
    int rest = (value << 1) ^ (value >> 31);
    while ((rest & ~0x7F) != 0) {
      out.put((byte) (rest | 0x80));
      rest >>>= 7;
    }
    out.put((byte) rest);
  }

  private static int integer(ByteBuffer in) {
    int bits = 0;
    for (int shift = 0; ; shift += 7) {
      int next = in.get();
      bits |= (next & 0x7F) << shift;
      if (next >= 0) {
        return (bits >>> 1) ^ -(bits & 1);
      }
    }
  }
}
