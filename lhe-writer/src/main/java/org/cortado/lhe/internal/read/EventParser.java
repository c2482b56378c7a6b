package org.cortado.lhe.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheParticle;
import org.cortado.lhe.VariationWeights;
import org.cortado.lhe.internal.text.Block;
import org.cortado.lhe.internal.text.Malformed;
import org.cortado.lhe.internal.text.NumberRows;
import org.cortado.lhe.internal.write.ScalesTag;
import org.cortado.lhe.internal.xml.EventElement;
import org.cortado.lhe.internal.xml.WeightElement;
import org.cortado.lhe.internal.xml.Xml;

/** Turns an event's block into numbers. Not thread-safe. */
public final class EventParser {
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern PARTICLE_ROW =
      Pattern.compile("(?:[+-]?\\d+\\s+){6}(?:[-+.\\deEdD]+\\s+){6}[-+.\\deEdD]+");

  private final Xml xml = new Xml();

  public ParsedEvent parse(Block block) {
    String text = block.text();
    PlainEvent plain = PlainEvent.of(text);
    if (plain != null) {
      return parse(plain.rows(), plain.scales(), plain.ids(), plain.values(), block.line());
    }
    if (!text.startsWith("<event")) {
      throw new Malformed(block.lineAt(text.length()), "</event> closes no <event>");
    }
    if (!text.contains("</event") && !text.endsWith("/>")) {
      throw new Malformed(block.line(), "</event> is missing");
    }
    EventElement element = xml.unmarshal(block, EventElement.class);
    List<WeightElement> named = element.namedWeights();
    List<String> values =
        named.isEmpty()
            ? SPACE
                .splitAsStream(element.listedWeights())
                .filter(value -> !value.isEmpty())
                .toList()
            : named.stream().map(WeightElement::text).toList();
    return parse(
        element.rows(),
        element.scales(),
        named.stream().map(WeightElement::id).toList(),
        values,
        block.line());
  }

  private static ParsedEvent parse(
      String rows, Map<String, String> scales, List<String> ids, List<String> values, long line) {
    double[] weights = new double[values.size()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = new NumberRows(values.get(i), line).real("a variation weight");
    }
    LheEvent event = event(new NumberRows(rows, line), VariationWeights.of(weights));
    return scales.isEmpty()
        ? new ParsedEvent(event, ids, Map.of())
        : ParsedEvent.of(event, ids, scalesByRow(scales, line));
  }

  /** Parses the clustering scales among the attributes of {@code <scales>}. */
  private static Map<Integer, Double> scalesByRow(Map<String, String> attributes, long line) {
    Map<Integer, Double> scales = new TreeMap<>();
    attributes.forEach(
        (name, value) -> {
          if (name.startsWith(ScalesTag.NAME)) {
            String row = name.substring(ScalesTag.NAME.length());
            scales.put(
                new NumberRows(row, line).integer("the row of " + ScalesTag.NAME),
                new NumberRows(value, line).real(name));
          }
        });
    return scales;
  }

  private static LheEvent event(NumberRows rows, VariationWeights variations) {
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

  private static LheParticle particle(NumberRows row) {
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
