package org.cortado.generator.card;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.YamlNode.Items;
import org.cortado.generator.card.YamlNode.Mapping;
import org.cortado.generator.card.YamlNode.MappingEntry;
import org.cortado.generator.card.YamlNode.Text;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads YAML into nodes, and repairs common typing mistakes whose meaning is clear. */
final class YamlReader {
  static final int MAX_DEPTH = 8;

  /**
   * Matches a value that needs no YAML parser, which is slow to start. A leading bar opens an
   * absolute value.
   */
  private static final Pattern BARE = Pattern.compile("[\\w|][^:#\\n]*");

  private final Iterator<Event> events;
  private final IntFunction<String> place;

  private YamlReader(String text, IntFunction<String> place) {
    this.events = new Parse(LoadSettings.builder().build()).parseString(text).iterator();
    this.place = place;
  }

  /** Reads a whole card. Messages give its name and the line. */
  static YamlNode card(String text, String name) {
    String repaired =
        MadGraphLines.asYaml(TypedText.plain(text).replace("\t", "    "), name)
            .replaceAll("(?m)^( *[A-Za-z][\\w.+~-]*):(?=\\S)", "$1: ")
            // To YAML a leading bar starts a block of text; here it is an absolute value.
            .replaceAll("(?m)^( *- +)(\\|[A-Za-z(][^#\n']*)", "$1'$2' ");
    return read(repaired, line -> name + ", line " + line);
  }

  /** Reads one value, such as the right side of a {@code --set}. */
  static YamlNode value(String text, String origin) {
    String plain = TypedText.plain(text).strip();
    return BARE.matcher(plain).matches() ? new Text(plain, origin) : read(plain, line -> origin);
  }

  private static YamlNode read(String text, IntFunction<String> place) {
    try {
      return new YamlReader(text, place).document();
    } catch (MarkedYamlEngineException e) {
      // An unclosed bracket or a missing colon is noticed only on a later line.
      boolean startsEarlier = e.getContext() != null && !e.getContext().contains("block");
      int line =
          e.getContextMark()
              .filter(mark -> startsEarlier)
              .or(e::getProblemMark)
              .map(Mark::getLine)
              .orElse(0);
      throw new BadInputException(
          ("%s: cannot read '%s' (%s); write key: value, indent evenly without mixing tabs"
                  + " and spaces, close brackets, and put quotes round text that holds [ ] { } or ': '")
              .formatted(
                  place.apply(line + 1),
                  text.lines().skip(line).findFirst().orElse("").strip(),
                  e.getProblem()));
    } catch (YamlEngineException e) {
      throw new BadInputException(place.apply(1) + ": this is not YAML: " + e.getMessage());
    }
  }

  private YamlNode document() {
    List<YamlNode> documents = new ArrayList<>();
    while (events.hasNext()) {
      if (events.next() instanceof NodeEvent start) {
        YamlNode node = node(start, 0);
        if (!isEmpty(node)) {
          documents.add(node);
        }
      }
    }
    if (documents.size() > 1) {
      throw error(documents.get(1), "a second card starts here; remove the --- before it");
    }
    return documents.isEmpty() ? new Text("", place.apply(1)) : documents.get(0);
  }

  private YamlNode node(Event event, int depth) {
    String where = place.apply(event.getStartMark().map(Mark::getLine).orElse(0) + 1);
    if (event instanceof ScalarEvent scalar) {
      return new Text(scalar.getValue().replace('\n', ' ').strip(), where);
    }
    if (!(event instanceof CollectionStartEvent start)) {
      throw new BadInputException(where + ": aliases (*name) are not read; write the value out");
    }
    if (depth >= MAX_DEPTH) {
      throw new BadInputException(where + ": nested more than " + MAX_DEPTH + " levels deep");
    }
    List<YamlNode> children = new ArrayList<>();
    for (Event e = events.next(); !(e instanceof CollectionEndEvent); e = events.next()) {
      children.add(node(e, depth + 1));
    }
    if (start instanceof MappingStartEvent) {
      return new Mapping(entries(children, start.isFlow()), where);
    }
    return new Items(start.isFlow() ? rejoined(children) : children, where);
  }

  /**
   * Joins the items of a list that YAML has split inside parentheses, as in {@code [dr(j, j) >
   * 0.4]}.
   */
  private static List<YamlNode> rejoined(List<YamlNode> pieces) {
    List<YamlNode> items = new ArrayList<>();
    for (YamlNode piece : pieces) {
      int last = items.size() - 1;
      if (last >= 0 && items.get(last) instanceof Text open && isOpen(open)) {
        items.set(last, joined(open, piece));
      } else {
        items.add(piece);
      }
    }
    return items;
  }

  private static List<MappingEntry> entries(List<YamlNode> keysAndValues, boolean flow) {
    List<MappingEntry> entries = new ArrayList<>();
    for (int i = 0; i < keysAndValues.size(); i += 2) {
      if (!(keysAndValues.get(i) instanceof Text key)) {
        throw error(keysAndValues.get(i), "a key must be a name");
      }
      YamlNode value = keysAndValues.get(i + 1);
      boolean stray = flow && isEmpty(value);
      int last = entries.size() - 1;
      if (stray && key.text().contains(":")) {
        String[] halves = key.text().split(":", 2);
        entries.add(
            new MappingEntry(
                new Text(halves[0], key.where()), new Text(halves[1].strip(), key.where())));
      } else if (stray
          && last >= 0
          && entries.get(last).value() instanceof Text open
          && (isOpen(open) || key.text().matches("\\d.*"))) {
        // YAML has split the value at the comma of max(a, b), or at a decimal comma, which
        // NumberText then reports.
        entries.set(last, new MappingEntry(entries.get(last).key(), joined(open, key)));
      } else {
        entries.add(new MappingEntry(key, value));
      }
    }
    return entries;
  }

  private static Text joined(Text open, YamlNode rest) {
    if (!(rest instanceof Text text)) {
      throw error(open, "a ')' is missing in '" + open.text() + "'");
    }
    return new Text(open.text() + (isOpen(open) ? ", " : ",") + text.text(), open.where());
  }

  private static boolean isOpen(Text text) {
    return text.text().chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() > 0;
  }

  static boolean isEmpty(YamlNode node) {
    return node instanceof Text text && text.text().isEmpty();
  }

  private static BadInputException error(YamlNode node, String message) {
    return new BadInputException(node.where() + ": " + message);
  }
}
