package org.cortado.lhe.internal.merge;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.cortado.lhe.LheParticle;
import org.cortado.lhe.internal.read.TextSource;
import org.cortado.lhe.internal.text.CanonicalNumbers;
import org.cortado.lhe.internal.write.EventFormat;
import org.cortado.lhe.internal.write.ScalesTag;
import org.cortado.lhe.internal.write.WeightTags;

/**
 * Spools the events of a run by copying their rows as text, and parses only the weights.
 *
 * <p>Every byte is checked. The copier takes a file only if it is exactly as {@link EventFormat}
 * writes one, so that parsing and printing would give the same rows. It declines any other file,
 * sound or damaged, and leaves that to the reader, which alone words errors.
 */
final class EventCopier {
  /** The text that is read at a time, which stays in the second-level cache. */
  private static final int BUFFER = 1 << 18;

  /** The text ahead of each event's start. It holds an event with 3,000 variation weights. */
  private static final int LOOKAHEAD = 1 << 17;

  private static final byte[] EVENT = EventFormat.EVENT.getBytes(US_ASCII);
  private static final byte[] CLOSING = EventFormat.CLOSING.getBytes(US_ASCII);
  private static final byte[] SCALES = ScalesTag.OPENING.getBytes(US_ASCII);
  private static final byte[] SCALE_NAME = (" " + ScalesTag.NAME).getBytes(US_ASCII);
  private static final byte[] SCALES_END = (ScalesTag.CLOSING + "\n").getBytes(US_ASCII);
  private static final int INTEGERS_IN_ROW = 6;

  /** The reals of a particle before its spin. */
  private static final int REALS_IN_ROW = 6;

  /** The text is not as Cortado writes it. */
  private static final class Declined extends Exception {
    private static final long serialVersionUID = 1L;

    Declined() {
      super(null, null, false, false);
    }
  }

  private final InputStream source;
  private final WeightTags tags;
  private final RunSpool spool;
  private final byte[] text = new byte[BUFFER + CanonicalNumbers.PADDING];
  private final double[] weights;
  private final RecentWeights recent = new RecentWeights();
  private int at;
  private int end;
  private boolean sourceEnded;

  private EventCopier(InputStream source, WeightTags tags, RunSpool spool) {
    this.source = source;
    this.tags = tags;
    this.spool = spool;
    weights = new double[1 + tags.count()];
  }

  /** Spools all events of a run, or returns false after it has spooled any number of them. */
  static boolean copy(MergedRun run, WeightTags tags, RunSpool spool) {
    try (InputStream file = TextSource.open(run.path())) {
      new EventCopier(TextSource.unpackStrictly(file), tags, spool).copyAll(run.openingLength());
      return true;
    } catch (Declined | IOException e) {
      return false;
    }
  }

  private void copyAll(int openingLength) throws Declined, IOException {
    for (int i = 0; i < openingLength; i++) {
      refill();
      // The opening's length counts characters, and only in ASCII is each of them one byte.
      require(text[at++] > 0);
    }
    refill();
    at = after(at, '\n');
    while (holds(at, EVENT)) {
      copyEvent();
      refill();
    }
    require(holds(at, CLOSING) && at + CLOSING.length == end && sourceEnded);
  }

  private void refill() throws IOException {
    if (!sourceEnded && end - at < LOOKAHEAD) {
      end -= at;
      System.arraycopy(text, at, text, 0, end);
      at = 0;
      end += source.readNBytes(text, end, BUFFER - end);
      sourceEnded = end < BUFFER;
      // No part of an event matches a zero, so every scan stops at the end.
      Arrays.fill(text, end, end + CanonicalNumbers.PADDING, (byte) 0);
    }
  }

  private void copyEvent() throws Declined {
    int start = at + EVENT.length;
    int next = afterInteger(start);
    int particles = (int) CanonicalNumbers.value(text, start, next - 1);
    int weight = afterInteger(next);
    int processId = (int) CanonicalNumbers.value(text, next, weight - 1);
    int rows = after(readWeight(weight, 0), ' ');
    next = afterReal(rows, ' ');
    boolean positiveScale = text[rows] != '-' && !(text[rows] == '0' && next == rows + 2);
    require(particles > 0 && weights[0] != 0 && positiveScale && spool.takes(processId));
    next = afterReal(afterReal(next, ' '), '\n');
    int firstRow = next;
    for (int i = 0; i < particles; i++) {
      next = afterParticle(next);
    }
    if (text[next + 1] == SCALES[1]) {
      next = afterScales(next, firstRow, particles);
    }
    int rowsEnd = next;
    for (int i = 0; i < tags.count(); i++) {
      next = readWeight(after(next, tags.before(i)), 1 + i);
    }
    at = after(next, tags.ending());
    spool.add(particles, processId, weights, text, rows, rowsEnd);
  }

  /** Passes a line of clustering scales, which must name the outgoing rows in their order. */
  private int afterScales(int from, int firstRow, int particles) throws Declined {
    int next = after(from, SCALES);
    int start = firstRow;
    for (int row = 1; row <= particles; row++) {
      int status = afterInteger(start);
      if (text[status] == '1' && text[status + 1] == ' ') {
        int number = after(next, SCALE_NAME);
        int sign = CanonicalNumbers.endOfInteger(text, number);
        int value = after(after(sign, '='), '"');
        require(CanonicalNumbers.value(text, number, sign) == row && text[value] != '-');
        next = afterReal(value, '"');
      }
      start = status;
      while (text[start - 1] != '\n') {
        start++;
      }
    }
    require(next > from + SCALES.length);
    return after(next, SCALES_END);
  }

  private int afterParticle(int from) throws Declined {
    int next = from;
    for (int i = 0; i < INTEGERS_IN_ROW; i++) {
      next = afterInteger(next);
    }
    for (int i = 0; i < REALS_IN_ROW; i++) {
      next = text[next] == '0' && text[next + 1] == ' ' ? next + 2 : afterReal(next, ' ');
    }
    int digit = next + (text[next] == '-' ? 1 : 0);
    if (text[digit] == '1' && text[digit + 1] == '\n') {
      return digit + 2;
    }
    int rowEnd = afterReal(next, '\n');
    double spin = CanonicalNumbers.value(text, next, rowEnd - 1);
    require(spin == LheParticle.UNKNOWN_SPIN || Math.abs(spin) <= 1);
    return rowEnd;
  }

  /** Parses a weight, and returns its end. */
  private int readWeight(int from, int index) throws Declined {
    int to = recent.parse(text, from);
    require(to != CanonicalNumbers.NONE);
    weights[index] = recent.value();
    return to;
  }

  private int afterInteger(int from) throws Declined {
    if (text[from + 1] == ' ' && CanonicalNumbers.isDigit(text[from])) {
      return from + 2;
    }
    return after(CanonicalNumbers.endOfInteger(text, from), ' ');
  }

  private int afterReal(int from, char separator) throws Declined {
    return after(CanonicalNumbers.endOfReal(text, from), separator);
  }

  private int after(int position, char expected) throws Declined {
    require(position != CanonicalNumbers.NONE && text[position] == expected);
    return position + 1;
  }

  private int after(int position, byte[] expected) throws Declined {
    require(holds(position, expected));
    return position + expected.length;
  }

  private boolean holds(int position, byte[] expected) {
    int to = position + expected.length;
    return to <= end && Arrays.equals(text, position, to, expected, 0, expected.length);
  }

  private static void require(boolean condition) throws Declined {
    if (!condition) {
      throw new Declined();
    }
  }
}
