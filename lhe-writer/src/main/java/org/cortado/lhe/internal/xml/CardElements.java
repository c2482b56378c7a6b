package org.cortado.lhe.internal.xml;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cortado.lhe.LheHeader.MadGraphCards;
import org.cortado.lhe.internal.text.Block;

/** {@code <slha>}, {@code <MG5ProcCard>} and {@code <MGRunCard>}: the cards of MadGraph. */
public final class CardElements {
  private static final String PARAMETERS = "slha";
  private static final String PROCESSES = "MG5ProcCard";
  private static final String RUN = "MGRunCard";

  public static final List<String> TAGS = List.of(PARAMETERS, PROCESSES, RUN);

  private CardElements() {}

  /** Formats the cards. MadSpin resolves no entities, so an arrow stays as it is. */
  static String format(MadGraphCards cards) {
    return format(PARAMETERS, cards.parameters())
        + format(PROCESSES, cards.processes())
        + format(RUN, cards.run());
  }

  private static String format(String tag, String card) {
    if (card.isEmpty()) {
      return "";
    }
    String text = XmlText.escape(XmlText.block(card), false).replaceAll("(?<!]])&gt;", ">");
    return "<" + tag + ">" + text + "</" + tag + ">\n";
  }

  /** Parses the cards from the parts of a header, which are asked for by their tags. */
  public static MadGraphCards parse(Xml xml, Function<String, Optional<Block>> parts) {
    Function<String, String> card =
        tag -> parts.apply(tag).map(block -> XmlText.unblock(xml.text(block))).orElse("");
    return new MadGraphCards(card.apply(PARAMETERS), card.apply(PROCESSES), card.apply(RUN));
  }
}
