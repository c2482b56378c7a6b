package org.cortado.processes.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cortado.processes.model.Pdg;

/**
 * MadGraph's limits on coupling orders, such as {@code QED=4}, and the {@code ew_order} that stands
 * for them. The two differ: MadGraph's {@code =} means at most, and it counts the production alone.
 */
final class CouplingOrders {
  private static final Pattern LIMIT =
      Pattern.compile("\\b(qed|qcd|ew|weighted)(\\^2)?\\s*([<>=]?=|[<>])\\s*(\\d{1,9})");
  private static final Pattern TAG = Pattern.compile("@ ?\\d+");

  private record OrderLimit(String coupling, boolean squared, String relation, int value) {
    static OrderLimit of(MatchResult match) {
      return new OrderLimit(
          match.group(1), match.group(2) != null, match.group(3), Integer.parseInt(match.group(4)));
    }

    /** The order that is limited, for these powers of e and of the strong coupling. */
    int order(int weak, int strong) {
      int order =
          switch (coupling) {
            case "qcd" -> strong;
            case "weighted" -> strong + 2 * weak;
            default -> weak;
          };
      return squared ? 2 * order : order;
    }

    boolean admits(int weak, int strong) {
      int order = order(weak, strong);
      return switch (relation) {
        case "==" -> order == value;
        case ">" -> order > value;
        case ">=" -> order >= value;
        case "<" -> order < value;
        default -> order <= value;
      };
    }
  }

  /**
   * The values of ew_order for one multiplicity.
   *
   * @param named the admitted values at which every order has just the value that was written
   */
  private record Powers(List<Integer> possible, List<Integer> admitted, List<Integer> named) {}

  private final String text;
  private final List<MatchResult> found;

  private CouplingOrders(String text, List<MatchResult> found) {
    this.text = text;
    this.found = found;
  }

  /** The limits in a process that is in lower case, if it has any. */
  static Optional<CouplingOrders> in(String text) {
    List<MatchResult> found = LIMIT.matcher(text).results().toList();
    return found.isEmpty() ? Optional.empty() : Optional.of(new CouplingOrders(text, found));
  }

  /** The text of the process without its limits and tags. */
  String remainder() {
    return TAG.matcher(LIMIT.matcher(text).replaceAll(" ")).replaceAll(" ");
  }

  /**
   * Advice on what to write in place of the limits, given the processes that the {@link #remainder}
   * parses to.
   */
  String advice(List<ProcessDefinition> processes) {
    int comma = text.contains(",") ? text.indexOf(',') : text.length();
    int tag = text.contains("@") ? text.indexOf('@') : text.length();
    // After a decay a limit is that decay's, and after the tag it is the whole chain's.
    List<OrderLimit> production = limits(0, comma);
    List<OrderLimit> whole = limits(Math.max(comma, tag), text.length());
    String remove =
        found.stream().map(MatchResult::group).collect(Collectors.joining(" ", "remove '", "'"));
    int decays = weakOrderOfDecays(processes.get(0).outgoing());
    String meaning =
        "; ew_order is the power of e in the amplitude"
            + (decays == 0 ? "" : ", and counts the %s of the decays too".formatted(decays));
    if (production.isEmpty() && whole.isEmpty()) {
      return "%s, which after a comma limits only that decay; if it is meant for the production, %s%s"
          .formatted(remove, setting(processes, limits(comma, tag), List.of()), meaning);
    }
    return remove + " and " + setting(processes, production, whole) + meaning;
  }

  private List<OrderLimit> limits(int from, int to) {
    return found.stream()
        .filter(match -> match.start() >= from && match.start() < to)
        .map(OrderLimit::of)
        .toList();
  }

  private static String setting(
      List<ProcessDefinition> processes, List<OrderLimit> production, List<OrderLimit> whole) {
    List<Powers> each = processes.stream().map(p -> powers(p, production, whole)).toList();
    List<Integer> admitted = distinct(each.stream().flatMap(p -> p.admitted().stream()));
    List<Integer> named = distinct(each.stream().flatMap(p -> p.named().stream()));
    if (admitted.isEmpty()) {
      return ("set ew_order to one of %s or to all, since no single power meets that, and an"
              + " interference term cannot be had alone")
          .formatted(distinct(each.stream().flatMap(p -> p.possible().stream())));
    }
    if (admitted.size() == 1) {
      return "set ew_order: " + admitted.get(0);
    }
    boolean all = each.stream().allMatch(p -> p.admitted().equals(p.possible()));
    String sum =
        all
            ? "set ew_order: all"
            : "make one run for each ew_order of %s, which leaves out their interference"
                .formatted(admitted);
    return named.size() == 1 && processes.size() == 1
        ? "set ew_order: %s for exactly that order; for every order that MadGraph would admit, %s"
            .formatted(named.get(0), sum)
        : sum;
  }

  private static List<Integer> distinct(Stream<Integer> powers) {
    return powers.distinct().sorted().toList();
  }

  /**
   * Finds the values of ew_order for one process. A tree with n outgoing particles has n couplings,
   * and a photon in a gluon's place adds two powers of e.
   */
  private static Powers powers(
      ProcessDefinition process, List<OrderLimit> production, List<OrderLimit> whole) {
    List<ParticleSlot> legs = new ArrayList<>(process.incoming());
    legs.addAll(process.outgoing());
    int couplings = legs.size() - 2;
    int gluons = (int) legs.stream().filter(leg -> leg.ids().equals(List.of(Pdg.GLUON))).count();
    int least = leastWeakOrder(legs);
    int decays = weakOrderOfDecays(process.outgoing());
    int allCouplings = leaves(process.outgoing());
    Powers powers = new Powers(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (int power = least; power <= Math.max(least, couplings - gluons); power += 2) {
      int weak = power;
      int total = weak + decays;
      powers.possible().add(total);
      if (production.stream().allMatch(limit -> limit.admits(weak, couplings - weak))
          && whole.stream().allMatch(limit -> limit.admits(total, allCouplings - total))) {
        powers.admitted().add(total);
        if (production.stream()
                .allMatch(limit -> limit.order(weak, couplings - weak) == limit.value())
            && whole.stream()
                .allMatch(limit -> limit.order(total, allCouplings - total) == limit.value())) {
          powers.named().add(total);
        }
      }
    }
    return powers;
  }

  /** The lowest power of e: one for each colourless leg, but no more than there are couplings. */
  private static int leastWeakOrder(List<ParticleSlot> legs) {
    return (int)
        Math.min(legs.size() - 2, legs.stream().filter(CouplingOrders::isColourless).count());
  }

  private static int weakOrderOfDecays(List<ParticleSlot> slots) {
    int order = 0;
    for (ParticleSlot slot : slots) {
      if (!slot.products().isEmpty()) {
        List<ParticleSlot> legs = new ArrayList<>(slot.products());
        legs.add(slot);
        // A top quark that decays to neither a W boson nor its leptons has one between two quarks.
        boolean hiddenW =
            !isColourless(slot)
                && slot.products().stream()
                        .filter(CouplingOrders::isColourless)
                        .mapToInt(product -> Pdg.charge3(product.ids().get(0)))
                        .sum()
                    == 0
                && slot.products().stream().filter(product -> !isColourless(product)).count() > 2;
        order += leastWeakOrder(legs) + (hiddenW ? 2 : 0) + weakOrderOfDecays(slot.products());
      }
    }
    return order;
  }

  private static boolean isColourless(ParticleSlot slot) {
    return slot.ids().stream().noneMatch(Pdg::isColoured);
  }

  private static int leaves(List<ParticleSlot> slots) {
    return slots.stream().mapToInt(slot -> Math.max(1, leaves(slot.products()))).sum();
  }
}
