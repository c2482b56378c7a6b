package org.cortado.processes.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cortado.processes.ProcessException;

/**
 * Recursive descent over one process, in lower case and with plain arrows.
 *
 * <pre>
 * process = names ">" [name {"|" name} ">"] names {("$$" | "/") names} {"," decay}
 * decay   = name ">" names | "(" name ">" names {"," decay} ")"
 * </pre>
 */
final class ProcessGrammar {
  private static final String SIGNS = "$>,()/|";
  private static final Pattern TOKEN =
      Pattern.compile("\\$\\$|[$>,()/|]|\\{[^{}]*\\}\\s*[^\\s$>,()/|{]*|\\{|[^\\s$>,()/|{]+");
  private static final Pattern RANGE =
      Pattern.compile("\\{\\s*(\\d{1,2})\\s*-\\s*(\\d{1,2})\\s*\\}\\s*(.+)");

  private final ParticleNames names;
  private final Deque<String> tokens = new ArrayDeque<>();
  private Optional<WrittenProcess.JetRange> range = Optional.empty();

  ProcessGrammar(ParticleNames names, String text) {
    this.names = names;
    TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
  }

  WrittenProcess read() {
    List<ParticleSlot> incoming = particles(false);
    if (!accept(">")) {
      throw new ProcessException("'>' must follow the incoming particles, as in p p > t t~");
    }
    if (incoming.size() != 2) {
      throw new ProcessException(
          "two particles must come in, not " + incoming.size() + "; write, say, p p > t t~");
    }
    List<ParticleSlot> required = new ArrayList<>();
    List<ParticleSlot> outgoing = particles(true);
    while (next("|") || next(">")) {
      if (outgoing.size() != 1 || range.isPresent()) {
        throw new ProcessException(
            "only one s-channel particle can be required, or alternatives as in > z | a >;"
                + " for several resonances write decays, as in p p > z z, z > e+ e-");
      }
      required.add(outgoing.get(0));
      boolean last = tokens.remove().equals(">");
      outgoing = particles(true);
      if (last) {
        break;
      }
      if (!next("|") && !next(">")) {
        throw new ProcessException("'|' belongs between two '>', as in p p > z | a > e+ e-");
      }
    }
    List<ParticleSlot> excluded = new ArrayList<>();
    List<ParticleSlot> forbidden = new ArrayList<>();
    while (next("$$") || next("/")) {
      String sign = tokens.remove();
      List<ParticleSlot> listed = particles(false);
      if (listed.isEmpty()) {
        throw new ProcessException("a particle must follow '" + sign + "'");
      }
      (sign.equals("/") ? forbidden : excluded).addAll(listed);
    }
    List<WrittenDecay> decays = decays();
    if (!tokens.isEmpty()) {
      throw unexpected();
    }
    return new WrittenProcess(incoming, required, outgoing, range, excluded, forbidden, decays);
  }

  private List<WrittenDecay> decays() {
    List<WrittenDecay> decays = new ArrayList<>();
    while (accept(",")) {
      decays.add(decay());
    }
    return decays;
  }

  private WrittenDecay decay() {
    boolean bracketed = accept("(");
    List<ParticleSlot> parent = particles(false);
    if (parent.size() != 1 || !accept(">")) {
      throw new ProcessException(
          "a comma starts the decay of one particle, as in p p > t t~, t > b w+;"
              + " put spaces between particles, and several processes into a list");
    }
    if (parent.get(0).ids().size() > 1) {
      throw new ProcessException(
          "the group '%s' cannot decay; list one process for each of its particles"
              .formatted(parent.get(0).name()));
    }
    List<ParticleSlot> products = particles(false);
    if (next(">") || next("/") || next("$$")) {
      throw new ProcessException(
          "a decay takes no '%s'; put conditions before the first comma, or nest decays as in"
                  .formatted(tokens.element())
              + " (t > b w+, w+ > e+ ve)");
    }
    if (products.size() < 2) {
      throw new ProcessException(
          "the decay of " + parent.get(0).name() + " needs two or more products");
    }
    List<WrittenDecay> nested = bracketed ? decays() : List.of();
    if (bracketed && !accept(")")) {
      throw tokens.isEmpty() ? new ProcessException("a ')' is missing") : unexpected();
    }
    return new WrittenDecay(parent.get(0), products, nested);
  }

  private List<ParticleSlot> particles(boolean rangeAllowed) {
    List<ParticleSlot> slots = new ArrayList<>();
    while (!tokens.isEmpty() && SIGNS.indexOf(tokens.element().charAt(0)) < 0) {
      String word = tokens.remove();
      if (word.startsWith("{")) {
        readRange(word, rangeAllowed);
      } else {
        slots.addAll(word.endsWith("-") && next(">") ? beforeArrow(word) : names.slots(word));
      }
    }
    return slots;
  }

  /**
   * Reads a word that ends in a dash before a '>'. That dash is a charge in "e+e->jj", and part of
   * the arrow in "pp->jj".
   */
  private List<ParticleSlot> beforeArrow(String word) {
    String bare = word.replaceFirst("-+$", "");
    try {
      return names.slots(bare + "-");
    } catch (ProcessException notACharge) {
      return names.slots(bare);
    }
  }

  private void readRange(String word, boolean allowed) {
    Matcher parts = RANGE.matcher(word);
    List<ParticleSlot> slots = parts.matches() ? names.slots(parts.group(3)) : List.of();
    if (slots.size() != 1 || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
      throw new ProcessException("'" + word.strip() + "' is not a range; write one as {0-3}j");
    }
    if (!allowed || range.isPresent()) {
      throw new ProcessException(
          "a process takes one range, among the outgoing particles before the first comma");
    }
    int least = Integer.parseInt(parts.group(1));
    range =
        Optional.of(
            new WrittenProcess.JetRange(least, Integer.parseInt(parts.group(2)), slots.get(0)));
  }

  private ProcessException unexpected() {
    return new ProcessException(
        next("$")
            ? "MadGraph's '$' removes only the on-shell peak and is not available; '$$' is not the"
                + " same, for it removes every diagram with that s-channel: use it if that is"
                + " what you want, or else cut on the mass"
            : "'%s' is out of place; a full process is p p > z > e+ e- $$ h / a, and decays follow"
                    .formatted(tokens.element())
                + " after commas");
  }

  private boolean next(String sign) {
    return sign.equals(tokens.peek());
  }

  private boolean accept(String sign) {
    boolean found = next(sign);
    if (found) {
      tokens.remove();
    }
    return found;
  }
}
