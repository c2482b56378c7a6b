package org.cortado.generator.setup;

import java.util.List;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.channels.ColourTreatment;
import org.cortado.generator.cuts.RecoilBound;
import org.cortado.generator.integrand.EventBias;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.phasespace.MapRules;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.current.Pole;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.subprocess.Subprocess;

/**
 * The choices of a set-up that a stored grid or checkpoint depends on: its maps, and the weights
 * that they were adapted to. {@code generator.legacy} overrides them for the files of earlier
 * releases.
 */
public class SetupRules {
  /** Up to this many legs, the sum over helicities is cheaper than the noise of sampling them. */
  private static final int SUM_HELICITIES_UP_TO = 8;

  /**
   * With decays, the sum is kept up to 2 to this power of configurations; plans grow with their
   * number.
   */
  private static final int SUM_DECAYED_SPINS_UP_TO = 11;

  /**
   * The cascades of a UFO model end in many light fermions, and sampling loses a factor of 2 on
   * each. So a larger sum still gains there.
   */
  private static final int SUM_CASCADE_SPINS_UP_TO = 14;

  /**
   * A flow costs about 1,100 operations for each helicity configuration. Up to this many, that is
   * less than is lost to the noise of sampling them and to a second stage with complex currents.
   */
  private static final int SUM_CONFIGURATIONS_UP_TO = 1024;

  /**
   * Sampling multiplies the variance by about 7, so a larger sum still gains where most draws fail
   * the cuts. Only gluons alone have the memory for it, since all their flows share one plan.
   */
  private static final int SUM_GLUON_CONFIGURATIONS_UP_TO = 4096;

  /**
   * Up to this many flows the second stage is cheap in any case, and it draws the event's
   * helicities at full colour.
   */
  private static final int SUM_ONE_BY_ONE_UP_TO = 120;

  public MapRules maps() {
    return new MapRules();
  }

  public RecoilBound recoilBound() {
    return RecoilBound.FROM_MASS_AND_GAP;
  }

  /** Whether {@code helicities: auto} sums all helicities, and not only the incoming ones. */
  public final boolean sumsHelicities(Subprocess subprocess, RunCard card) {
    // Dressed amplitudes have a plan for each colour assignment, and no room for large sums.
    return subprocess.legs() <= SUM_HELICITIES_UP_TO
        || freeSpins(subprocess) <= SUM_HELICITIES_UP_TO - 1
        || (colours(subprocess, card).ordered() && hasFewHelicities(subprocess))
        || sumsHelicitiesOfDecays(subprocess);
  }

  /** Whether the configurations are few enough, since the sum's operations go as their number. */
  protected boolean hasFewHelicities(Subprocess subprocess) {
    long massiveVectors =
        subprocess.fields().stream()
            .filter(
                field ->
                    field.spin() == Field.Spin.VECTOR && subprocess.model().mass(field.id()) > 0)
            .count();
    double configurations =
        Math.pow(2, freeSpins(subprocess)) * Math.pow(1.5, (double) massiveVectors);
    boolean gluonsOnly = subprocess.ids().stream().allMatch(id -> id == Pdg.GLUON);
    return configurations
        <= (gluonsOnly ? SUM_GLUON_CONFIGURATIONS_UP_TO : SUM_CONFIGURATIONS_UP_TO);
  }

  /**
   * Decays all but fix the helicities of their products, so most sampled ones would give nothing.
   */
  protected boolean sumsHelicitiesOfDecays(Subprocess subprocess) {
    return undecayedLegs(subprocess) <= SUM_HELICITIES_UP_TO
        && freeSpins(subprocess)
            <= (subprocess.model().isBuiltIn() ? SUM_DECAYED_SPINS_UP_TO : SUM_CASCADE_SPINS_UP_TO);
  }

  /** How the colours of a subprocess are dealt with. */
  public final ColourTreatment colours(Subprocess subprocess, RunCard card) {
    return ColourTreatment.of(subprocess, card, sharesCurrents(subprocess));
  }

  /** Whether the flows may share their currents in the second stage. */
  protected boolean sharesCurrents(Subprocess subprocess) {
    return subprocess.flowSpace().size() > SUM_ONE_BY_ONE_UP_TO;
  }

  /** The amplitudes with which a second stage works at one helicity. */
  public SubprocessAmplitudes polarised(SubprocessAmplitudes amplitudes) {
    return amplitudes.polarisedAndHalved();
  }

  /** The number that a card's bias is divided by, so that no weight overflows. */
  public double biasUnit(List<GroupIntegrand> integrands) {
    return EventBias.unit(integrands);
  }

  /** Two massless fermions have one helicity between them, so each counts half. */
  protected static double freeSpins(Subprocess subprocess) {
    return subprocess.fields().stream()
        .mapToDouble(
            field ->
                switch (field.spin()) {
                  case SPINOR -> subprocess.model().mass(field.id()) == 0 ? 0.5 : 1;
                  case SCALAR -> subprocess.model().isBuiltIn() ? 1 : 0;
                  case SPIN_TWO -> Math.log(5) / Math.log(2);
                  default -> 1;
                })
        .sum();
  }

  private static int undecayedLegs(Subprocess subprocess) {
    List<Integer> decays = subprocess.selection().decays().stream().map(Pole::legs).toList();
    return subprocess.legs()
        - decays.stream()
            .filter(legs -> decays.stream().filter(other -> (legs & ~other) == 0).count() == 1)
            .mapToInt(legs -> Integer.bitCount(legs) - 1)
            .sum();
  }
}
