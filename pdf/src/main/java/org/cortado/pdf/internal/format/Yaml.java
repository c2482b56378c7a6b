package org.cortado.pdf.internal.format;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cortado.pdf.PdfException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Reads metadata as LHAPDF does: the first YAML document, with every value kept as text. */
final class Yaml {
  static final int MAX_MEGABYTES = 1;
  private static final int MAX_DEPTH = 8;

  /** Ends a deep nesting before the composer, which recurses, runs out of stack. */
  private static final class ShallowParser extends ParserImpl {
    private int depth;

    ShallowParser(LoadSettings settings, String text) {
      super(settings, new StreamReader(settings, text));
    }

    @Override
    public Event next() {
      Event event = super.next();
      if (event instanceof CollectionEndEvent) {
        depth--;
      } else if (event instanceof CollectionStartEvent && ++depth > MAX_DEPTH) {
        throw new YamlEngineException("nested more than " + MAX_DEPTH + " levels deep");
      }
      return event;
    }
  }

  private Yaml() {}

  static Map<String, String> parse(String text, Path file) {
    Map<String, String> values = new LinkedHashMap<>();
    Optional<Node> root = compose(text.split("\\R---\\s*(\\R|$)", 2)[0], file);
    if (root.isEmpty()) {
      return values;
    }
    if (!(root.get() instanceof MappingNode mapping)) {
      throw fault(file, "", "it should have lines like 'Key: value'");
    }
    for (NodeTuple entry : mapping.getValue()) {
      String value =
          entry.getValueNode() instanceof SequenceNode list
              ? list.getValue().stream().map(Yaml::text).collect(Collectors.joining(", ", "[", "]"))
              : text(entry.getValueNode());
      if (!value.isEmpty()) {
        values.put(text(entry.getKeyNode()), value);
      }
    }
    return values;
  }

  private static Optional<Node> compose(String text, Path file) {
    try {
      // LHAPDF's parser takes a tab for a space, and some published sets rely on it.
      String spaced = text.replace('\t', ' ');
      LoadSettings settings = LoadSettings.builder().build();
      return new Composer(settings, new ShallowParser(settings, spaced)).getSingleNode();
    } catch (MarkedYamlEngineException e) {
      String line = e.getProblemMark().map(mark -> ", line " + (mark.getLine() + 1)).orElse("");
      throw fault(file, line, e.getProblem());
    } catch (YamlEngineException e) {
      throw fault(file, "", String.valueOf(e.getMessage()));
    }
  }

  private static String text(Node node) {
    return node instanceof ScalarNode scalar ? scalar.getValue() : "";
  }

  private static PdfException fault(Path file, String line, String problem) {
    return new PdfException(
        "%s%s: the metadata is not valid YAML (%s). Correct it, or %s."
            .formatted(file, line, problem, SetFiles.REINSTALL));
  }
}
