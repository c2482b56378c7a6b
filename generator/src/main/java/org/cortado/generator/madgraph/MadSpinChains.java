package org.cortado.generator.madgraph;

import static org.cortado.generator.card.NumberText.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.ProcessIds;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.card.TwoBodyDecays;
import org.cortado.processes.ProcessException;
import org.cortado.processes.model.EwOrder;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.subprocess.Subprocesses;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.syntax.ProcessDefinition;

/** Adds the decays of a MadSpin card to the processes of a card that is otherwise complete. */
final class MadSpinChains {
  /** A process in which each particle that decays has a name of its own. */
  private record Variant(String text, List<ParticleSlot> outgoing) {}

  private final MadSpinCard madSpin;
  private final ProcessLines lines;
  private final CardText card;
  private final RunCard production;
  private final DecayModes modes;
  private final List<DecayLine> decays;

  MadSpinChains(MadSpinCard madSpin, Script script, ProcessLines lines, CardText card) {
    this.madSpin = madSpin;
    this.lines = lines;
    this.card = card;
    production = card.builder().buildWithoutCollider(warning -> {});
    ProcessLines labels =
        new ProcessLines(
            Stream.concat(script.definitions().stream(), madSpin.labels().stream()).toList(),
            lines.model());
    modes = new DecayModes(labels, new TwoBodyDecays(production.model()), card);
    List<DecayLine> written = madSpin.decays().stream().map(DecayLine::of).toList();
    // MadSpin keeps the decays of one particle together, and their order decides which serves
    // which.
    List<String> parents = written.stream().map(DecayLine::parent).toList();
    decays =
        written.stream()
            .sorted(Comparator.comparingInt(decay -> parents.indexOf(decay.parent())))
            .toList();
  }

  void writeTo(SmParameters parameters, Remarks remarks) {
    for (DecayLine decay : decays) {
      if (lines.processes().stream().noneMatch(process -> isIn(decay, process))) {
        remarks.add("Not used, since no process has the particle", decay.source().text());
      } else if (parameters.isMassOverridden(Pdg.HIGGS) && modes.dependsOnHiggsMass(decay)) {
        throw decay
            .source()
            .error(
                "the Higgs boson's open decays are found before --set model.mass.h applies; give its mass in MadGraph's cards, as in set mh 400");
      }
    }
    if (lines.processes().stream().allMatch(process -> decaysOf(process).isEmpty())) {
      return;
    }
    List<String> texts = new ArrayList<>();
    List<Integer> ids = new ArrayList<>();
    for (int k = 0; k < lines.processes().size(); k++) {
      for (String chain : chains(lines.processes().get(k), card.list("process").get(k))) {
        texts.add(chain);
        ids.add(production.processIds().listed().get(k));
      }
    }
    card.putList("process", texts);
    card.put(ProcessIds.KEY, ids.toString());
    card.put("decays", "madspin");
    modes.decayed().forEach((id, line) -> parameters.allowDecay(id, line, card));
    madSpin.window().ifPresent(this::writeWindow);
    renumberFrame();
  }

  private void writeWindow(double widths) {
    for (ProcessDefinition process : lines.processes()) {
      if (process.text().contains(" $ ") && widths != production.decayWindow().widths()) {
        throw lines
            .origin(process)
            .error(
                "'$' and the decays share one window here; give MadSpin's BW_cut the value of bwcutoff");
      }
    }
    card.put("decay_window", text(widths));
  }

  /**
   * MadGraph's frame counts the particles of the production, and a run card's counts their
   * products.
   */
  private void renumberFrame() {
    List<Integer> frame = production.polarisationFrame().particles();
    if (frame.stream().allMatch(number -> number <= 2)) {
      return;
    }
    List<List<Integer>> frames =
        card.builder().buildWithoutCollider(warning -> {}).processes().stream()
            .map(process -> products(process, frame))
            .distinct()
            .toList();
    if (frames.size() > 1) {
      throw new BadInputException(
          "me_frame: its particles have other numbers of decay products in one process than in another, which cannot be imported; import those processes apart");
    }
    card.put("polarisation_frame", frames.get(0).toString());
  }

  private static List<Integer> products(ProcessDefinition process, List<Integer> particles) {
    List<Integer> owners = new ArrayList<>(List.of(1, 2));
    for (int place = 0; place < process.outgoing().size(); place++) {
      owners.addAll(
          Collections.nCopies(
              ParticleSlot.stable(process.outgoing().subList(place, place + 1)).size(), 3 + place));
    }
    return IntStream.rangeClosed(1, owners.size())
        .filter(leg -> particles.contains(owners.get(leg - 1)))
        .boxed()
        .toList();
  }

  private boolean isIn(DecayLine decay, ProcessDefinition process) {
    return ParticleSlot.stable(process.outgoing()).stream()
        .anyMatch(slot -> !Collections.disjoint(slot.ids(), modes.parents(decay)));
  }

  private List<DecayLine> decaysOf(ProcessDefinition process) {
    return decays.stream().filter(decay -> isIn(decay, process)).toList();
  }

  private List<String> chains(ProcessDefinition process, String text) {
    if (process.outgoing().stream().anyMatch(slot -> !slot.products().isEmpty())) {
      throw lines
          .origin(process)
          .error(
              "decays in a process and in a MadSpin card are cut and normalised differently, and cannot be imported together; write all in one of the two");
    }
    List<String> tags =
        decays.stream().map(DecayLine::tag).filter(tag -> !tag.isEmpty()).distinct().toList();
    List<String> chains = new ArrayList<>();
    for (String tag : tags.isEmpty() ? List.of("") : tags) {
      List<DecayLine> together =
          Stream.of("", tag)
              .distinct()
              .flatMap(own -> decaysOf(process).stream().filter(decay -> decay.tag().equals(own)))
              .toList();
      for (Variant variant : variants(process, text, together)) {
        for (String way : modes.of(variant.outgoing(), together)) {
          if (way.isEmpty()) {
            throw lines
                .origin(process)
                .error(
                    "MadSpin has nothing to decay in '"
                        + variant.text()
                        + "', and keeps only events that it decays; remove that process, or give it a decay");
          }
          chains.add(variant.text() + way);
        }
      }
    }
    return chains.stream().distinct().toList();
  }

  /** Splits the groups that have a decaying member into their particles. */
  private List<Variant> variants(ProcessDefinition process, String text, List<DecayLine> together) {
    List<Integer> parents =
        together.stream().flatMap(decay -> modes.parents(decay).stream()).toList();
    Variant whole = new Variant(text, process.outgoing());
    List<Variant> variants = List.of(whole);
    for (int place = 0; place < process.outgoing().size(); place++) {
      ParticleSlot slot = process.outgoing().get(place);
      if (slot.ids().size() > 1 && !Collections.disjoint(slot.ids(), parents)) {
        List<Variant> split = new ArrayList<>();
        Set<List<String>> seen = new HashSet<>();
        for (Variant variant : variants) {
          for (int id : slot.ids()) {
            Variant one = withParticle(variant, place, id);
            if (seen.add(one.outgoing().stream().map(ParticleSlot::name).sorted().toList())) {
              split.add(one);
            }
          }
        }
        variants = split;
      }
    }
    if (variants.contains(whole)) {
      return variants;
    }
    int wanted = orders(process);
    return variants.stream()
        .filter(one -> (orders(process.withOutgoing(one.outgoing())) & wanted) != 0)
        .toList();
  }

  private static Variant withParticle(Variant variant, int place, int id) {
    List<ParticleSlot> slots = new ArrayList<>(variant.outgoing());
    String group = slots.get(place).name();
    String name = Pdg.name(id) + group.replaceFirst("^[^{]*", "");
    slots.set(place, new ParticleSlot(name, List.of(id)));
    int arrow = variant.text().lastIndexOf(" > ") + " >".length();
    String outgoing =
        variant
            .text()
            .substring(arrow)
            .replaceFirst(
                "(?<= )" + Pattern.quote(group) + "(?= |$)", Matcher.quoteReplacement(name));
    return new Variant(variant.text().substring(0, arrow) + outgoing, slots);
  }

  /** The bits of the powers of e that a process has; none if it has no diagram. */
  private int orders(ProcessDefinition process) {
    try {
      Subprocesses listed = new Subprocesses(process, production.model(), EwOrder.LOWEST);
      return Arrays.stream(listed.patterns(ids -> true).get(0).orders())
          .map(power -> 1 << power)
          .sum();
    } catch (ProcessException noDiagram) {
      return 0;
    }
  }
}
