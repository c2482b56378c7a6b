package org.cortado.generator.shower;

import org.cortado.generator.card.RunCard;
import org.cortado.generator.expression.FinalState;
import org.cortado.processes.current.Pole;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.subprocess.Subprocess;

/**
 * Which resonances may be written as mothers, besides the decays of the process.
 *
 * <p>Pythia's merging finds an emission by counting particles before resonances decay, a boson as
 * two and a top quark as one, and compares that with the core. A mother of any other number of
 * particles spoils the count, so that no emission is vetoed. Partons with a mother escape its
 * merging scale, but not ours.
 */
public enum AllowedMothers {
  /** Without merging. */
  ANY,
  /**
   * Merging admits mothers of exactly two leptons, and all within a decay of the process, which it
   * ignores.
   */
  LEPTON_PAIRS,
  /** The mother of all jets of a lepton collision, for which Pythia makes an exception. */
  ALL_JETS;

  public static AllowedMothers of(RunCard card) {
    if (card.merging().isEmpty()) {
      return ANY;
    }
    boolean jets = HardProcess.of(card).filter(HardProcess::isAnnihilationToJets).isPresent();
    return jets ? ALL_JETS : LEPTON_PAIRS;
  }

  /** Whether the events of a subprocess may have this mother. */
  public boolean admits(Pole pole, Subprocess subprocess) {
    int[] daughters = FinalState.legsOf(pole.legs());
    boolean inDecay =
        subprocess.selection().decays().stream()
            .anyMatch(decay -> (pole.legs() & ~decay.legs()) == 0);
    return switch (this) {
      case ANY -> true;
      case LEPTON_PAIRS ->
          inDecay
              || (daughters.length == 2
                  && Pdg.isLepton(subprocess.ids().get(daughters[0]))
                  && Pdg.isLepton(subprocess.ids().get(daughters[1])));
      case ALL_JETS -> daughters.length == subprocess.legs() - 2;
    };
  }
}
