package org.cortado.validation.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cortado.validation.sweep.Beams.BeamKind;

/** Draws cuts that leave a finite cross section above 0, and spare the products of decays. */
final class CutGrammar {
  private final Dice dice;
  private final DrawnProduction process;
  private final Set<String> decaying;
  private final boolean merged;
  private final double ptMin;

  /** A pT above {@link #ptMin} that the hardest particle of each kind can reach. */
  private final double hard;

  /**
   * Draws the scales that all cuts of a card share.
   *
   * @param spareEnergy √s less the outgoing masses
   * @param merged whether a merging cut takes care of the extra jets
   */
  CutGrammar(
      Dice dice,
      DrawnProduction process,
      List<DrawnDecay> decays,
      double spareEnergy,
      boolean merged) {
    this.dice = dice;
    this.process = process;
    this.merged = merged;
    decaying = decays.stream().map(DrawnDecay::parent).collect(Collectors.toSet());
    double share = spareEnergy / process.outgoing().size();
    boolean proton = process.beams().hasProton();
    ptMin =
        Dice.rounded(
            proton ? Math.min(dice.between(15, 60), share / 8) : share * dice.between(0.06, 0.2));
    double most = proton ? Math.min(400, share / 4) : share / 2;
    hard = dice.between(1.5 * ptMin, most);
  }

  /** Whether the masses of leptons and quarks make the cross section finite with no cut at all. */
  static boolean isFiniteUncut(DrawnProduction process) {
    int size = process.outgoing().size();
    boolean coulomb =
        process.beams().kind() == BeamKind.LEPTONS && process.scattersBeamLepton() && size == 2;
    boolean softPhoton = process.hasAny("a") && (size > 2 || process.beams().colouredBeams() > 0);
    // A light pair would need the parton densities at an x far below their range.
    boolean lightPair = process.beams().hasProton() && process.leptons() > 1;
    return process.jets() == 0 && !coulomb && !softPhoton && !lightPair;
  }

  /** Keeps jets, leptons and photons from the beams and from each other. */
  List<String> separations() {
    List<String> groups = new ArrayList<>();
    List<String> cuts = new ArrayList<>();
    for (String group : List.of("j", "l", "a")) {
      if (count(group) > 0 && !(merged && group.equals("j"))) {
        groups.add(group);
        cuts.add("pt(%s) > %s".formatted(direct(group), ptMin));
        if (dice.withProbability(0.7)) {
          cuts.add("abs(eta(%s)) < %s".formatted(direct(group), dice.oneOf(2.5, 3.0, 4.5)));
        }
      }
    }
    double radius = dice.oneOf(0.3, 0.4, 0.4, 0.7);
    for (int i = 0; i < groups.size(); i++) {
      for (int k = count(groups.get(i)) > 1 ? i : i + 1; k < groups.size(); k++) {
        cuts.add("dr(%s, %s) > %s".formatted(direct(groups.get(i)), direct(groups.get(k)), radius));
      }
    }
    if (merged && groups.contains("a")) {
      cuts.add("dr(%s, %s) > %s".formatted(direct("a"), direct("j"), radius));
    }
    if (process.hasAny("ta+") && process.hasAny("ta-")) {
      cuts.add("mass(%s, %s) > %s".formatted(direct("ta+"), direct("ta-"), ptMin));
    }
    return cuts;
  }

  /**
   * A slice, a ranked cut or a signed one, if the process has a particle to put it on.
   *
   * @param forward whether the collision moves towards +z, where a signed cut must leave something
   */
  List<String> selection(boolean forward) {
    List<String> probes =
        process.outgoing().stream()
            .filter(name -> !decaying.contains(name) && !name.startsWith("v"))
            .map(DrawnProduction::groupOf)
            .toList();
    if (probes.isEmpty()) {
      return List.of();
    }
    String probe = dice.oneOf(probes);
    if (count(probe) > 1 && probe.matches("[jl]") && dice.withProbability(0.35)) {
      double sum = Dice.rounded(count(probe) * hard);
      return List.of("%s < ht(%s) < %s".formatted(sum, direct(probe), 2 * sum));
    }
    String hardest = direct(probe + "1");
    List<String> options = new ArrayList<>();
    options.add("y(%s) %s 0".formatted(hardest, forward ? ">" : "<"));
    if (process.outgoing().size() > 1) {
      double upper = Dice.rounded(1.5 * hard);
      options.add("pt(%s) > %s".formatted(hardest, hard));
      options.add("%s < pt(%s) < %s".formatted(hard, hardest, upper));
      options.add("costheta(%s) %s 0.2".formatted(hardest, forward ? ">" : "<"));
    }
    if (count(probe) > 1) {
      String second = direct(probe + "2");
      options.add("pt(%s) > %s".formatted(second, hard));
      options.add("y(%s) > y(%s)".formatted(hardest, second));
    }
    return List.of(dice.oneOf(options));
  }

  private long count(String group) {
    return process.outgoing().stream().map(DrawnProduction::groupOf).filter(group::equals).count();
  }

  private String direct(String name) {
    return decaying.isEmpty() ? name : "direct(" + name + ")";
  }
}
