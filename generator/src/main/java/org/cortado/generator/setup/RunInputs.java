package org.cortado.generator.setup;

import org.cortado.generator.card.RunCard;
import org.cortado.generator.integrand.Couplings;
import org.cortado.generator.progress.Progress;
import org.cortado.pdf.Backend;
import org.cortado.pdf.PdfSet;
import org.cortado.pdf.Pdfs;
import org.cortado.processes.kernel.Kernels;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.plan.PlanCache;
import org.cortado.processes.simd.Lanes;

/**
 * A card with what is opened once for its run.
 *
 * @param plans the cache of the amplitudes' plans, which threads share
 * @param set the parton densities; without partons in the beams, the source of the running coupling
 */
public record RunInputs(RunCard card, PlanCache plans, PdfSet set, Couplings couplings) {
  private static final String BUILT_IN = "cteq6l1";

  /** Opens the card's PDF set, and warns if its flavours are not those of the card. */
  public static RunInputs open(RunCard card, Progress progress) {
    PlanCache plans = newPlans(progress);
    PdfSet set =
        card.pdf()
            .map(name -> Pdfs.open(name, card.pdfBackend()))
            .orElseGet(() -> Pdfs.open(BUILT_IN, Backend.JAVA));
    Couplings couplings = new Couplings(set.selected(), card.alphaS());
    // The paper's set-up leaves the b quark out of a five-flavour proton on purpose.
    boolean asInPaper =
        card.preset().equals("mc4lhc") && set.name().equals(BUILT_IN) && card.flavours() == 4;
    if (card.pdf().isPresent() && !asInPaper) {
      int next = card.flavours() + 1;
      String also =
          card.model().ufo().isPresent() && next < Pdg.TOP && card.model().mass(next) > 0
              ? " For more flavours the model's %s must be massless too."
                  .formatted(card.model().particles().name(next))
              : "";
      set.flavourWarnings(card.flavours()).forEach(warning -> progress.warn(warning + also));
    }
    return new RunInputs(card, plans, set, couplings);
  }

  /** Makes an empty cache of plans for the widest vectors that the machine has. */
  public static PlanCache newPlans(Progress progress) {
    Lanes lanes = Lanes.preferred();
    if (lanes.count() == 1) {
      progress.warn(
          "Amplitudes run on the scalar fallback, which is several times slower. Start Java with"
              + " --add-modules jdk.incubator.vector, as ./cortado does.");
    }
    return new PlanCache(Kernels.shared(lanes));
  }

  public Lanes lanes() {
    return plans.lanes();
  }

  /** Identifies this physics to the grids and checkpoints that belong to it. */
  public PhysicsFingerprint fingerprint() {
    return new PhysicsFingerprint(card, couplings.pdf());
  }
}
