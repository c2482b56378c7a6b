package org.cortado.validation.sweep;

import java.util.Arrays;
import java.util.List;

/**
 * What collides.
 *
 * @param incoming the two particles, as a process names them
 * @param remnants outgoing particles that carry on the beams' charge, colour and lepton number
 */
record Beams(BeamKind kind, String incoming, List<String> remnants) {
  /** Each kind has its usual values of √s in GeV. */
  enum BeamKind {
    HADRONS(1960, 7000, 13000, 13600, 14000, 100_000),
    LEPTONS(30, 91.188, 250, 365, 500, 1000, 3000),
    LEPTON_HADRON(318, 1300, 3500),
    PHOTON_HADRON(200, 1000, 3500),
    PHOTONS(30, 200, 500, 1000, 3000),
    LEPTON_PHOTON(30, 200, 500, 1000, 3000),
    PARTONS(300, 600, 1000, 3000);

    @SuppressWarnings("ImmutableEnumChecker") // It is never written to or handed out.
    private final double[] energies;

    BeamKind(double... energies) {
      this.energies = energies;
    }
  }

  static Beams draw(Dice dice) {
    int percent = dice.below(100);
    if (percent < 46) {
      return of(BeamKind.HADRONS, dice.oneOf("p p", "p p", "p p", "p p~"), "");
    } else if (percent < 70) {
      return of(BeamKind.LEPTONS, dice.oneOf("e- e+", "e- e+", "e+ e-", "mu- mu+", "mu+ mu-"), "");
    } else if (percent < 78) {
      return dice.oneOf(
          of(BeamKind.LEPTON_HADRON, "e- p", "e- j"),
          of(BeamKind.LEPTON_HADRON, "p e+", "e+ j"),
          of(BeamKind.LEPTON_HADRON, "e- p", "ve j"));
    } else if (percent < 81) {
      return of(BeamKind.PHOTON_HADRON, "a p", "j");
    } else if (percent < 86) {
      return of(BeamKind.PHOTONS, "a a", "");
    } else if (percent < 90) {
      return of(BeamKind.LEPTON_PHOTON, "e- a", dice.oneOf("e-", "e-", "ve w-"));
    }
    return dice.oneOf(
        of(BeamKind.PARTONS, "g g", ""),
        of(BeamKind.PARTONS, "u u~", ""),
        of(BeamKind.PARTONS, "d~ d", dice.oneOf("", "s s~", "d d~")),
        of(BeamKind.PARTONS, "u d~", dice.oneOf("w+", "e+ ve", "u d~")),
        of(BeamKind.PARTONS, "u g", dice.oneOf("u", "d w+")),
        dice.oneOf(of(BeamKind.PARTONS, "u u", "u u"), of(BeamKind.PARTONS, "u s", "u s")));
  }

  private static Beams of(BeamKind kind, String incoming, String remnants) {
    return new Beams(kind, incoming, remnants.isEmpty() ? List.of() : List.of(remnants.split(" ")));
  }

  List<String> particles() {
    return List.of(incoming.split(" "));
  }

  boolean hasProton() {
    return kind == BeamKind.HADRONS
        || kind == BeamKind.LEPTON_HADRON
        || kind == BeamKind.PHOTON_HADRON;
  }

  int colouredBeams() {
    return kind == BeamKind.HADRONS || kind == BeamKind.PARTONS ? 2 : hasProton() ? 1 : 0;
  }

  /** Pythia takes no photon or parton beams, so Cortado writes no command file for them. */
  boolean canBeShowered() {
    return kind == BeamKind.HADRONS || kind == BeamKind.LEPTONS || kind == BeamKind.LEPTON_HADRON;
  }

  /** The usual values of √s that leave room for these particles, the lowest first. */
  List<Double> energiesFor(double restMass, int particles) {
    double least = hasProton() ? 4 * restMass + 60 * particles : 1.3 * restMass + 12 * particles;
    List<Double> usual =
        Arrays.stream(kind.energies).filter(energy -> energy >= least).boxed().toList();
    return usual.isEmpty() ? List.of(Dice.rounded(least)) : usual;
  }

  /** The energy of the first beam over that of the second. */
  double drawEnergyRatio(Dice dice) {
    if (hasProton() && kind != BeamKind.HADRONS) {
      double proton = dice.between(10, 120);
      return particles().get(0).equals("p") ? proton : 1 / proton;
    }
    return dice.withProbability(0.2) ? dice.between(0.3, 3) : 1;
  }
}
