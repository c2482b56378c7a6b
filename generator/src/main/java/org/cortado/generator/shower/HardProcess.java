package org.cortado.generator.shower;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cortado.generator.card.RunCard;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.syntax.ParticleSlot;

/**
 * The core of a merged sample as Pythia knows it.
 *
 * @param name Merging:Process
 * @param mostJets Merging:nJetMax
 * @param decays whether the core has particles that decay, in the file or in Pythia
 * @param onlyHeavyQuarks whether the core has colour, but no parton that the merging scale counts
 * @param scale the typical scale of the core in GeV, if it has a mass to give one
 */
record HardProcess(
    String name, int mostJets, boolean decays, boolean onlyHeavyQuarks, OptionalDouble scale) {
  /** Empty unless one name fits the cores of all the card's processes. */
  static Optional<HardProcess> of(RunCard card) {
    List<CoreProcess> cores =
        card.processes().stream().map(process -> CoreProcess.of(process, card)).toList();
    List<ParticleSlot> all = cores.stream().flatMap(core -> core.outgoing().stream()).toList();
    List<ParticleSlot> first = cores.get(0).outgoing();
    Optional<String> outgoing =
        outgoing(cores.stream().map(CoreProcess::outgoing).distinct().toList(), all);
    return incoming(card)
        .flatMap(beams -> outgoing.map(names -> beams + ">" + names))
        .map(
            name ->
                new HardProcess(
                    name,
                    cores.stream().mapToInt(CoreProcess::extraJets).max().orElseThrow(),
                    ids(all)
                        .anyMatch(id -> CoreProcess.isHeavyBoson(id) || Math.abs(id) == Pdg.TOP),
                    ids(all).anyMatch(Pdg::isParton)
                        && ids(all).noneMatch(id -> isMerged(id, card)),
                    scale(first, card.model())));
  }

  /** Whether Pythia takes the core's scale from the pT of its jets. */
  boolean setsOwnScale() {
    return name.equals("pp>jj") || name.equals("pp>aj");
  }

  /** Whether Pythia merges the jets even though they are the daughters of a Z boson. */
  boolean isAnnihilationToJets() {
    return name.equals("e+e->jj");
  }

  /** Pythia recognises some cores by their exact spelling, such as e+e->jj. */
  private static Optional<String> incoming(RunCard card) {
    if (card.beams().stream().allMatch(beam -> beam.resolved())) {
      return Optional.of("pp");
    }
    boolean leptons = card.beams().stream().allMatch(beam -> Pdg.isLepton(beam.id()));
    return leptons ? Optional.of("e+e-") : Optional.empty();
  }

  private static Optional<String> outgoing(List<List<ParticleSlot>> cores, List<ParticleSlot> all) {
    boolean definite = cores.size() == 1 && all.stream().allMatch(slot -> slot.ids().size() == 1);
    if (!definite && ids(all).allMatch(Pdg::isLepton)) {
      return Optional.of("LEPTONS,NEUTRINOS");
    }
    for (boolean eitherW : new boolean[] {false, true}) {
      Set<List<String>> spellings =
          cores.stream().map(core -> names(core, eitherW, definite)).collect(Collectors.toSet());
      if (spellings.size() == 1 && !spellings.iterator().next().contains("")) {
        return Optional.of(String.join("", spellings.iterator().next()));
      }
    }
    return Optional.empty();
  }

  /** In alphabetical order, no two of them run together into a third. */
  private static List<String> names(List<ParticleSlot> core, boolean eitherW, boolean definite) {
    return core.stream().map(slot -> name(slot, eitherW, definite)).sorted().toList();
  }

  /** Empty for a group that mixes kinds of particles. */
  private static String name(ParticleSlot slot, boolean eitherW, boolean definite) {
    List<Integer> ids = slot.ids();
    if (CoreProcess.isJet(slot)
        || (ids.size() > 1 && ids.stream().allMatch(HardProcess::isLightQuark))) {
      return "j";
    }
    if (eitherW && ids.stream().allMatch(id -> Math.abs(id) == Pdg.W)) {
      return "W";
    }
    if (!definite && ids.stream().allMatch(Pdg::isLepton)) {
      // Pythia only counts the leptons, and has no name for a group beside other particles.
      return "e-";
    }
    if (ids.size() != 1) {
      return "";
    }
    // Pythia takes any other particle by its number.
    return Particles.STANDARD.has(ids.get(0)) ? Pdg.name(ids.get(0)) : "{x," + ids.get(0) + "}";
  }

  private static boolean isMerged(int id, RunCard card) {
    return id == Pdg.GLUON || Math.abs(id) <= card.merging().orElseThrow().quarkFlavours();
  }

  private static boolean isLightQuark(int id) {
    return Pdg.isQuark(id) && Math.abs(id) != Pdg.TOP;
  }

  /** The largest mass or half the sum of all, where a pair of leptons counts as a Z or W boson. */
  private static OptionalDouble scale(List<ParticleSlot> core, ModelParameters model) {
    List<Integer> ids =
        core.stream()
            .map(
                slot ->
                    slot.products().isEmpty()
                        ? slot.ids().get(0)
                        : Collections.max(slot.ids(), Comparator.comparingDouble(model::mass)))
            .toList();
    List<Integer> leptons = ids.stream().filter(Pdg::isLepton).toList();
    boolean charged = leptons.stream().mapToInt(Pdg::charge3).sum() != 0;
    double[] masses =
        DoubleStream.concat(
                ids.stream().filter(id -> !Pdg.isLepton(id)).mapToDouble(model::mass),
                Stream.generate(() -> charged ? Pdg.W : Pdg.Z)
                    .limit(leptons.size() / 2)
                    .mapToDouble(model::mass))
            .toArray();
    double largest = DoubleStream.of(masses).max().orElse(0);
    // The mass of a b quark says nothing about the scale of its production.
    return largest < model.mass(Pdg.W)
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.max(largest, DoubleStream.of(masses).sum() / 2));
  }

  private static IntStream ids(List<ParticleSlot> slots) {
    return slots.stream().flatMap(slot -> slot.ids().stream()).mapToInt(id -> id);
  }
}
