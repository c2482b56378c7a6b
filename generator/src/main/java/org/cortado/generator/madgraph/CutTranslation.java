package org.cortado.generator.madgraph;

import static org.cortado.generator.card.NumberText.text;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.NumberText;
import org.cortado.generator.madgraph.CutClasses.CutClass;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.syntax.ProcessDefinition;

/**
 * Writes the cuts of MadGraph's run card. Its η and ΔR are those of the rapidity, which matters for
 * particles with a mass.
 */
final class CutTranslation {
  private static final double HEAVY = 10;

  private final RunSettings run;
  private final ImportedModel model;
  private final List<ProcessDefinition> processes;
  private final boolean atRest;
  private final CutClasses classes;
  private final CutList cuts;
  private final CutClass jets;
  private final CutClass bottoms;
  private final CutClass leptons;
  private final CutClass photons;
  private final CutClass neutrinos;
  private final CutClass heavy;
  private final CutClass allJets;

  /** Takes whether the collisions are at rest in the laboratory. */
  CutTranslation(
      RunSettings run,
      CutDefaults defaults,
      List<ProcessDefinition> processes,
      ImportedModel parameters,
      int flavours,
      boolean atRest) {
    this.run = run;
    model = parameters;
    this.processes = processes;
    this.atRest = atRest;
    classes = new CutClasses(processes, parameters, run.flag("cut_decays", false));
    cuts = new CutList(run, defaults);
    jets = classes.of("jet", id -> id <= flavours || id == Pdg.GLUON);
    bottoms = classes.of("bjet", id -> id > flavours && id < Pdg.TOP);
    allJets = classes.of("any_jet", id -> id < Pdg.TOP || id == Pdg.GLUON);
    leptons = classes.of("lepton", id -> Pdg.isLepton(id) && id % 2 == 1);
    neutrinos = classes.of("neutrino", id -> Pdg.isLepton(id) && id % 2 == 0);
    photons = classes.of("a", id -> id == Pdg.PHOTON);
    heavy = classes.of("heavy", id -> parameters.mass(id) > HEAVY);
  }

  void writeTo(CardText card) {
    boolean isolates = cuts.least("ptgmin") > 0;
    Map<String, CutClass> byLetter = Map.of("j", jets, "b", bottoms, "l", leptons, "a", photons);
    for (String letter : List.of("j", "b", "l", "a")) {
      single(letter, Objects.requireNonNull(byLetter.get(letter)), isolates && letter.equals("a"));
    }
    for (String pair : List.of("jj", "bb", "ll", "aa", "bj", "aj", "jl", "ab", "bl", "al")) {
      double least = cuts.least("dr" + pair);
      distance(
          Objects.requireNonNull(byLetter.get(pair.substring(0, 1))),
          Objects.requireNonNull(byLetter.get(pair.substring(1))),
          isolates && pair.equals("aj") ? 0 : least,
          cuts.most("dr" + pair + "max"));
    }
    pairs();
    ranked(jets, "ptj");
    ranked(leptons, "ptl");
    sums();
    wholeEvent();
    byPdgNumber();
    if (isolates) {
      isolation();
    }
    classes.writeTo(card, cuts.lines());
    card.putList("cuts", cuts.lines());
  }

  private void single(String letter, CutClass members, boolean ptIsReplaced) {
    double least = cuts.least("pt" + letter);
    cuts.range(
        () -> "pt(" + classes.cuttable(members) + ")",
        ptIsReplaced ? 0 : least,
        cuts.most("pt" + letter + "max"),
        members);
    cuts.range(() -> rapidity(members), "eta" + letter + "min", "eta" + letter, members);
    cuts.range(() -> energy(members, "e" + letter), "e" + letter, "e" + letter + "max", members);
    double hardest = cuts.least("xpt" + letter);
    require(members, 1, hardest > 0, "xpt" + letter);
    cuts.range(() -> "pt(" + classes.all(members) + "[1])", hardest, -1, members);
  }

  private String rapidity(CutClass members) {
    return (members.isMassless() ? "abs(eta(" : "abs(y(") + classes.cuttable(members) + "))";
  }

  private String energy(CutClass members, String setting) {
    if (!atRest) {
      throw run.error(
          run.has(setting) ? setting : setting + "max",
          "MadGraph cuts on energies in the partons' rest frame, and Cortado in the laboratory; cut on pT instead");
    }
    return "energy(" + classes.cuttable(members) + ")";
  }

  /** Some cuts fail every event that has too few particles for them. */
  private void require(CutClass members, int count, boolean needed, String setting) {
    if (needed && members.isEmpty()) {
      throw run.error(
          setting, "no process has such a particle, so this cut leaves nothing; remove it");
    }
    if (needed) {
      cuts.add("count(" + classes.all(members) + ") >= " + count);
    }
  }

  private String both(CutClass first, CutClass second) {
    return "(" + classes.cuttable(first) + ", " + classes.cuttable(second) + ")";
  }

  private void distance(CutClass first, CutClass second, double least, double most) {
    // The maps know the plain ΔR, so it is written for the massless members even where the formula
    // covers them.
    CutClass one = classes.masslessPart(first);
    CutClass other = classes.masslessPart(second);
    cuts.range(() -> "dr" + both(one, other), least, most, one, other);
    if (!first.isMassless() || !second.isMassless()) {
      cuts.range(
          () -> "sqrt(dy%1$s^2 + dphi%1$s^2)".formatted(both(first, second)),
          least,
          most,
          first,
          second);
    }
  }

  private void pairs() {
    mass(jets, jets, "mmjj");
    mass(bottoms, bottoms, "mmbb");
    mass(photons, photons, "mmaa");
    for (int lepton : List.of(11, 13, 15)) {
      mass(classes.particle(-lepton), classes.particle(lepton), "mmll");
      pairPt(classes.particle(-lepton), classes.particle(lepton));
    }
    pairPt(leptons, neutrinos);
    pairPt(neutrinos, neutrinos);
  }

  /** A least mass above the greatest one cuts the masses between them out. */
  private void mass(CutClass first, CutClass second, String setting) {
    double least = cuts.least(setting);
    double most = cuts.most(setting + "max");
    if (least > most && most >= 0 && !first.isEmpty() && !second.isEmpty()) {
      cuts.add(
          "abs(mass%s - %s) > %s"
              .formatted(both(first, second), text((least + most) / 2), text((least - most) / 2)));
    } else {
      cuts.range(() -> "mass" + both(first, second), least, most, first, second);
    }
  }

  private void pairPt(CutClass first, CutClass second) {
    cuts.range(
        () -> "pt(" + classes.all(first) + ", " + classes.all(second) + ")",
        "ptllmin",
        "ptllmax",
        first,
        second);
  }

  private void ranked(CutClass members, String stem) {
    for (int rank = 1; rank <= 4; rank++) {
      String name = stem + rank;
      String place = "[" + rank + "])";
      boolean set = cuts.least(name + "min") > 0 || cuts.most(name + "max") >= 0;
      if (set && stem.equals("ptj") && run.number("cutuse", 0) != 0) {
        throw run.error(
            "cutuse", "only 0 can be imported; write the alternatives in 'cuts', joined by 'or'");
      }
      require(members, rank, cuts.least(name + "min") > 0, name + "min");
      cuts.range(() -> "pt(" + classes.all(members) + place, name + "min", name + "max", members);
    }
  }

  private void sums() {
    require(jets, 1, cuts.least("htjmin") > 0, "htjmin");
    cuts.range(() -> summedPt(jets), "htjmin", "htjmax", jets);
    require(allJets, 1, cuts.least("ihtmin") > 0, "ihtmin");
    cuts.range(() -> summedPt(allJets), "ihtmin", "ihtmax", allJets);
    for (int count : List.of(2, 3, 4)) {
      cuts.range(
          () ->
              IntStream.rangeClosed(1, count)
                  .mapToObj(rank -> "pt(" + classes.all(jets) + "[" + rank + "])")
                  .collect(Collectors.joining(" + ")),
          "ht" + count + "min",
          "ht" + count + "max",
          jets);
    }
  }

  private String summedPt(CutClass members) {
    return members.isMassless()
        ? "ht(" + classes.all(members) + ")"
        : "sum(pt(" + classes.all(members) + "))";
  }

  private void wholeEvent() {
    cuts.range(this::missing, "misset", "missetmax", neutrinos);
    cuts.range(() -> "sqrtshat", cuts.least("dsqrt_shat"), -1);
    cuts.range(() -> "max(pt(" + classes.all(heavy) + "))", cuts.least("ptheavy"), -1, heavy);
    cuts.range(this::massOfAllLeptons, "mmnl", "mmnlmax");
    double forward = cuts.least("xetamin");
    double gap = cuts.least("deltaeta");
    if ((forward > 0 || gap > 0) && !jets.isEmpty()) {
      String first = classes.all(jets) + "[1]";
      String second = classes.all(jets) + "[2]";
      cuts.add("y(%s) * y(%s) < 0".formatted(first, second));
      cuts.range(() -> "abs(y(%s))".formatted(second), forward, -1);
      if (forward > 0) {
        cuts.add(
            "abs(y(%s)) > %s or count(%s) < 2".formatted(first, text(forward), classes.all(jets)));
      }
      cuts.range(() -> "dy(%s, %s)".formatted(first, second), gap, -1);
    }
  }

  private String missing() {
    if (!classes.of("invisible", model::isNewAndInvisible).isEmpty()) {
      throw run.error(
          run.has("misset") ? "misset" : "missetmax",
          "MadGraph's missing momentum has the neutrinos alone, and Cortado's met all invisible particles; remove this, and cut on met with --set cuts=...");
    }
    return "met";
  }

  private String massOfAllLeptons() {
    Set<Long> counts = new HashSet<>();
    for (ProcessDefinition process : processes) {
      List<ParticleSlot> slots = ParticleSlot.stable(process.outgoing());
      counts.add(
          slots.stream().filter(slot -> slot.ids().stream().allMatch(Pdg::isLepton)).count());
      counts.add(
          slots.stream().filter(slot -> slot.ids().stream().anyMatch(Pdg::isLepton)).count());
    }
    if (counts.size() > 1 || counts.contains(0L)) {
      throw run.error(
          run.has("mmnl") ? "mmnl" : "mmnlmax",
          "this cut can be imported only if every subprocess has the same number of leptons, and has some");
    }
    String all = classes.all(classes.of("any_lepton", Pdg::isLepton));
    return "mass("
        + String.join(", ", Collections.nCopies(counts.iterator().next().intValue(), all))
        + ")";
  }

  private void byPdgNumber() {
    for (Map.Entry<Integer, String> particle : heavySpecies().entrySet()) {
      int id = particle.getKey();
      CutClass members = classes.of(particle.getValue(), other -> other == id);
      cuts.range(
          () -> "pt(" + classes.cuttable(members) + ")",
          entry("pt_min_pdg", id),
          entry("pt_max_pdg", id),
          members);
      cuts.range(
          () -> rapidity(members), entry("eta_min_pdg", id), entry("eta_max_pdg", id), members);
      cuts.range(
          () -> energy(members, run.table("e_min_pdg").isEmpty() ? "e_max_pdg" : "e_min_pdg"),
          entry("e_min_pdg", id),
          entry("e_max_pdg", id),
          members);
      Map<String, String> only = run.table("mxx_only_part_antipart");
      boolean opposite =
          only.getOrDefault(String.valueOf(id), only.getOrDefault("default", "false"))
              .startsWith("t");
      if (!opposite || model.particles().anti(id) != id) {
        CutClass first = opposite ? classes.particle(id) : members;
        CutClass second = opposite ? classes.particle(-id) : members;
        cuts.range(() -> "mass" + both(first, second), entry("mxx_min_pdg", id), -1, first, second);
      }
    }
  }

  /** The particles that may be cut by their PDG numbers, each with a name for its group. */
  private Map<Integer, String> heavySpecies() {
    Map<Integer, String> names =
        new TreeMap<>(Map.of(Pdg.TOP, "top", Pdg.Z, "z", Pdg.W, "w_boson", Pdg.HIGGS, "h"));
    names.keySet().removeIf(id -> !model.particles().has(id));
    model.particles().all().stream()
        .filter(id -> id > 0 && !Particles.STANDARD.has(id))
        .forEach(id -> names.put(id, "pdg_" + id + "_pair"));
    return names;
  }

  /** One particle's value in a table of cuts; -1 if it has none. */
  private double entry(String setting, int id) {
    Map<String, String> table = run.table(setting);
    if (!table.isEmpty()
        && !heavySpecies().keySet().stream()
            .map(String::valueOf)
            .toList()
            .containsAll(table.keySet())) {
      throw run.error(
          setting,
          "such a cut can be imported for the PDG numbers 6, 23, 24 and 25, and for new particles");
    }
    try {
      return NumberText.real(table.getOrDefault(String.valueOf(id), "-1"));
    } catch (BadInputException e) {
      throw run.error(setting, "its values must be numbers");
    }
  }

  /** MadGraph's {@code isoEM} keeps leptons and other photons out of the whole cone. */
  private void isolation() {
    double radius = run.number("r0gamma", 0.4);
    cuts.range(() -> "pt(a)", cuts.least("ptgmin"), -1, photons);
    if (!photons.isEmpty() && !jets.isEmpty()) {
      cuts.add(
          "isolated(a, %s, r = %s, epsilon = %s, n = %s)"
              .formatted(
                  classes.all(jets),
                  text(radius),
                  text(run.number("epsgamma", 1)),
                  text(run.number("xn", 1))));
    }
    if (run.flag("isoem", true) && !photons.isEmpty()) {
      if (run.number("xn", 1) == 0) {
        throw run.error("xn", "with isoEM, xn must be above 0 to be imported");
      }
      cuts.range(() -> "dr(a, " + classes.all(leptons) + ")", radius, -1, photons, leptons);
      cuts.range(() -> "dr(a, a)", radius, -1, photons);
    }
  }
}
