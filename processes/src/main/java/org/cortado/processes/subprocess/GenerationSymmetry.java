package org.cortado.processes.subprocess;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.syntax.ProcessDefinition;

/**
 * The exchanges of the first two generations that change no amplitude but for its sign. One holds
 * for the leptons if both charged ones are massless, and one for the quarks if all four are
 * massless and mix only with each other.
 */
record GenerationSymmetry(boolean quarks, boolean leptons) {
  private static final int ELECTRON = 11;
  private static final int MUON = 13;

  /**
   * A UFO model has neither symmetry, and nor has a process that names a fermion in its choice of
   * diagrams.
   */
  static GenerationSymmetry of(ProcessDefinition process, ModelParameters model) {
    boolean blind = model.ufo().isEmpty() && !process.rules().namesFermions();

    return new GenerationSymmetry(
        blind
            && IntStream.rangeClosed(1, 4).allMatch(model::isChiral)
            && model.ckm().cabibboSine().isPresent(),
        blind && model.isChiral(ELECTRON) && model.isChiral(MUON));
  }

  /** The image of a reaction in which the first generation comes before the second, leg for leg. */
  Reaction standardImage(Reaction reaction) {
    List<Integer> ids = reaction.ids();
    boolean swapQuarks = quarks && startsWithSecond(ids, 1);
    boolean swapLeptons = leptons && startsWithSecond(ids, ELECTRON);
    IntUnaryOperator rename = id -> swapped(swapped(id, 1, swapQuarks), ELECTRON, swapLeptons);
    return swapQuarks || swapLeptons
        ? new Reaction(
            renamed(reaction.first(), rename),
            renamed(reaction.second(), rename),
            renamed(reaction.outgoing(), rename))
        : reaction;
  }

  /** The two generations have the four PDG numbers from {@code lowest} on. */
  private static boolean startsWithSecond(List<Integer> ids, int lowest) {
    for (int id : ids) {
      int place = Math.abs(id) - lowest;
      if (place >= 0 && place < 4) {
        return place >= 2;
      }
    }
    return false;
  }

  private static int swapped(int id, int lowest, boolean swap) {
    int place = Math.abs(id) - lowest;
    return swap && place >= 0 && place < 4 ? Integer.signum(id) * (lowest + (place ^ 2)) : id;
  }

  private static List<Branch> renamed(List<Branch> branches, IntUnaryOperator rename) {
    return branches.stream().map(branch -> renamed(branch, rename)).toList();
  }

  private static Branch renamed(Branch branch, IntUnaryOperator rename) {
    return branch.with(rename.applyAsInt(branch.id()), renamed(branch.products(), rename));
  }
}
