package org.cortado.lhe.internal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.LheInit;
import org.cortado.lhe.LheParticle;
import org.cortado.lhe.internal.text.TextBuffer;
import org.cortado.lhe.internal.xml.Xml;

/**
 * Formats the text of one file: the opening with JAXB, and the events by a faster path.
 * Thread-safe.
 */
public final class EventFormat {
  /** A particle with a higher code may be a graviton, whose helicity is written as it is. */
  private static final int LAST_STANDARD_CODE = 25;

  public static final String CLOSING = "</LesHouchesEvents>\n";
  public static final String EVENT = "<event>\n";

  private static final byte[] EVENT_BYTES = EVENT.getBytes(US_ASCII);

  private final String opening;
  private final WeightTags tags;
  private final int[] processIds;
  private final boolean allowsNegativeWeights;

  public EventFormat(LheHeader header, LheInit init) {
    tags = new WeightTags(header.weightIds());
    opening = "<LesHouchesEvents version=\"3.0\">\n" + Xml.opening(header, init);
    processIds = init.processes().stream().mapToInt(LheInit.ProcessInfo::id).sorted().toArray();
    allowsNegativeWeights = init.strategy() < 0;
  }

  /** Everything before the first event. */
  public String opening() {
    return opening;
  }

  /** Appends an event, or nothing if it is refused. */
  public void append(LheEvent event, TextBuffer text) {
    requireWritable(event);
    requireDeclared(event);
    appendStart(event.particles().size(), event.processId(), event.weight(), text);
    appendRows(event, text);
    for (int i = 0; i < tags.count(); i++) {
      text.append(tags.before(i)).real(event.variations().get(i));
    }
    text.append(tags.ending());
  }

  /** Appends the start of an event, up to SCALUP. */
  public static void appendStart(int particles, int processId, double weight, TextBuffer text) {
    text.append(EVENT_BYTES).integer(particles).append(' ').integer(processId);
    text.append(' ').real(weight).append(' ');
  }

  /**
   * Appends the part of an event that no weight changes: its rows from SCALUP on, and its scales.
   */
  public static void appendRows(LheEvent event, TextBuffer text) {
    text.real(event.scale());
    text.append(' ').real(event.alphaQed());
    text.append(' ').real(event.alphaS()).append('\n');
    for (LheParticle particle : event.particles()) {
      append(particle, text);
    }
    ScalesTag.append(event, text);
  }

  private static void append(LheParticle p, TextBuffer text) {
    text.integer(p.pdg()).append(' ').integer(p.status()).append(' ');
    text.integer(p.mother1()).append(' ').integer(p.mother2()).append(' ');
    text.integer(p.colour()).append(' ').integer(p.anticolour()).append(' ');
    text.real(p.px()).append(' ').real(p.py()).append(' ').real(p.pz()).append(' ');
    text.real(p.energy()).append(' ').real(p.mass()).append(' ');
    text.real(p.lifetime()).append(' ').real(p.spin()).append('\n');
  }

  /** Refuses an event that no file may hold. */
  public static void requireWritable(LheEvent event) {
    double sum = event.weight() + event.scale() + event.alphaQed() + event.alphaS();
    boolean spinsFit = true;
    for (LheParticle p : event.particles()) {
      sum += p.px() + p.py() + p.pz() + p.energy() + p.mass() + p.lifetime();
      spinsFit &=
          p.spin() == LheParticle.UNKNOWN_SPIN
              || Math.abs(p.spin()) <= (Math.abs(p.pdg()) <= LAST_STANDARD_CODE ? 1 : 2);
    }
    for (int i = 0; i < event.variations().size(); i++) {
      sum += event.variations().get(i);
    }
    for (int i = 0; i < event.clusteringScales().size(); i++) {
      double scale = event.clusteringScales().get(i);
      require(scale >= 0, "a clustering scale is negative or no number", event);
      sum += scale;
    }
    require(Double.isFinite(sum), "a number is not finite", event);
    require(event.weight() != 0, "the weight is 0", event);
    require(event.scale() > 0, "the scale is not positive", event);
    require(!event.particles().isEmpty(), "there are no particles", event);
    require(spinsFit, "a spin is neither 9 nor between -1 and 1", event);
  }

  private void requireDeclared(LheEvent event) {
    require(
        Arrays.binarySearch(processIds, event.processId()) >= 0,
        "its process is not in <init>",
        event);
    require(
        allowsNegativeWeights || event.weight() > 0,
        "a negative weight needs a negative strategy",
        event);
    require(
        event.variations().size() == tags.count(),
        "its variations are not those of the header",
        event);
  }

  private static void require(boolean condition, String otherwise, LheEvent event) {
    if (!condition) {
      throw new IllegalArgumentException("cannot write an event, as " + otherwise + ": " + event);
    }
  }
}
