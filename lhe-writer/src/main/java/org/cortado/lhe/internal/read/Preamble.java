package org.cortado.lhe.internal.read;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.LheInit;
import org.cortado.lhe.WeightGroup;
import org.cortado.lhe.internal.text.Block;
import org.cortado.lhe.internal.text.Malformed;
import org.cortado.lhe.internal.xml.CardElements;
import org.cortado.lhe.internal.xml.InitElement;
import org.cortado.lhe.internal.xml.RunElement;
import org.cortado.lhe.internal.xml.WeightsElement;
import org.cortado.lhe.internal.xml.Xml;

/**
 * All that precedes the events.
 *
 * @param head the text before {@code <init>}
 * @param initBlock the text of {@code <init>}
 */
public record Preamble(
    String version, LheHeader header, LheInit init, Block head, Block initBlock) {
  private static final Pattern VERSION =
      Pattern.compile("<LesHouchesEvents[^>]*\\sversion\\s*=\\s*[\"']([^\"']*)");

  /**
   * Reads up to the first event. The events can be read without the {@code <cortado>} element, so
   * an error in it goes to the listener, which may throw or go on.
   */
  public static Preamble read(BlockScanner scanner, Consumer<Malformed> onRunElementError) {
    Block head = scanner.head();
    Block initBlock = scanner.element("init");
    Xml xml = new Xml();
    InitElement init = xml.unmarshal(initBlock, InitElement.class);
    List<WeightGroup> groups =
        scanner
            .headerPart("initrwgt")
            .map(block -> xml.unmarshal(block, WeightsElement.class).groups())
            .orElse(List.of());
    LheHeader header =
        new LheHeader(init.generator(), init.version(), List.of(), "", List.of(), groups);
    Block block = scanner.headerPart("cortado").orElse(null);
    if (block != null) {
      try {
        RunElement run = xml.unmarshal(block, RunElement.class);
        header =
            new LheHeader(
                init.generator(),
                init.version(),
                run.seeds(block.line()),
                run.card(),
                run.subprocesses(block.line()),
                groups,
                run.grids(block.line()),
                run.warnings(),
                CardElements.parse(xml, scanner::headerPart));
      } catch (Malformed e) {
        onRunElementError.accept(e);
      }
    }
    Matcher version = VERSION.matcher(head.text());
    return new Preamble(
        version.find() ? version.group(1).strip() : "",
        header,
        init.init(initBlock.line()),
        head,
        initBlock);
  }
}
