package org.cortado.lhe.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheParticle;
import org.cortado.lhe.VariationWeights;
import org.cortado.lhe.internal.xml.EventElement;
import org.cortado.lhe.internal.xml.WeightElement;
import org.cortado.lhe.internal.xml.Xml;

/** Turns an event's block into numbers. Not thread-safe. */
public final class EventParser {
  private static final String OPENING = "<event>";
  private static final String CLOSING = "</event>";
  private static final Pattern PARTICLE_ROW =
      Pattern.compile("(?:[+-]?\\d+\\s+){6}(?:[-+.\\deEdD]+\\s+){6}[-+.\\deEdD]+");

  private final Xml xml = new Xml();

  public ParsedEvent parse(Block block) {
    String text = block.text();
    int end = text.length() - CLOSING.length();
    if (text.startsWith(OPENING)
        && text.endsWith(CLOSING)
        && text.indexOf('<', 1) == end
        && text.indexOf('&') < 0) {
      // With no markup inside, JAXB would only hand back this same text.
      return new ParsedEvent(
          event(
              new Rows(text.substring(OPENING.length(), end), block.line()), VariationWeights.NONE),
          List.of());
    }
    if (!text.contains("</event") && !text.endsWith("/>")) {
      throw new Malformed(block.line(), "</event> is missing");
    }
    EventElement element = xml.unmarshal(block, EventElement.class);
    List<String> ids = new ArrayList<>();
    DoubleStream.Builder values = DoubleStream.builder();
    for (WeightElement weight : element.namedWeights()) {
      ids.add(weight.id());
      values.add(new Rows(weight.text(), block.line()).real("a variation weight"));
    }
    if (ids.isEmpty()) {
      Rows listed = new Rows(element.listedWeights().replace('\n', ' '), block.line());
      while (listed.hasField()) {
        values.add(listed.real("a variation weight"));
      }
    }
    return new ParsedEvent(
        event(
            new Rows(element.rows(), block.line()), VariationWeights.of(values.build().toArray())),
        ids);
  }

  private static LheEvent event(Rows rows, VariationWeights variations) {
    rows.next("the event's first row");
    int count = rows.integer("NUP");
    if (count < 1) {
      throw new Malformed(rows.line(), "NUP is " + count + ", but an event needs particles");
    }
    int processId = rows.integer("IDPRUP");
    double weight = rows.real("XWGTUP");
    double scale = rows.real("SCALUP");
    double alphaQed = rows.real("AQEDUP");
    double alphaS = rows.real("AQCDUP");
    List<LheParticle> particles = new ArrayList<>();
    while (particles.size() < count) {
      if (!rows.advance()) {
        throw new Malformed(
            rows.line(),
            "NUP is " + count + ", but there are " + particles.size() + " particle rows");
      }
      particles.add(particle(rows));
    }
    if (rows.advance() && PARTICLE_ROW.matcher(rows.rest()).matches()) {
      throw new Malformed(rows.line(), "NUP is " + count + ", but more particle rows follow");
    }
    return new LheEvent(processId, weight, scale, alphaQed, alphaS, particles, variations);
  }

  private static LheParticle particle(Rows row) {
    return new LheParticle(
        row.integer("IDUP"),
        row.integer("ISTUP"),
        row.integer("MOTHUP"),
        row.integer("MOTHUP"),
        row.integer("ICOLUP"),
        row.integer("ICOLUP"),
        row.real("px"),
        row.real("py"),
        row.real("pz"),
        row.real("the energy"),
        row.real("the mass"),
        row.real("VTIMUP"),
        row.real("SPINUP"));
  }
}
