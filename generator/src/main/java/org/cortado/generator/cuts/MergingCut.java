package org.cortado.generator.cuts;

import java.util.List;
import org.cortado.generator.expression.FinalState;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.model.Pdg;

/**
 * The CKKW-L merging cut (Lönnblad and Prestel, arXiv:1109.4829) as Pythia 8 defines it: an event
 * is kept if its measure is at least the scale. Partons are the gluons and light quarks that come
 * from no decay.
 *
 * @param scale Merging:TMS, in GeV
 * @param d Merging:Dparameter; only the kT measure of coloured beams uses it
 * @param quarkFlavours Merging:nQuarksMerge
 */
public record MergingCut(Measure measure, double scale, double d, int quarkFlavours) {
  /**
   * The measures: Pythia's Merging:doKTMerging with ktType 1, which is the Durham measure for
   * colourless beams, and its pTLund.
   */
  public enum Measure {
    KT,
    PTLUND
  }

  /** The measure of one event in GeV; infinite if it has no partons to resolve. */
  public double valueOf(FinalState state, Momenta points, int point) {
    return measureFor(state).value(points, point);
  }

  MergingMeasure measureFor(FinalState state) {
    int[] partons = FinalState.legsOf(state.outgoing(this::isParton) & ~state.fromDecay());
    if (measure == Measure.PTLUND) {
      return new LundMeasure(state, partons);
    }
    return state.colourlessBeams() ? new DurhamMeasure(partons) : new KtMeasure(state, partons, d);
  }

  private boolean isParton(int pdg) {
    return pdg == Pdg.GLUON || (Pdg.isQuark(pdg) && Math.abs(pdg) <= quarkFlavours);
  }

  /**
   * A key that is equal for particles which this cut treats alike. pTLund tells charm, bottom and
   * any massive quark apart by flavour.
   */
  Object classOf(int pdg, double mass) {
    boolean heavy = Pdg.isQuark(pdg) && (Math.abs(pdg) >= 4 || mass > 0);
    int flavour = measure == Measure.PTLUND && heavy ? Math.abs(pdg) : 0;
    return List.of(isParton(pdg), Pdg.isParton(pdg), flavour);
  }
}
