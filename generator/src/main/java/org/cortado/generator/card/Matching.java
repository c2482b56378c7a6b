package org.cortado.generator.card;

/**
 * MLM matching as MadGraph5_aMC@NLO does it (Alwall et al., arXiv:0706.2569): a cut on each point's
 * history, and weights from the scales of its steps.
 *
 * @param scale the least scale of a step that takes in a jet, in GeV; MadGraph's {@code xqcut}
 * @param showerScale the scale at which the shower's jets are matched; Pythia's {@code qCut}
 * @param matches false if the cut is all that applies
 * @param jetCuts whether every jet's pT and every pair's mass must reach the scale too
 * @param alphaSFactor multiplies the scale of each emission's strong coupling
 * @param pdfWeights whether the parton densities follow the history
 * @param weightedFlavours how many quarks count as partons in the weights, if more than are jets
 */
public record Matching(
    double scale,
    double showerScale,
    boolean matches,
    boolean jetCuts,
    double alphaSFactor,
    boolean pdfWeights,
    int weightedFlavours) {
  /** The shower's scale over the cut, unless the card gives it. */
  public static final double USUAL_RATIO = 1.5;
}
