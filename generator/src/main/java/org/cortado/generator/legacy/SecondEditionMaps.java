package org.cortado.generator.legacy;

import java.util.List;
import java.util.OptionalInt;
import org.cortado.generator.card.RunCard.CsiMap;
import org.cortado.generator.card.RunCard.Integrator;
import org.cortado.generator.phasespace.LightPoles;
import org.cortado.generator.phasespace.MapRules;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.current.Diagrams;

/**
 * The maps of the second edition. They know neither light poles nor masses that a point carries.
 */
class SecondEditionMaps extends MapRules {
  /** A width below this share of the mass is lost in the rounding of the momenta. */
  private static final double UNRESOLVED = 1e-13;

  @Override
  public boolean followsLightPoles(Region region, Diagrams diagrams) {
    return false;
  }

  @Override
  public boolean missesPoles(
      Integrator integrator, CsiMap choice, Region region, Diagrams diagrams) {
    return LightPoles.exist(region, diagrams)
        || diagrams.timelikeLines().stream()
            .flatMap(legs -> diagrams.propagators(legs).stream())
            .anyMatch(p -> p.width() > 0 && p.width() < UNRESOLVED * p.mass());
  }

  @Override
  public boolean carriesMass(Diagrams.Propagator propagator) {
    return false;
  }

  @Override
  public boolean hasManyParticles(Region region) {
    return false;
  }

  @Override
  public OptionalInt motherOfHelicityAngle(Region region, Diagrams diagrams, int pair) {
    return OptionalInt.empty();
  }

  @Override
  public boolean isSpectator(Region region, Diagrams diagrams, int legs) {
    return false;
  }

  @Override
  public boolean followsLadders() {
    return false;
  }

  @Override
  public List<Integer> pairsWithoutPtCut(Region region, Diagrams diagrams) {
    return List.of();
  }

  @Override
  public boolean mapsAsDecay(Region region, int legs) {
    return false;
  }

  @Override
  public boolean mapsPeak(Region region, int legs, Diagrams.Propagator propagator) {
    return true;
  }

  @Override
  public double ptScaleOfPairs(Region region, int leg) {
    return 0;
  }

  @Override
  public List<Integer> starCentres(List<Double> masses) {
    return List.of();
  }

  @Override
  public List<Integer> chainResonances(List<Integer> resonances, List<Integer> certain) {
    return resonances;
  }
}
