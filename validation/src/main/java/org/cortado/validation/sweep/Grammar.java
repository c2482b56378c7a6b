package org.cortado.validation.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cortado.validation.sweep.Beams.BeamKind;

/** Draws one Standard Model card. Each choice keeps to what the earlier ones leave possible. */
final class Grammar {
  /** A real orthogonal matrix with larger angles than nature's, so that every entry matters. */
  private static final String MIXING =
      "[[0.96, 0.28, 0], [-0.2688, 0.9216, 0.28], [0.0784, -0.2688, 0.96]]";

  private final Dice dice;
  private final Map<String, String> settings = new LinkedHashMap<>();
  private final Beams beams;
  private final boolean merged;
  private final int extraJets;
  private final DrawnProduction production;
  private final double topMass;
  private final double higgsMass;
  private final boolean uncut;
  private final List<DrawnDecay> decays;

  private Grammar(Dice dice) {
    this.dice = dice;
    beams = Beams.draw(dice);
    merged =
        dice.withProbability(
            beams.kind() == BeamKind.HADRONS ? 0.25 : beams.kind() == BeamKind.LEPTONS ? 0.08 : 0);
    production = drawProduction(dice, beams, merged);
    int size = production.outgoing().size();
    extraJets = merged ? (size <= 2 && production.colouredLegs() <= 2 ? dice.oneOf(1, 2) : 1) : 0;
    uncut = !merged && CutGrammar.isFiniteUncut(production) && dice.withProbability(0.35);
    boolean heavyHiggs = dice.withProbability(0.2);
    // A decay chain lacks diagrams that gauge invariance needs beside an almost real photon.
    boolean mayDecay = !(uncut && production.scattersBeamLepton());
    decays = mayDecay ? drawDecays(dice, production, extraJets, heavyHiggs) : List.of();
    // A light Higgs boson would decay to an off-shell W or Z, which no undecayed process has.
    heavyHiggs |= size > 2 && decays.stream().anyMatch(decay -> decay.parent().matches("z|w."));
    topMass = dice.withProbability(0.3) ? dice.between(165, 220) : 172.57;
    higgsMass =
        heavyHiggs
            ? dice.between(240, 290)
            : dice.withProbability(0.2) ? dice.between(100, 135) : 125.2;
  }

  static DrawnCard draw(long seed, int number) {
    return new Grammar(new Dice(seed, number)).card();
  }

  private static DrawnProduction drawProduction(Dice dice, Beams beams, boolean merged) {
    int flavours = dice.oneOf(5, 5, 5, 4, 4, 3);
    if (merged && (beams.kind() == BeamKind.LEPTONS || dice.withProbability(0.1))) {
      return new DrawnProduction(beams, flavours, List.of("j", "j"));
    }
    if (beams.kind() == BeamKind.HADRONS && dice.withProbability(0.1)) {
      return new DrawnProduction(beams, flavours, List.of(dice.oneOf("z", "w+", "w-")));
    }
    int size =
        merged ? dice.oneOf(2, 2, 2, 2, 3, 3, 3, 4) : dice.oneOf(2, 2, 2, 3, 3, 3, 3, 4, 4, 4);
    if (!merged && dice.withProbability(0.08)) {
      size = 5;
    }
    return DrawnProduction.draw(dice, beams, flavours, size, !merged);
  }

  private static List<DrawnDecay> drawDecays(
      Dice dice, DrawnProduction production, int extraJets, boolean heavyHiggs) {
    List<DrawnDecay> decays = new ArrayList<>();
    int room = dice.oneOf(5, 5, 6, 6, 6, 7) - production.outgoing().size() - extraJets;
    // Beside the leptons of a W, a W far off shell could come from the decay of a Z.
    boolean besideLeptons = production.hasAny("w+", "w-") && production.hasAny("vm~");
    if (!besideLeptons && dice.withProbability(0.7)) {
      for (String particle : production.outgoing().stream().distinct().toList()) {
        if (DrawnDecay.isUnstable(particle) && dice.withProbability(0.85)) {
          decays.add(DrawnDecay.draw(dice, particle, production.flavours(), heavyHiggs));
          if (DrawnDecay.added(production.outgoing(), decays) > room) {
            decays.remove(decays.size() - 1);
          }
        }
      }
    }
    return decays;
  }

  private DrawnCard card() {
    settings.put("process", quoted(undecayedProcess() + DrawnDecay.text(decays)));
    double sqrtS = drawEnergy();
    double ratio = beams.drawEnergyRatio(dice);
    setEnergy(sqrtS, ratio);
    if (beams.kind() == BeamKind.PARTONS) {
      settings.put("pdf", "none");
    }
    List<String> undecayed = new ArrayList<>(List.of("process=" + quoted(undecayedProcess())));
    drawOrder().ifPresent(order -> undecayed.add("ew_order=" + order));
    drawModel();
    boolean factorises = drawScale() && !decays.isEmpty();
    drawCuts(sqrtS, ratio >= 1);
    if (merged) {
      // The recoilers of ptlund are not the same with and without the decays.
      factorises &= drawMerging(sqrtS).equals("kt");
    }
    Optional<CardBias> bias =
        dice.withProbability(0.15)
            ? Optional.of(CardBias.draw(dice, production))
            : Optional.empty();
    bias.ifPresent(drawn -> settings.put("bias", quoted(drawn.text())));
    String other = drawMethod();
    Optional<String> flaw = drawFlaw();
    return new DrawnCard(
        settings,
        production,
        decays,
        other,
        factorises ? Optional.of(undecayed) : Optional.empty(),
        bias,
        outgoingWithProducts() + extraJets,
        flaw);
  }

  private String undecayedProcess() {
    return production.text() + (merged ? " {0-" + extraJets + "}j" : "");
  }

  private int outgoingWithProducts() {
    return production.outgoing().size() + DrawnDecay.added(production.outgoing(), decays);
  }

  /** To a GeV or so, which is all that the choice of an energy needs. */
  private double restMass() {
    Map<String, Double> masses =
        Map.of("t", topMass, "h", higgsMass, "z", 91.2, "w", 80.4, "b", 5.0, "c", 1.5, "ta", 1.8);
    return production.outgoing().stream()
        .mapToDouble(name -> masses.getOrDefault(name.replaceAll("[+~-]", ""), 0.0))
        .sum();
  }

  /** What a decay chain leaves out grows with the energy, so chains stay near their threshold. */
  private double drawEnergy() {
    List<Double> energies = beams.energiesFor(restMass(), production.outgoing().size() + extraJets);
    boolean low = !decays.isEmpty() && !beams.hasProton();
    return dice.oneOf(low ? energies.subList(0, Math.min(2, energies.size())) : energies);
  }

  private void setEnergy(double sqrtS, double ratio) {
    double first = Dice.rounded(sqrtS / 2 * Math.sqrt(ratio));
    double second = Dice.rounded(sqrtS / 2 / Math.sqrt(ratio));
    settings.put("energy", ratio == 1 ? String.valueOf(sqrtS) : List.of(first, second).toString());
  }

  /** Returns a fixed order of the production alone. */
  private Optional<Integer> drawOrder() {
    boolean mixes = production.colouredLegs() >= 4;
    if (merged || outgoingWithProducts() > 5 || !dice.withProbability(mixes ? 0.45 : 0.1)) {
      return Optional.empty();
    }
    if (beams.kind() == BeamKind.PARTONS || dice.withProbability(0.6)) {
      settings.put("ew_order", "all");
      return Optional.empty();
    }
    int order = production.electroweakOrder();
    set("ew_order", order + DrawnDecay.added(production.outgoing(), decays));
    return Optional.of(order);
  }

  private void drawModel() {
    set("flavours", production.flavours());
    set("model.mass.t", topMass);
    set("model.mass.h", higgsMass);
    if (uncut || dice.withProbability(0.2)) {
      settings.put("model.mass.e", "0.000511");
      settings.put("model.mass.mu", "0.105658");
    }
    if (production.flavours() < 5 && dice.withProbability(0.3)) {
      set("model.mass.b", dice.between(4.2, 5));
    }
    // A weak coupling narrows every width, which makes the test of the decays a sharp one.
    if (dice.withProbability(decays.isEmpty() ? 0.1 : 0.45)) {
      set("model.alpha_inverse", dice.oneOf(3000, 13_000, 1_000_000));
    }
    drawTinyWidth();
    if (dice.withProbability(0.3)) {
      settings.put("model.ckm", dice.oneOf("{cabibbo: 0.225}", MIXING));
    }
    if (dice.withProbability(0.3)) {
      settings.put("model.width_scheme", "fixed");
    }
  }

  /** Beside other decays, a narrow particle's 1/Γ would blow up their off-shell tails. */
  private void drawTinyWidth() {
    String particle = decays.isEmpty() ? "h" : decays.get(0).parent().replace("~", "");
    boolean alone = decays.stream().allMatch(d -> d.parent().replace("~", "").equals(particle));
    if (alone && particle.matches("[ht]") && dice.withProbability(decays.isEmpty() ? 0.05 : 0.35)) {
      set("model.width." + particle, dice.between(1e-25, 1e-4));
    }
  }

  /** Returns whether the scales are fixed. */
  private boolean drawScale() {
    if (dice.withProbability(0.2)) {
      set("alpha_s", dice.between(0.1, 0.14));
    }
    if (dice.withProbability(decays.isEmpty() ? 0.3 : 0.9)) {
      set("scale", dice.between(40, 300));
      return true;
    }
    // With uncut light particles alone, H_T can fall below the range of the parton densities.
    boolean bounded = restMass() > 4 && decays.isEmpty();
    bounded |= !uncut && production.jets() + production.leptons() > 0;
    if (!bounded || dice.withProbability(0.5)) {
      settings.put("scale.renormalisation", dice.oneOf("ht + 10", "sqrtshat + 10", "mz"));
      settings.put("scale.factorisation", dice.oneOf("ht / 2 + 10", "sqrtshat / 2 + 10"));
    }
    return false;
  }

  private void drawCuts(double sqrtS, boolean forward) {
    CutGrammar grammar = new CutGrammar(dice, production, decays, sqrtS - restMass(), merged);
    List<String> cuts = new ArrayList<>();
    if (merged && production.jets() > 0 && beams.hasProton()) {
      cuts.add("pt(j2) > " + dice.between(80, 200));
    } else if (!uncut) {
      if (sqrtS > 90 && dice.withProbability(0.3)) {
        return;
      }
      cuts.addAll(grammar.separations());
      if (!merged && dice.withProbability(0.65)) {
        cuts.addAll(grammar.selection(forward));
      }
    }
    settings.put(
        "cuts", cuts.stream().map(Grammar::quoted).collect(Collectors.joining(", ", "[", "]")));
  }

  /** Returns the measure. */
  private String drawMerging(double sqrtS) {
    String measure = dice.oneOf("kt", "ptlund");
    settings.put("merging.measure", measure);
    set(
        "merging.scale",
        beams.hasProton() ? dice.between(15, 45) : dice.between(sqrtS / 25, sqrtS / 10));
    if (measure.equals("kt") && beams.hasProton()) {
      set("merging.d", dice.oneOf(0.4, 0.6, 1.0));
    }
    return measure;
  }

  /** Returns the integrator to compare with. */
  private String drawMethod() {
    boolean small = outgoingWithProducts() + extraJets <= 4;
    boolean recursive = small && dice.withProbability(0.1);
    if (recursive) {
      settings.put("integrator", "rpg");
    }
    if (small && production.colouredLegs() >= 4 && dice.withProbability(0.2)) {
      settings.put("colours", "sample");
    }
    if (small && dice.withProbability(0.1)) {
      settings.put("helicities", "sample");
    }
    if (dice.withProbability(0.2)) {
      set("unweighting.epsilon", dice.oneOf(0.01, 0.03));
    } else if (!merged && dice.withProbability(0.05)) {
      settings.put("unweighting", "off");
    }
    set("events", dice.oneOf(200, 300, 400));
    set("seed", dice.below(1_000_000_000));
    // At a fixed energy csi and rpg share the recursive map. Flat points do, where nothing peaks.
    // The default cuts leave taus alone, and those peak along the beams.
    boolean peaks = uncut || (!settings.containsKey("cuts") && production.hasAny("ta+", "ta-"));
    boolean flat = !beams.hasProton() && !peaks && !merged && outgoingWithProducts() == 2;
    return recursive ? "csi" : flat ? "rambo" : "rpg";
  }

  /** Now and then spoils the card, so that a missing refusal is found too. */
  private Optional<String> drawFlaw() {
    if (!decays.isEmpty() || merged || !dice.withProbability(0.1)) {
      return Optional.empty();
    }
    if (production.hasAny("a") && production.outgoing().size() > 2) {
      settings.put("cuts", "[]");
      return Optional.of("the photon can be soft");
    }
    if (restMass() > 80 && dice.withProbability(0.3)) {
      setEnergy(Dice.rounded(0.9 * restMass()), 1);
      return Optional.of("the energy is below the threshold");
    }
    return Optional.empty();
  }

  private void set(String key, Number value) {
    settings.put(key, value.toString());
  }

  private static String quoted(String text) {
    return '"' + text + '"';
  }
}
