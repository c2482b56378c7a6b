package org.cortado.generator.madgraph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cortado.generator.card.RunCard;
import org.cortado.processes.model.EwOrder;
import org.cortado.processes.model.Particles;
import org.cortado.processes.syntax.ParticleNames;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.syntax.ProcessDefinition;

/**
 * The processes of a run card as MadGraph's commands. They hold no {@code <}, which XML would hide.
 */
final class ProcessCard {
  private static final Pattern COUNTED_JETS = Pattern.compile("(\\d+)j");
  private static final Pattern LIMIT = Pattern.compile("([A-Z]\\w*(?:\\^2)?)([<>=]+)(\\d+)");

  private final RunCard card;
  private final Particles particles;
  private final Map<String, List<Integer>> groups = new LinkedHashMap<>();
  private final Set<String> used = new TreeSet<>();

  private ProcessCard(RunCard card) {
    this.card = card;
    particles = card.model().particles();
    groups.putAll(
        (card.model().ufo().isPresent()
                ? ParticleNames.of(card.model(), card.flavours())
                : ParticleNames.standard(card.flavours()))
            .groups());
    groups.putAll(card.particles());
  }

  static String of(RunCard card, String model, ToIntFunction<ProcessDefinition> ids) {
    ProcessCard writer = new ProcessCard(card);
    List<String> processes = new ArrayList<>();
    for (ProcessDefinition process : card.processes()) {
      processes.add(
          (processes.isEmpty() ? "generate " : "add process ")
              + writer.line(process, ids.applyAsInt(process)));
    }
    return Stream.of(
            Stream.of("import model " + model),
            writer.used.stream()
                .map(name -> "define " + name + " = " + writer.names(writer.members(name))),
            processes.stream())
        .flatMap(lines -> lines)
        .collect(Collectors.joining("\n"));
  }

  private String names(Collection<Integer> ids) {
    return ids.stream().map(particles::name).collect(Collectors.joining(" "));
  }

  private List<Integer> members(String name) {
    return groups.getOrDefault(
        name, particles.all().stream().filter(id -> particles.name(id).equals(name)).toList());
  }

  private String line(ProcessDefinition process, int id) {
    // A beam's group lacks the massive quarks that the card may have listed.
    process.incoming().forEach(slot -> groups.replace(slot.name(), slot.ids()));
    String[] sides = process.text().replaceFirst("(?:, | @).*", "").split(" > ", -1);
    String decays = decays(process, process.outgoing());
    String whole =
        words(process.chainOrders().text()) + (process.hasOrders() ? "" : orders(card.ewOrder()));
    boolean all = !process.hasOrders() && !card.ewOrder().isLowest();
    return words(sides[0]).strip()
        + required(process.rules().required())
        + " >"
        + words(sides[sides.length - 1])
        + (decays.isEmpty()
            ? whole + " @" + id
            : (all ? orders(EwOrder.ALL) : "") + decays + " @" + id + whole);
  }

  private static String orders(EwOrder order) {
    return order.isLowest()
        ? ""
        : order.isAll() ? " QCD=99 QED=99" : " QCD=99 QED==" + order.power();
  }

  /**
   * MadGraph tells an s-channel from its antiparticle, so each choice is an alternative of its own.
   */
  private String required(List<List<Set<Integer>>> alternatives) {
    List<String> all = new ArrayList<>();
    for (List<Set<Integer>> alternative : alternatives) {
      List<String> choices = List.of("");
      for (Set<Integer> ids : alternative) {
        choices =
            choices.stream()
                .flatMap(start -> ids.stream().sorted().map(id -> start + " " + particles.name(id)))
                .toList();
      }
      all.addAll(choices);
    }
    return all.isEmpty() ? "" : " >" + String.join(" |", all);
  }

  /** Rewrites particles, conditions and limits, each after a space. */
  private String words(String text) {
    StringBuilder line = new StringBuilder();
    boolean sChannels = false;
    for (String word : text.strip().split(" ", -1)) {
      Matcher jets = COUNTED_JETS.matcher(word);
      Matcher limit = LIMIT.matcher(word);
      sChannels = word.startsWith("$") || (sChannels && !word.equals("/"));
      if (jets.matches()) {
        Collections.nCopies(Integer.parseInt(jets.group(1)), "j")
            .forEach(jet -> line.append(name(jet)));
      } else if (limit.matches()) {
        line.append(' ').append(limit(limit));
      } else if (sChannels && !word.startsWith("$")) {
        List<Integer> ids = members(word.replace("=", ""));
        Stream<Integer> others =
            word.startsWith("=") ? Stream.empty() : ids.stream().map(particles::anti);
        line.append(' ').append(names(Stream.concat(ids.stream(), others).distinct().toList()));
      } else if (!word.isEmpty()) {
        line.append(name(word));
      }
    }
    return line.toString();
  }

  private static String limit(Matcher limit) {
    String coupling = limit.group(1).replaceFirst("^EW\\b", "QED");
    int value = Integer.parseInt(limit.group(3));
    return switch (limit.group(2)) {
      case "<=" -> coupling + "=" + value;
      case "<" -> coupling + "=" + (value - 1);
      case ">=" -> coupling + ">" + (value - 1);
      default -> coupling + limit.group(2) + value;
    };
  }

  /** A name after a space, with any polarisation; a group is noted for its definition. */
  private String name(String word) {
    String bare = unpolarised(word);
    if (groups.containsKey(bare)) {
      used.add(bare);
    }
    return " " + word;
  }

  private static String unpolarised(String name) {
    return name.replaceFirst("[{].*", "");
  }

  /** One decay for each particle that has one, in brackets where MadGraph needs them. */
  private String decays(ProcessDefinition process, List<ParticleSlot> slots) {
    StringBuilder text = new StringBuilder();
    for (ParticleSlot slot : slots) {
      if (!slot.products().isEmpty()) {
        Set<Integer> banned =
            new TreeSet<>(
                process.rules().inDecays().getOrDefault(Math.abs(slot.ids().get(0)), Set.of()));
        String own =
            name(unpolarised(slot.name())).strip()
                + " >"
                + slot.products().stream()
                    .map(product -> name(product.name()))
                    .collect(Collectors.joining())
                + (banned.isEmpty() || slot.products().size() == 2 ? "" : " / " + names(banned))
                + words(slot.orders().text());
        String nested = decays(process, slot.products());
        text.append(", ").append(nested.isEmpty() ? own : "(" + own + nested + ")");
      }
    }
    return text.toString();
  }
}
