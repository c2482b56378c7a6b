package org.cortado.processes.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cortado.processes.ProcessException;
import org.cortado.processes.current.PropagatorRules;

/**
 * Recursive descent over one process, in lower case and with plain arrows.
 *
 * <pre>
 * process    = names ">" [names {"|" names} ">"] names conditions {"," decay} [tag {order}]
 * decay      = name ">" names conditions | "(" name ">" names conditions {"," decay} ")"
 * conditions = {("$" | "$$" | "/") names | order}
 * </pre>
 */
final class ProcessGrammar {
  private static final String SIGNS = "$>,()/|@";
  private static final String TAG = "@ ?\\d+";
  private static final String TOKEN =
      TAG
          + "|\\$\\$|[$>,()/|@]|\\{[^{}]*\\}\\s*[^\\s$>,()/|@{]*|\\{|[^\\s$>,()/|@{]+(?:"
          + WrittenPolarisation.BRACES
          + ")?";
  private static final Pattern RANGE =
      Pattern.compile("\\{\\s*(\\d{1,2})\\s*-\\s*(\\d{1,2})\\s*\\}\\s*(.+)");

  private final ParticleNames names;
  private final Deque<String> tokens = new ArrayDeque<>();
  private Optional<WrittenProcess.JetRange> range = Optional.empty();

  ProcessGrammar(ParticleNames names, String text) {
    this.names = names;
    // Limits stand after the first arrow, so a beam may be a group with a coupling's name.
    int arrow = text.indexOf('>') + 1;
    Pattern pattern = Pattern.compile(names.orders().pattern() + "|" + TOKEN);
    for (String part : List.of(text.substring(0, arrow), text.substring(arrow))) {
      pattern.matcher(part).results().forEach(token -> tokens.add(token.group()));
    }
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
    List<List<ParticleSlot>> required =
        tokens.stream().takeWhile(token -> !token.equals(",")).anyMatch(">"::equals)
            ? alternatives()
            : List.of();
    List<ParticleSlot> outgoing = particles(true);
    WrittenConditions conditions = conditions();
    if (acceptTag()) {
      conditions = conditions(conditions);
    }
    List<WrittenDecay> decays = decays();
    List<OrderLimits.OrderLimit> chain = new ArrayList<>();
    if (acceptTag()) {
      readOrders(chain);
    }
    if (!tokens.isEmpty()) {
      throw unexpected();
    }
    return new WrittenProcess(
        names.particles(),
        incoming,
        required,
        outgoing,
        range,
        conditions,
        decays,
        new OrderLimits(chain));
  }

  static OptionalInt tag(String text) {
    OptionalInt last = OptionalInt.empty();
    for (Matcher tag = Pattern.compile(TAG).matcher(text); tag.find(); ) {
      String digits = tag.group().substring(1).strip();
      if (digits.length() > 9) {
        throw new ProcessException("the number after @ has at most 9 digits");
      }
      last = OptionalInt.of(Integer.parseInt(digits));
    }
    return last;
  }

  /** The text without the numbers that count no particles. */
  static String withoutOrdersAndTags(String text, OrderNames orders) {
    return text.replaceAll(orders.pattern() + "|" + TAG, " ");
  }

  private List<List<ParticleSlot>> alternatives() {
    List<List<ParticleSlot>> alternatives = new ArrayList<>();
    do {
      alternatives.add(sChannels());
    } while (accept("|"));
    if (!accept(">") || alternatives.contains(List.of())) {
      throw new ProcessException(
          "name the s-channel particles between two '>', as in p p > z > e+ e- or p p > z | a > e+ e-");
    }
    if (alternatives.stream().mapToInt(List::size).sum() > PropagatorRules.MOST_REQUIRED) {
      throw new ProcessException(
          "at most " + PropagatorRules.MOST_REQUIRED + " s-channels can be required; use groups");
    }
    return alternatives;
  }

  private WrittenConditions conditions() {
    return conditions(new WrittenConditions(List.of(), List.of(), List.of(), OrderLimits.NONE));
  }

  /** Reads conditions, and adds them to those that came before. */
  private WrittenConditions conditions(WrittenConditions before) {
    List<ParticleSlot> offPeak = new ArrayList<>(before.offPeak());
    List<ParticleSlot> excluded = new ArrayList<>(before.excluded());
    List<ParticleSlot> forbidden = new ArrayList<>(before.forbidden());
    List<OrderLimits.OrderLimit> orders = new ArrayList<>(before.orders().limits());
    for (readOrders(orders); next("$") || next("$$") || next("/"); readOrders(orders)) {
      String sign = tokens.remove();
      List<ParticleSlot> listed = sign.equals("/") ? unpolarised(forbidden()) : sChannels();
      if (listed.isEmpty()) {
        throw new ProcessException("a particle must follow '" + sign + "'");
      }
      (sign.equals("/") ? forbidden : sign.equals("$") ? offPeak : excluded).addAll(listed);
    }
    return new WrittenConditions(offPeak, excluded, forbidden, new OrderLimits(orders));
  }

  /** The names after a slash, which may rule out a particle that no process can have. */
  private List<ParticleSlot> forbidden() {
    List<ParticleSlot> slots = new ArrayList<>();
    while (nextIsWord()) {
      String word = tokens.remove();
      slots.addAll(
          names
              .unusable(word)
              .map(particle -> List.of(new ParticleSlot(word, List.of(particle.pdg()))))
              .orElseGet(() -> slots(word)));
    }
    return slots;
  }

  private void readOrders(List<OrderLimits.OrderLimit> orders) {
    while (nextOrder().isPresent()) {
      orders.add(nextOrder().orElseThrow());
      tokens.remove();
    }
  }

  private Optional<OrderLimits.OrderLimit> nextOrder() {
    return Optional.ofNullable(tokens.peek()).flatMap(names.orders()::read);
  }

  private boolean acceptTag() {
    return !tokens.isEmpty() && tokens.element().matches(TAG) && accept(tokens.element());
  }

  private List<ParticleSlot> sChannels() {
    List<ParticleSlot> slots = new ArrayList<>();
    while (nextIsWord()) {
      String word = tokens.remove();
      String mark = word.startsWith(WrittenConditions.EXACTLY) ? WrittenConditions.EXACTLY : "";
      if (word.equals(mark)) {
        throw new ProcessException("'=' belongs right before a name, as in $$ =t");
      }
      unpolarised(slots(word.substring(mark.length())))
          .forEach(slot -> slots.add(new ParticleSlot(mark + slot.name(), slot.ids())));
    }
    return slots;
  }

  private static List<ParticleSlot> unpolarised(List<ParticleSlot> slots) {
    if (slots.stream().anyMatch(slot -> slot.name().endsWith("}"))) {
      throw new ProcessException(
          "a polarisation belongs to a particle that comes in or goes out, as in p p > z{0} j, z > e+ e-");
    }
    return slots;
  }

  private boolean nextIsWord() {
    return !tokens.isEmpty()
        && SIGNS.indexOf(tokens.element().charAt(0)) < 0
        && nextOrder().isEmpty();
  }

  private List<ParticleSlot> slots(String word) {
    if (word.startsWith("{")) {
      throw misplacedRange();
    }
    int brace = word.indexOf('{');
    if (brace > 0) {
      return WrittenPolarisation.apply(
          names.slots(word.substring(0, brace)), word.substring(brace), names.particles());
    }
    return word.endsWith("-") && next(">") ? beforeArrow(word) : names.slots(word);
  }

  private static ProcessException misplacedRange() {
    return new ProcessException(
        "a process takes one range, among the outgoing particles before the first comma");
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
    List<ParticleSlot> parent = unpolarised(particles(false));
    if (parent.size() != 1 || !accept(">")) {
      throw new ProcessException(
          "a comma starts the decay of one particle, as in p p > t t~, t > b w+;"
              + " put spaces between particles, and several processes into a list");
    }
    List<ParticleSlot> products = particles(false);
    WrittenConditions conditions = conditions();
    if (next(">")) {
      throw new ProcessException(
          "a decay takes no second '>'; nest decays as in (t > b w+, w+ > e+ ve)");
    }
    if (products.size() < 2) {
      throw new ProcessException(
          "the decay of " + parent.get(0).name() + " needs two or more products");
    }
    List<WrittenDecay> nested = bracketed ? decays() : List.of();
    if (bracketed && !accept(")")) {
      throw tokens.isEmpty() ? new ProcessException("a ')' is missing") : unexpected();
    }
    return new WrittenDecay(
        parent.get(0), products, nested.isEmpty() ? conditions(conditions) : conditions, nested);
  }

  private List<ParticleSlot> particles(boolean rangeAllowed) {
    List<ParticleSlot> slots = new ArrayList<>();
    while (nextIsWord()) {
      String word = tokens.remove();
      if (word.startsWith("{")) {
        readRange(word, rangeAllowed);
      } else {
        slots.addAll(slots(word));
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
    if (word.matches("\\{[-+01ltra, ]*\\}.*") && !word.matches("\\{\\s*\\d\\s*-.*")) {
      throw new ProcessException("a polarisation follows its particle without a space, as in z{0}");
    }
    Matcher parts = RANGE.matcher(word);
    List<ParticleSlot> slots = parts.matches() ? names.slots(parts.group(3)) : List.of();
    if (slots.size() != 1 || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
      throw new ProcessException("'" + word.strip() + "' is not a range; write one as {0-3}j");
    }
    if (!allowed || range.isPresent()) {
      throw misplacedRange();
    }
    int least = Integer.parseInt(parts.group(1));
    range =
        Optional.of(
            new WrittenProcess.JetRange(least, Integer.parseInt(parts.group(2)), slots.get(0)));
  }

  private ProcessException unexpected() {
    return new ProcessException(
        "'%s' is out of place; a full process is p p > z > e+ e- $$ h / a, and decays follow after commas"
            .formatted(tokens.element()));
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
