package org.cortado.lhe;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cortado.lhe.internal.read.BlockScanner;
import org.cortado.lhe.internal.read.EventParser;
import org.cortado.lhe.internal.read.Preamble;
import org.cortado.lhe.internal.text.Block;
import org.cortado.lhe.internal.text.Malformed;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Les Houches file of version 1 to 3, an event at a time. Not thread-safe.
 *
 * <p>Compression (gzip, xz) and encoding (UTF-8, UTF-16) are known by the first bytes. No DTD or
 * entity is ever loaded. Another program's header need not be well-formed XML. A malformed or
 * truncated file is an {@link LheException} that names the line.
 */
public final class LheReader implements AutoCloseable {
  private final String name;
  private final BlockScanner scanner;
  private final Preamble preamble;
  private final EventParser parser = new EventParser();
  private final Map<String, Integer> weightIndex = new HashMap<>();
  private final int weightCount;
  private long events;

  private LheReader(String name, BlockScanner scanner) {
    this.name = name;
    this.scanner = scanner;
    this.preamble =
        Preamble.read(
            scanner,
            broken -> {
              throw broken;
            });
    List<String> ids = preamble.header().weightIds();
    weightCount = ids.size();
    for (int i = 0; i < weightCount; i++) {
      weightIndex.putIfAbsent(ids.get(i), i);
    }
  }

  /** Opens a file and reads it up to the first event. */
  public static LheReader open(Path path) {
    BlockScanner scanner = BlockScanner.open(path);
    try {
      return new LheReader(path.toString(), scanner);
    } catch (RuntimeException e) {
      scanner.close();
      throw e instanceof Malformed m
          ? new LheException(path + ", line " + m.line() + ": " + m.getMessage())
          : e;
    }
  }

  /** The format's version, such as "3.0". */
  public String formatVersion() {
    return preamble.version();
  }

  public LheHeader header() {
    return preamble.header();
  }

  public LheInit init() {
    return preamble.init();
  }

  /** The number of characters up to the end of {@code </init>}. */
  int openingLength() {
    return preamble.head().text().length() + preamble.initBlock().text().length();
  }

  /**
   * The next event, or null after the last. Its variations are those that the header declares, in
   * that order, with NaN for any that the event lacks. It has clustering scales if the file gives
   * one to each outgoing particle and to no other.
   */
  public @Nullable LheEvent next() {
    try {
      Block block = scanner.nextEvent();
      if (block == null) {
        return null;
      }
      LheEvent event = parser.parse(block).inOrder(weightIndex, weightCount);
      events++;
      return event;
    } catch (Malformed e) {
      throw new LheException(
          name + ", event " + (events + 1) + ", line " + e.line() + ": " + e.getMessage());
    }
  }

  @Override
  public void close() {
    scanner.close();
  }
}
