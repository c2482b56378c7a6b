package org.cortado.generator.channels;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.card.RunCard.Integrator;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.phasespace.MapFactory;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.amplitude.Evaluator;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.kinematics.Momenta;

/**
 * Finds the groups whose interference is 0 at every point, as that of a gluon and a Z boson between
 * two different quarks is by colour. They need no channels.
 */
final class VanishingInterference {
  private static final int POINTS = PhaseSpaceMap.BATCH;

  private VanishingInterference() {}

  /** Whether the interference vanishes at a batch of flat points. No cuts apply. */
  static boolean isEverywhere(GroupIntegrand integrand, UniformRandomProvider random) {
    int legs = integrand.subprocess().legs();
    Momenta drawn = new Momenta(legs, POINTS);
    drawn.resize(POINTS);
    boolean[] valid = new boolean[POINTS];
    MapFactory.forGroup(
            Integrator.RAMBO, integrand.region(), integrand.diagrams(), new AdaptiveTables())
        .sampler(new MapWorkspace())
        .generate(PointsInDraw.of(random, drawn, valid));
    Points points = new Points(legs, POINTS);
    points.momenta().append(drawn, valid);
    Arrays.fill(points.alphaS(), 1);
    integrand.amplitudes().sampleHelicities(points, random);
    double[] terms = new double[points.size()];
    integrand
        .groupAmplitudes()
        .squared(new Evaluator(integrand.amplitudes().lanes()), points, terms);
    return 2 * points.size() > POINTS && Arrays.stream(terms).allMatch(term -> term == 0);
  }
}
