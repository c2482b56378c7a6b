package org.cortado.processes.ufo.slha;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.cortado.processes.ProcessException;

/**
 * A parameter or restriction card. Values stay text until they are asked for, since blocks that a
 * model does not use may hold anything.
 */
public final class SlhaCard {
  private static final int MAX_LENGTH = 5_000_000;
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,10}");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([ED][+-]?\\d++)?");

  /**
   * One value of a card.
   *
   * @param where the card and the line
   * @param rival the line of another value for the same place, or 0
   */
  public record SlhaEntry(String text, String where, int rival) {
    /** Whether this asks for a width to be computed. */
    public boolean isAuto() {
      return text.startsWith("AUTO") && rival == 0;
    }

    public double number() {
      if (rival != 0) {
        throw new ProcessException(
            where + ": line " + rival + " gives this entry another value. Remove one of them.");
      }
      double value =
          NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace('D', 'E')) : Double.NaN;
      if (!Double.isFinite(value)) {
        throw new ProcessException(
            where + ": the value is not a number. Write the indices, and then one number.");
      }
      return value;
    }
  }

  private final String source;
  private final Map<SlhaPlace, SlhaEntry> entries = new HashMap<>();
  private final Set<String> blocks = new HashSet<>();
  private final Map<Integer, List<SlhaDecay>> decays = new TreeMap<>();
  private String block = "";
  private int parent;
  private int line;

  /** Reads a card, which messages call {@code source}. */
  public SlhaCard(String source, String text) {
    this.source = source;
    if (text.length() > MAX_LENGTH) {
      throw new ProcessException(source + " is beyond the limit of 5 MB for a parameter card.");
    }
    for (Iterator<String> lines = text.replace("\ufeff", "").lines().iterator();
        lines.hasNext(); ) {
      line++;
      String whole = lines.next();
      int comment = whole.indexOf('#');
      String data = (comment < 0 ? whole : whole.substring(0, comment)).strip();
      if (!data.isEmpty()) {
        read(List.of(SPACE.split(data.toUpperCase(Locale.ROOT))));
      }
    }
  }

  private void read(List<String> words) {
    String first = words.get(0);
    if (first.equals("BLOCK")) {
      if (words.size() < 2) {
        throw error("the block has no name. Write BLOCK and a name");
      }
      block = words.get(1);
      blocks.add(block);
    } else if (first.equals(SlhaPlace.DECAY)) {
      if (words.size() < 3 || !isInteger(words.get(1))) {
        throw error("write DECAY, a PDG code and a width");
      }
      block = SlhaPlace.DECAY;
      parent = Integer.parseInt(words.get(1));
      decays.remove(parent);
      put(List.of(parent), words.subList(2, words.size()));
    } else if (first.startsWith("XSECTION") || first.startsWith("<") || first.startsWith("]]>")) {
      block = "";
    } else if (block.equals(SlhaPlace.DECAY)) {
      decay(words);
    } else if (!block.isEmpty()) {
      List<Integer> indices = new ArrayList<>();
      while (indices.size() < words.size() - 1 && isInteger(words.get(indices.size()))) {
        indices.add(Integer.parseInt(words.get(indices.size())));
      }
      put(indices, words.subList(indices.size(), words.size()));
    }
  }

  private void put(List<Integer> indices, List<String> value) {
    // Spectrum generators write the Higgs mixing angle without the index that FeynRules needs.
    SlhaPlace place =
        block.equals("ALPHA") && indices.isEmpty()
            ? new SlhaPlace("FRALPHA", List.of(1))
            : new SlhaPlace(block, indices);
    SlhaEntry entry = new SlhaEntry(String.join(" ", value), where(), 0);
    SlhaEntry earlier = entries.putIfAbsent(place, entry);
    if (earlier != null && !agree(earlier, entry)) {
      entries.put(place, new SlhaEntry(earlier.text(), earlier.where(), line));
    }
  }

  private static boolean agree(SlhaEntry a, SlhaEntry b) {
    return a.text().equals(b.text())
        || (NUMBER.matcher(a.text()).matches()
            && NUMBER.matcher(b.text()).matches()
            && Double.parseDouble(a.text().replace('D', 'E'))
                == Double.parseDouble(b.text().replace('D', 'E')));
  }

  private void decay(List<String> words) {
    if (words.size() < 3
        || !words.stream().skip(1).allMatch(SlhaCard::isInteger)
        || Integer.parseInt(words.get(1)) != words.size() - 2) {
      throw error("write a branching ratio, the number of products, and their PDG codes");
    }
    decays
        .computeIfAbsent(parent, p -> new ArrayList<>())
        .add(
            new SlhaDecay(
                new SlhaEntry(words.get(0), where(), 0).number(),
                words.stream().skip(2).map(Integer::valueOf).toList()));
  }

  private static boolean isInteger(String word) {
    return INTEGER.matcher(word).matches() && Math.abs(Long.parseLong(word)) <= Integer.MAX_VALUE;
  }

  private String where() {
    return source + ", line " + line;
  }

  private ProcessException error(String cause) {
    return new ProcessException(where() + ": " + cause + ".");
  }

  public String source() {
    return source;
  }

  public Optional<SlhaEntry> entry(SlhaPlace place) {
    return Optional.ofNullable(entries.get(place));
  }

  public boolean hasBlock(String name) {
    return blocks.contains(name);
  }

  /** The decay tables that have lines, by the parent's code. */
  public Map<Integer, List<SlhaDecay>> decayTables() {
    Map<Integer, List<SlhaDecay>> copy = new TreeMap<>();
    decays.forEach((pdg, table) -> copy.put(pdg, List.copyOf(table)));
    return copy;
  }
}
