package org.cortado.generator.shower;

import static org.cortado.generator.card.NumberText.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.cortado.generator.card.Beam;
import org.cortado.generator.card.Matching;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.cuts.MergingCut;
import org.cortado.pdf.PdfSet;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.syntax.ProcessDefinition;

/** What Pythia 8.3 must be told to shower, and to merge, the events of a card. */
public final class PythiaSettings {
  private static final int MUON = 13;
  private static final int TAU = 15;

  private final RunCard card;
  private final Consumer<String> warn;
  private final List<String> lines = new ArrayList<>();

  private PythiaSettings(RunCard card, Consumer<String> warn) {
    this.card = card;
    this.warn = warn;
  }

  /** Empty if Pythia cannot take such events: it needs real beams, and one core to merge. */
  public static Optional<PythiaSettings> of(RunCard card, PdfSet set, Consumer<String> warn) {
    if (!card.beams().stream().allMatch(beam -> beam.resolved() || Pdg.isLepton(beam.id()))) {
      return Optional.empty();
    }
    Optional<HardProcess> core = card.merging().flatMap(cut -> HardProcess.of(card));
    if (card.merging().isPresent() && core.isEmpty()) {
      warn.accept(
          "No Pythia command file is written: Pythia merges one core process at a time, from two"
              + " hadrons or two leptons. Give each core process a run of its own.");
      return Optional.empty();
    }
    PythiaSettings settings = new PythiaSettings(card, warn);
    settings.beams(set);
    settings.masses();
    settings.taus();
    core.ifPresent(process -> settings.merging(card.merging().orElseThrow(), process));
    card.matching().filter(Matching::matches).ifPresent(settings::matching);
    return Optional.of(settings);
  }

  /** The command file for the events of this name, which lie in the same folder. */
  String commands(String eventFile) {
    List<String> all = new ArrayList<>();
    all.add(comment("Pythia 8.3 settings for " + eventFile + ". Run Pythia in its folder."));
    all.add("Beams:frameType = 4");
    String readable = eventFile.replaceFirst("\\.xz\\z", "");
    if (!readable.equals(eventFile)) {
      all.add("! Pythia reads no xz files, so unpack the events first, with xz -dk.");
    }
    if (isWord(readable)) {
      all.add("Beams:LHEF = " + readable);
    } else {
      all.add("! Set Beams:LHEF yourself: a command file cannot hold that name.");
      warn.accept(
          "A Pythia command file cannot name '%s'. Set Beams:LHEF yourself, or choose a name without spaces, = and {."
              .formatted(eventFile));
    }
    all.add("Main:numberOfEvents = " + Math.min(card.events(), Integer.MAX_VALUE));
    all.addAll(lines);
    return String.join("\n", all) + "\n";
  }

  private void beams(PdfSet set) {
    if (card.pdf().isPresent()) {
      section("The parton densities of the events, " + set.name() + ".");
      set("PDF:pSet", densities(set));
    }
    long leptons = card.beams().stream().map(Beam::id).filter(Pdg::isLepton).count();
    if (leptons > 0) {
      section("The leptons collide at the full beam energy.");
      set("PDF:lepton", "off");
    }
    if (leptons == 2 && card.processes().stream().anyMatch(this::scattersBeam)) {
      section("A beam at its full energy cannot take the recoil of a scattered lepton's photon.");
      set("TimeShower:allowBeamRecoil", "off");
    }
    if (beamMassShiftsFrame()) {
      section(
          "Pythia's leptons have a mass, so with unequal energies its rest frame is not quite that of the file.");
      set("LesHouches:matchInOut", "off");
      set("Check:epTolWarn", "1e-4");
    }
    if (leptons == 1) {
      section("The scattered lepton keeps its momentum.");
      set("SpaceShower:dipoleRecoil", "on");
      set("TimeShower:QEDshowerByL", "off");
    }
  }

  /** Pythia refuses every event whose beams are off by a millionth, which a muon's mass can do. */
  private boolean beamMassShiftsFrame() {
    return card.beams().get(0).energy() != card.beams().get(1).energy()
        && card.beams().stream()
            .anyMatch(
                beam ->
                    List.of(MUON, TAU).contains(Math.abs(beam.id()))
                        && card.model().mass(beam.id()) == 0);
  }

  private boolean scattersBeam(ProcessDefinition process) {
    return process.outgoing().stream()
        .anyMatch(slot -> card.beams().stream().anyMatch(beam -> slot.ids().contains(beam.id())));
  }

  /** Pythia has CTEQ6L1, and reads LHAPDF's grids itself even where it was built without LHAPDF. */
  private String densities(PdfSet set) {
    if (set.source().equals("built in")) {
      return "8";
    }
    int member = set.selected().member();
    String grid =
        Path.of(set.source(), String.format(Locale.ROOT, "%s_%04d.dat", set.name(), member))
            .toAbsolutePath()
            .normalize()
            .toString();
    String byName = "LHAPDF6:" + set.name().replaceAll("[\\s\\p{Cntrl}]", "_") + "/" + member;
    if (isWord(grid)) {
      lines.add(comment("On another machine, mend the path or write " + byName));
      return "LHAGrid1:" + grid;
    }
    warn.accept(
        "A Pythia command file cannot name '%s', so it asks for LHAPDF. For a Pythia without LHAPDF, move the set to a path without spaces, = and {."
            .formatted(grid));
    return byName;
  }

  /**
   * To make a c or b quark massive, Pythia may take momentum from one daughter of a resonance,
   * after which the event no longer balances. It would also move jets across the merging scale.
   */
  private void masses() {
    section("Quarks keep the masses that they have in the file.");
    set("LesHouches:setQuarkMass", "0");
    if (card.model().ufo().isPresent()) {
      section("New particles, with their masses and decays, come from the header.");
      set("SLHA:readFrom", "1");
      set("SLHA:useDecayTable", "on");
    } else {
      section(
          "The header's masses and widths are for MadSpin; Pythia keeps its own, and its decays.");
      set("SLHA:readFrom", "0");
    }
  }

  /** Pythia's own treatment of a Higgs boson's taus is better: it has their transverse spins. */
  private void taus() {
    if (card.processes().stream().anyMatch(process -> hasTaus(process.outgoing()))) {
      section("Taus decay according to their helicities in the file.");
      set("TauDecays:externalMode", "0");
    }
  }

  private static boolean hasTaus(List<ParticleSlot> slots) {
    return slots.stream()
        .filter(slot -> !slot.ids().contains(Pdg.HIGGS))
        .anyMatch(
            slot ->
                slot.ids().stream().anyMatch(id -> Math.abs(id) == TAU)
                    || hasTaus(slot.products()));
  }

  private void merging(MergingCut cut, HardProcess core) {
    if (card.pdf().isEmpty() && core.onlyHeavyQuarks() && core.mostJets() > 0) {
      warn.accept(
          "With lepton beams, Pythia's merging scale is measured between light partons, and this core"
              + " has none. It will veto even the softest gluon, so the merged result means nothing."
              + " Shower the core alone, without merging.");
    }
    section("CKKW-L merging. Vetoed events get the weight 0, and count among those read.");
    if (cut.measure() == MergingCut.Measure.KT) {
      set("Merging:doKTMerging", "on");
      set("Merging:ktType", "1");
      set("Merging:Dparameter", text(cut.d()));
    } else {
      set("Merging:doPTLundMerging", "on");
    }
    set("Merging:TMS", text(cut.scale()));
    set("Merging:Process", core.name());
    set("Merging:nJetMax", String.valueOf(core.mostJets()));
    set("Merging:nQuarksMerge", String.valueOf(cut.quarkFlavours()));
    set("Merging:mayRemoveDecayProducts", core.decays() ? "on" : "off");
    set("TimeShower:pTmaxMatch", "1");
    set("SpaceShower:pTmaxMatch", "1");
    set("SpaceShower:rapidityOrder", "off");
    coreScale(core);
  }

  private void matching(Matching mlm) {
    section("MLM matching. It acts only if the main program sets the hook JetMatchingMadgraph.");
    set("JetMatching:merge", "on");
    set("JetMatching:scheme", "1");
    set("JetMatching:setMad", "off");
    set("JetMatching:qCut", text(mlm.showerScale()));
    set("JetMatching:nJetMax", String.valueOf(MatchedJets.most(card)));
    set("JetMatching:nQmatch", String.valueOf(Math.max(3, card.flavours())));
    set("JetMatching:clFact", text(mlm.alphaSFactor()));
    set("JetMatching:coneRadius", "1");
    set("JetMatching:etaJetMax", "1000");
    set("JetMatching:doShowerKt", "off");
    set("Beams:setProductionScalesFromLHEF", "on");
  }

  private void coreScale(HardProcess core) {
    OptionalDouble scale = card.factorisationScale().constant();
    if (card.pdf().isEmpty()) {
      scale = OptionalDouble.of(card.sqrtS());
    } else if (core.setsOwnScale()) {
      section("The core's scales are the pT of its jets.");
      set("Merging:usePythiaQFacHard", "on");
      set("Merging:usePythiaQRenHard", "on");
      return;
    } else if (scale.isEmpty()) {
      scale = core.scale();
    }
    if (scale.isPresent()) {
      section("The scale of the core process, at which its shower starts.");
      set("Merging:muFac", text(scale.getAsDouble()));
      set("Merging:muRen", text(scale.getAsDouble()));
    }
  }

  private void section(String words) {
    lines.add("");
    lines.add(comment(words));
  }

  private void set(String key, String value) {
    lines.add(key + " = " + value);
  }

  private static String comment(String words) {
    return "! " + words.replaceAll("\\p{Cntrl}", " ");
  }

  /** Pythia's values end at white space or an equals sign, and have no quotes. */
  private static boolean isWord(String text) {
    return text.matches("[^\\s\\p{Cntrl}={]+");
  }
}
