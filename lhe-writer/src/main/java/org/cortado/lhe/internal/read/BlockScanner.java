package org.cortado.lhe.internal.read;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cortado.lhe.internal.text.Block;
import org.cortado.lhe.internal.text.Malformed;
import org.cortado.lhe.internal.xml.CardElements;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a file into the text before {@code <init>}, that block, and the events. Each is parsed on
 * its own, so that a fault in one hides nothing of the others.
 */
public final class BlockScanner implements AutoCloseable {
  private static final String ROOT = "LesHouchesEvents";

  private final TagStream tags;
  private final Map<String, Block> headerParts = new HashMap<>();
  private Consumer<Block> between = block -> {};
  private boolean unclosed;
  private boolean ended;

  private BlockScanner(TagStream tags) {
    this.tags = tags;
  }

  public static BlockScanner open(Path path) {
    return new BlockScanner(new TagStream(path));
  }

  /** The file's encoding, which is known once something has been read. */
  public Charset charset() {
    return tags.charset();
  }

  /** Passes the text between events, and after the last one, to a listener. */
  public void onTextBetweenEvents(Consumer<Block> listener) {
    between = listener;
  }

  /** Reads all that precedes {@code <init>}. */
  Block head() {
    StringBuilder head = new StringBuilder();
    boolean inRoot = false;
    boolean inHeader = false;
    for (String tag = tags.nextTag(); tag != null; tag = tags.nextTag()) {
      if (!inHeader) {
        requireExactCase(tag);
      }
      if (head.length() > TagStream.LONGEST_BLOCK) {
        throw new Malformed(tags.line(), "the header is longer than 16 MB, the limit");
      }
      if (!inRoot && !tag.equals(ROOT) && !tag.startsWith("?") && !tag.startsWith("!")) {
        break;
      }
      if (tag.equals("init") && !inHeader) {
        head.append(tags.take().text());
        if (head.indexOf("\r") >= 0 && head.indexOf("\n") < 0) {
          throw new Malformed(1, "lines end in CR alone; convert them with mac2unix");
        }
        return new Block(head.toString(), 1);
      }
      if (tag.equals("event") && !inHeader) {
        throw new Malformed(tags.line(), "<init> is missing before the first event");
      }
      inRoot |= tag.equals(ROOT);
      if (tag.equals("header") || tag.equals("/header")) {
        tags.pass(">");
        inHeader = tag.equals("header") && !tags.endsWith("/>");
      } else if (tag.equals("initrwgt") || tag.equals("cortado") || isOwnCard(tag)) {
        head.append(tags.take().text());
        Block part = element(tag);
        headerParts.putIfAbsent(tag, part);
        head.append(part.text());
      } else {
        tags.enterTag();
      }
    }
    if (!inRoot) {
      throw new Malformed(
          1, "this is no Les Houches file, as it does not start with <" + ROOT + ">");
    }
    throw new Malformed(tags.line(), "the file ends before " + (inHeader ? "</header>" : "<init>"));
  }

  /** Other programs' cards are passed over, since they are seldom well-formed. */
  private boolean isOwnCard(String tag) {
    return CardElements.TAGS.contains(tag) && headerParts.containsKey("cortado");
  }

  /**
   * The header's {@code <initrwgt>}, {@code <cortado>} or one of MadGraph's cards, after {@link
   * #head()}.
   */
  Optional<Block> headerPart(String tag) {
    return Optional.ofNullable(headerParts.get(tag));
  }

  /** Reads the element ahead, up to its closing tag or, lacking that, up to the next event. */
  Block element(String name) {
    unclosed = false;
    tags.pass(">");
    if (tags.endsWith("/>")) {
      return tags.take();
    }
    for (String tag = tags.nextTag(); tag != null; tag = tags.nextTag()) {
      if (tag.length() == name.length() + 1 && tag.startsWith("/") && tag.endsWith(name)) {
        tags.pass(">");
        return tags.take();
      }
      if (tag.equals("event") || tag.equals("/" + ROOT)) {
        unclosed = true;
        return tags.take();
      }
      tags.enterTag();
    }
    throw new Malformed(
        tags.line(), "the file is cut off inside <" + name + ">; copy or make it again");
  }

  /** The next event, or null after the closing tag. Events in an eventgroup count one by one. */
  public @Nullable Block nextEvent() {
    while (!ended) {
      String tag = tags.nextTag();
      if (tag == null) {
        throw cutOff();
      }
      switch (tag) {
        case "event" -> {
          Block gap = tags.take();
          if (!unclosed) {
            between.accept(gap);
          }
          return element(tag);
        }
        case "/event" -> {
          // This event has lost its opening tag. The parser reports that, and the scan goes on.
          tags.pass(">");
          return tags.take();
        }
        case "init", ROOT -> throw joined();
        case "/" + ROOT -> finish();
        default -> {
          requireExactCase(tag);
          tags.enterTag();
        }
      }
    }
    return null;
  }

  private void requireExactCase(String tag) {
    for (String known : List.of(ROOT, "init", "event")) {
      if (tag.equalsIgnoreCase(known) && !tag.equals(known)) {
        throw new Malformed(
            tags.line(), "letter case matters in tags; write <" + known + "> for <" + tag + ">");
      }
    }
  }

  private Malformed cutOff() {
    return new Malformed(
        tags.line(), "the file is cut off before </" + ROOT + ">; copy or make it again");
  }

  private void finish() {
    tags.pass(">");
    if (!tags.endsWith(">")) {
      throw cutOff();
    }
    for (String tag = tags.nextTag(); tag != null; tag = tags.nextTag()) {
      if (tag.equals(ROOT) || tag.equals("event")) {
        throw joined();
      }
      tags.enterTag();
    }
    between.accept(tags.take());
    ended = true;
  }

  private Malformed joined() {
    return new Malformed(
        tags.line(),
        "a second file starts here, which readers would ignore; join files with merge, not with cat");
  }

  @Override
  public void close() {
    tags.close();
  }
}
