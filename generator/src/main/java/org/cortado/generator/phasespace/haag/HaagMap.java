package org.cortado.generator.phasespace.haag;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.BadInputException;
import org.cortado.generator.phasespace.Collider;
import org.cortado.generator.phasespace.IncomingMomenta;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.phasespace.MassMap;
import org.cortado.generator.phasespace.MultiChannelMap;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.phasespace.PointSampler;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.subprocess.Subprocess;

/**
 * Massless momenta distributed roughly as the antenna function 1 / (p1.p2 p2.p3 ... pn.p1) of one
 * colour flow (van Hameren and Papadopoulos, hep-ph/0204055). The cycle is cut at the beams into
 * one or two open antennae, and VEGAS grids refine the variables. The work for a point is linear in
 * the number of legs.
 */
public final class HaagMap implements PhaseSpaceMap {
  private final Collider collider;
  private final int legs;
  private final MassMap energy;
  private final IncomingMomenta incoming;
  private final Radiator radiator;

  private HaagMap(Region region, Diagrams diagrams, Cycle cycle, AdaptiveTables tables) {
    collider = region.collider();
    legs = region.subprocess().legs();
    int all = region.outgoing();
    energy = new MassMap(region, all, diagrams.propagators(all), tables);
    incoming = new IncomingMomenta(region, tables);
    AntennaPoles poles = new AntennaPoles(diagrams);
    List<Antenna> antennae =
        Stream.of(0, 1)
            .filter(beam -> !cycle.from(beam).isEmpty())
            .map(beam -> new Antenna(region, poles, beam, cycle.from(beam), tables))
            .toList();
    radiator =
        antennae.size() == 1
            ? antennae.get(0)
            : new TwoAntennae(region, diagrams, antennae.get(0), antennae.get(1), tables);
  }

  /** Whether two or more particles go out, all of them massless quarks or gluons. */
  private static boolean appliesTo(Subprocess subprocess) {
    return subprocess.legs() > 3
        && subprocess.ids().stream()
            .skip(2)
            .allMatch(
                id ->
                    subprocess.model().particles().isColoured(id)
                        && subprocess.model().mass(id) == 0);
  }

  /**
   * Whether this map is worth having: for three or more jets at a fixed energy, none of a decay.
   */
  public static boolean gainsFor(Region region, Diagrams diagrams) {
    return region.collider().hasFixedEnergy()
        && Integer.bitCount(region.outgoing()) > 2
        && appliesTo(region.subprocess())
        && diagrams.timelikeLines().stream()
            .filter(legs -> legs != region.outgoing())
            .flatMap(legs -> diagrams.propagators(legs).stream())
            .allMatch(propagator -> propagator.mass() == 0);
  }

  /**
   * Makes a multi-channel of the flow's cycles, each walked both ways, from the flow's diagrams.
   */
  public static PhaseSpaceMap of(
      Region region, Flow flow, Diagrams diagrams, AdaptiveTables tables) {
    if (!appliesTo(region.subprocess())) {
      throw new BadInputException(
          "csi_map: haag needs all outgoing particles to be massless quarks or gluons, which those"
              + " of "
              + region.subprocess()
              + " are not. Use csi_map: auto.");
    }
    return MultiChannelMap.of(
        Cycle.of(flow, new AntennaPoles(diagrams)).stream()
            .flatMap(cycle -> Stream.of(cycle, cycle.reversed()))
            .<PhaseSpaceMap>map(cycle -> new HaagMap(region, diagrams, cycle, tables))
            .toList(),
        tables);
  }

  @Override
  public Sampler sampler(MapWorkspace workspace) {
    return new Haag();
  }

  @Override
  public long cost() {
    return 1200L * (legs - 2);
  }

  private final class Haag extends PointSampler {
    private final HaagWorkspace work = new HaagWorkspace(legs);
    private final double s = collider.s();
    private final boolean fixed = collider.hasFixedEnergy();

    @Override
    protected boolean generate(UniformRandomProvider random, Momenta out, int point) {
      double shat = fixed ? s : energy.sample(random, s);
      if (!(shat > 0) || !incoming.generate(shat, random, out, point)) {
        return false;
      }
      readBeams(out, point);
      work.gather(Subprocess.INCOMING);
      if (!radiator.generate(work, random)) {
        return false;
      }
      for (int leg = 2; leg < legs; leg++) {
        FourVector p = work.legs[leg];
        out.set(leg, point, p.e, p.x, p.y, p.z);
      }
      return true;
    }

    @Override
    protected double density(Momenta momenta, int point, double credit) {
      readBeams(momenta, point);
      for (int leg = 2; leg < legs; leg++) {
        work.legs[leg].read(momenta, leg, point);
      }
      double shat = fixed ? 1 : energy.density(work.plus() * work.minus(), s, credit);
      return shat * incoming.density(momenta, point, credit) * radiator.density(work, credit);
    }

    private void readBeams(Momenta momenta, int point) {
      double[] e0 = momenta.energy(0);
      double[] e1 = momenta.energy(1);
      double[] z0 = momenta.pz(0);
      double[] z1 = momenta.pz(1);
      double forward = (e0[point] + z0[point] + (e1[point] + z1[point])) / 2;
      double backward = (e0[point] - z0[point] + (e1[point] - z1[point])) / 2;
      work.legs[0].set(forward, 0, 0, forward);
      work.legs[1].set(backward, 0, 0, -backward);
    }
  }
}
