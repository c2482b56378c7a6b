package org.cortado.generator.phasespace;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cortado.generator.card.DecayWindow;
import org.cortado.generator.cuts.KinematicBounds;
import org.cortado.generator.expression.FinalState;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.current.Pole;
import org.cortado.processes.model.Model;
import org.cortado.processes.model.Particles;
import org.cortado.processes.subprocess.Subprocess;

/**
 * The part of a subprocess's phase space that beams and cuts leave. Sets of legs are bit masks.
 *
 * @param rules the judgements that shape the maps of this region
 */
public record Region(
    Subprocess subprocess,
    Collider collider,
    KinematicBounds bounds,
    DecayWindow window,
    RapidityProfile rapidityProfile,
    MapRules rules) {
  /**
   * Returns this region with the profile that the parton densities give the collision's rapidity.
   */
  public Region with(RapidityProfile known) {
    return new Region(subprocess, collider, bounds, window, known, rules);
  }

  /**
   * An upper limit on the invariant mass of a written decay's products. It leaves out the window of
   * a narrow peak, which a mass has too few digits for.
   */
  public double limit(Pole decay) {
    double mass = subprocess.model().mass(decay.id());
    double width = subprocess.model().width(decay.id(), true);
    return Model.isNarrow(mass, width)
        ? window.limit() * mass
        : Math.min(window.limit() * mass, mass + window.widths() * width);
  }

  /**
   * The written decays that a particle on the line of these legs is an earlier stage of, as a top
   * quark is before it radiates a gluon.
   */
  public Stream<Pole> decaysAfter(int legs, Diagrams.Propagator propagator) {
    Set<Pole> decays = subprocess.selection().decays();
    return decays.stream()
        .filter(
            decay ->
                (decay.legs() & ~legs) == 0 && Math.abs(decay.id()) == Math.abs(propagator.id()))
        .filter(decay -> decays.stream().noneMatch(other -> other.legs() == legs));
  }

  /** Whether a particle on the line of these legs has a peak that events may lie on. */
  public boolean resonates(int legs, Diagrams.Propagator propagator) {
    return propagator.width() > 0
        && propagator.mass() > legs(legs).mapToDouble(subprocess::mass).sum()
        && decaysAfter(legs, propagator).findAny().isEmpty();
  }

  /** The masses of the outermost written decays that are a part of these legs, the least first. */
  public double[] decayMasses(int legs) {
    List<Pole> inside =
        subprocess.selection().decays().stream()
            .filter(decay -> decay.legs() != legs && (decay.legs() & ~legs) == 0)
            .toList();
    return inside.stream()
        .filter(
            decay ->
                inside.stream()
                    .noneMatch(
                        other ->
                            other.legs() != decay.legs() && (decay.legs() & ~other.legs()) == 0))
        .mapToDouble(decay -> subprocess.model().mass(decay.id()))
        .sorted()
        .toArray();
  }

  /** The mass of the heaviest particle on the line of these legs. */
  public double typicalMass(int legs, Diagrams diagrams) {
    return diagrams.propagators(legs).stream()
        .filter(propagator -> Integer.bitCount(legs) > 1)
        .mapToDouble(Diagrams.Propagator::mass)
        .reduce(lowestMass(legs), Math::max);
  }

  /**
   * The squared mass whose pole a t-channel line is mapped with: that of its lightest particle. A
   * pseudoparticle has no pole, and so acts as a very heavy particle.
   */
  public double exchangedMassSquared(int line, Diagrams diagrams) {
    return diagrams.leastSquaredMass(line).orElse(collider.s());
  }

  public Particles particles() {
    return subprocess.model().particles();
  }

  public int outgoing() {
    return (1 << subprocess.legs()) - 1 & ~Subprocess.INCOMING;
  }

  public double lowestMass(int legs) {
    return Integer.bitCount(legs) == 1
        ? subprocess.mass(Integer.numberOfTrailingZeros(legs))
        : bounds.massMin(legs);
  }

  public double highestMass(int legs) {
    if (Integer.bitCount(legs) == 1) {
      return lowestMass(legs);
    }
    int others = outgoing() & ~legs;
    double left = Math.sqrt(collider.s()) - (others == 0 ? 0 : lowestMass(others));
    return subprocess.selection().decays().stream()
        .filter(decay -> (legs & ~decay.legs()) == 0)
        .mapToDouble(this::limit)
        .reduce(Math.min(left, bounds.massMax(legs)), Math::min);
  }

  /** A lower limit on the pT of the sum of these legs. */
  public double ptMin(int legs) {
    if (Integer.bitCount(legs) == 1) {
      return bounds.ptMin(Integer.numberOfTrailingZeros(legs));
    }
    return rules.ptMinOfSum(this, legs);
  }

  /** An upper limit on the absolute rapidity of the sum of these legs. */
  public double rapidityMax(int legs) {
    return legs(legs).mapToDouble(bounds::rapidityMax).max().orElseThrow();
  }

  /** A lower limit on E + pz of the sum of these legs, and so on E - pz too. */
  public double plusMin(int legs) {
    return legs(legs)
        .mapToDouble(
            i -> Math.hypot(bounds.ptMin(i), subprocess.mass(i)) / Math.exp(bounds.rapidityMax(i)))
        .sum();
  }

  /**
   * The lowest scale in GeV that a cut or a mass sets, to keep maps finite where nothing else does.
   * A cut on the energy counts a tenth, since it lets the pT be much smaller. With no such scale it
   * is 10 GeV, or a hundredth of the energy if that is less.
   */
  public double softScale() {
    double rootS = Math.sqrt(collider.s());
    return legs(outgoing())
        .mapToDouble(
            i ->
                Math.max(Math.hypot(bounds.ptMin(i), subprocess.mass(i)), bounds.energyMin(i) / 10))
        .filter(scale -> scale > 0)
        .min()
        .orElse(Math.min(10, rootS / 100));
  }

  /** Whether a particle on the line of these legs can be on its mass shell. */
  public boolean reaches(int legs, Diagrams.Propagator propagator) {
    return propagator.mass() > lowestMass(legs) && propagator.mass() < highestMass(legs);
  }

  public static IntStream legs(int mask) {
    return IntStream.of(FinalState.legsOf(mask));
  }
}
