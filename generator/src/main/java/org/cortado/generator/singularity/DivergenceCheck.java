package org.cortado.generator.singularity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.cuts.KinematicBounds;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.model.Widths;
import org.cortado.processes.subprocess.Subprocess;

/**
 * Refuses a cross section that is shown to be infinite: the squared amplitude cannot be integrated
 * in some limit, and a witness passes the cuts all the way into it.
 *
 * <p>By power counting these limits are a soft photon or gluon, real or virtual; massless particles
 * that are collinear to each other or to a massless beam; elastic forward scattering by a massless
 * boson; massless collisions of ever less energy; and a resonance with no width. A soft fermion is
 * integrable, and a mass screens a collinear pole. A pole counts only next to one of the {@link
 * MinimalVertices}; any other is undecided, and the process runs.
 */
public final class DivergenceCheck {
  /**
   * Masses whose relative difference is below this count as equal, so that rounding hides no
   * threshold.
   */
  private static final double ROUNDING = 1e-9;

  private final GroupIntegrand integrand;
  private final Subprocess subprocess;
  private final Region region;
  private final KinematicBounds bounds;
  private final Diagrams diagrams;
  private final MinimalVertices minimal;
  private final Particles particles;
  private final int outgoing;

  /**
   * The suspected divergences by their limit. A limit that several poles share is searched once,
   * and keeps the first pole's message.
   */
  private final Map<SingularLimit, SuspectedDivergence> suspects = new LinkedHashMap<>();

  private DivergenceCheck(GroupIntegrand integrand) {
    this.integrand = integrand;
    subprocess = integrand.subprocess();
    region = integrand.region();
    bounds = region.bounds();
    diagrams = integrand.diagrams();
    minimal = new MinimalVertices(subprocess);
    particles = subprocess.model().particles();
    outgoing = region.outgoing();
  }

  /** Throws {@code BadInputException} for the first subprocess that is shown to diverge. */
  public static void refuseAny(List<GroupIntegrand> integrands, WorkerPool workers) {
    List<SuspectedDivergence> suspects =
        integrands.stream()
            .flatMap(integrand -> new DivergenceCheck(integrand).find().stream())
            .toList();
    SuspectedDivergence.firstShown(suspects, workers)
        .ifPresent(
            message -> {
              throw new BadInputException(message);
            });
  }

  private List<SuspectedDivergence> find() {
    if (subprocess.legs() == 3 && region.collider().hasFixedEnergy()) {
      throw new BadInputException(
          "%s has no cross section at a fixed energy. Add what %s decays to."
              .formatted(subprocess, subprocess.names(outgoing)));
    }
    for (int line : diagrams.lines()) {
      for (Diagrams.Propagator propagator : diagrams.propagators(line)) {
        if ((line & 1) != 0) {
          examineBeam(0, line & ~1, propagator);
          examineBeam(1, outgoing & ~line, propagator);
        } else if (line != outgoing || !region.collider().hasFixedEnergy()) {
          examineResonance(line, propagator);
          examinePair(line, propagator);
        }
      }
    }
    suspectAllSoft(advice("all that goes out can be soft", "'sqrtshat > 20'"));
    return List.copyOf(suspects.values());
  }

  private void examineResonance(int legs, Diagrams.Propagator propagator) {
    int id = Math.abs(propagator.id());
    if (propagator.width() > 0
        || !SingularLimit.canDecay(id)
        || !region.reaches(legs, propagator)) {
      return;
    }
    String products = subprocess.names(legs);
    String remedy =
        Widths.UNSTABLE.contains(id) || !Particles.STANDARD.has(id)
            ? "Set model.width.%s above 0, or to auto"
                .formatted(particles.name(id).replace("+", ""))
            : "Add a cut such as 'mass(%s) > %s' to 'cuts'"
                .formatted(products.replace(" ", ", "), (long) Math.ceil(2 * propagator.mass()));
    suspect(
        new SingularLimit.OnShell(legs, propagator.mass()),
        "The cross section of %s diverges: %s has no width, and can be on its mass shell as it decays to %s. %s."
            .formatted(subprocess, particles.name(propagator.id()), products, remedy));
  }

  private void examinePair(int legs, Diagrams.Propagator propagator) {
    if (Integer.bitCount(legs) != 2 || propagator.width() > 0) {
      return;
    }
    int[] pair = FinalState.legsOf(legs);
    if (!same(propagator.mass(), subprocess.mass(pair[0]) + subprocess.mass(pair[1]))
        || bounds.separates(pair[0], pair[1])
        || !minimal.joins(1 << pair[0], 1 << pair[1], propagator.id())) {
      return;
    }
    String a = name(pair[0]);
    String b = name(pair[1]);
    String message =
        advice(
            a + " and " + b + " can be collinear or soft",
            propagator.mass() > 0
                ? "'pt(%s) > 20'".formatted(subprocess.mass(pair[0]) == 0 ? a : b)
                : "'dr(%s, %s) > 0.4' together with cuts on their pt, or 'mass(%s, %s) > 10'"
                    .formatted(a, b, a, b));
    if (propagator.mass() == 0 && legs == outgoing) {
      suspectAllSoft(message);
    } else if (propagator.mass() == 0) {
      suspectMasslessPair(legs, propagator, message);
    }
    for (int leg : pair) {
      suspectSoftBoson(leg, message);
    }
  }

  /**
   * Adds the limits in which the invariant mass of a massless pair goes to 0. Even a pair that
   * cannot be collinear can get there, by being soft or close to a beam as a whole.
   */
  private void suspectMasslessPair(int legs, Diagrams.Propagator propagator, String message) {
    int[] pair = FinalState.legsOf(legs);
    if (!bounds.keepsAnAngle(pair[0], pair[1])) {
      suspect(new SingularLimit.Collinear(legs), message);
    }
    if (!leavesACollision(legs)) {
      return;
    }
    if (canBeSoft(legs) && isRadiated(legs, propagator.id())) {
      suspect(new SingularLimit.Soft(legs), message);
    }
    for (int beam = 0; beam < 2; beam++) {
      if (subprocess.mass(beam) == 0
          && hasPole(legs | 1 << beam, 0)
          && minimal.joins(legs, 1 << beam)
          && Region.legs(legs).allMatch(this::canFollowBeam)) {
        suspect(new SingularLimit.AlongBeam(beam, legs), message);
      }
    }
  }

  /**
   * Adds the limits of a t-channel propagator that has a beam and the outgoing legs {@code shed} on
   * one side.
   */
  private void examineBeam(int beam, int shed, Diagrams.Propagator propagator) {
    if (Integer.bitCount(shed) != 1 || !minimal.joins(1 << beam, shed, propagator.id())) {
      return;
    }
    int leg = Integer.numberOfTrailingZeros(shed);
    double mass = subprocess.mass(leg);
    boolean emitted =
        mass == 0 && same(propagator.mass(), subprocess.mass(beam)) && !bounds.keepsFromBeam(leg);
    boolean elastic =
        subprocess.legs() == 4
            && mass > 0
            && propagator.mass() == 0
            && same(mass, subprocess.mass(beam))
            && same(subprocess.mass(5 - leg), subprocess.mass(1 - beam))
            && minimal.joins(2 - beam, outgoing & ~shed, propagator.id());
    if (!emitted && !elastic) {
      return;
    }
    String message =
        advice(name(leg) + " can be soft or run along a beam", "'pt(" + name(leg) + ") > 20'");
    if (propagator.mass() == 0 && canFollowBeam(leg)) {
      suspect(new SingularLimit.AlongBeam(beam, shed), message);
    }
    suspectSoftBoson(leg, message);
    if (subprocess.legs() == 4) {
      suspectAllSoft(message);
    }
  }

  private void suspectSoftBoson(int leg, String message) {
    int id = subprocess.ids().get(leg);
    if ((id == Pdg.GLUON || id == Pdg.PHOTON)
        && canBeSoft(1 << leg)
        && leavesACollision(1 << leg)) {
      suspect(new SingularLimit.Soft(1 << leg), message);
    }
  }

  /**
   * Adds the limit s-hat → 0 if some diagram has no mass in it, since its cross section then goes
   * as 1 / s-hat.
   */
  private void suspectAllSoft(String message) {
    if (!region.collider().hasFixedEnergy()
        && canBeSoft(outgoing)
        && subprocess.mass(1) == 0
        && hasMasslessDiagram(outgoing | 1, new LinkedHashMap<>())) {
      suspect(new SingularLimit.Soft(outgoing), message);
    }
  }

  private boolean hasMasslessDiagram(int line, Map<Integer, Boolean> known) {
    if (Integer.bitCount(line) == 1) {
      return subprocess.mass(Integer.numberOfTrailingZeros(line)) == 0;
    }
    Boolean found = known.get(line);
    if (found == null) {
      found =
          (line == (outgoing | 1) || hasPole(line, 0))
              && diagrams.branchings(line).stream()
                  .anyMatch(
                      vertex ->
                          minimal.joins(vertex.first(), vertex.second())
                              && hasMasslessDiagram(vertex.first(), known)
                              && hasMasslessDiagram(vertex.second(), known));
      known.put(line, found);
    }
    return found;
  }

  /** Whether an external leg can radiate the photon or gluon that decays to these legs. */
  private boolean isRadiated(int legs, int boson) {
    return IntStream.range(0, subprocess.legs())
        .filter(leg -> (legs >> leg & 1) == 0)
        .filter(leg -> couples(boson, subprocess.ids().get(leg)) && minimal.joins(legs, 1 << leg))
        .anyMatch(leg -> hasPole(legs | 1 << leg, subprocess.mass(leg)));
  }

  private boolean couples(int boson, int id) {
    return boson == Pdg.GLUON
        ? particles.isColoured(id)
        : boson == Pdg.PHOTON && particles.charge3(id) != 0;
  }

  /**
   * Whether the propagator with these legs on one side can be a particle of this mass and no width.
   */
  private boolean hasPole(int side, double mass) {
    int line = (side & 2) == 0 ? side : (outgoing | Subprocess.INCOMING) & ~side;
    return diagrams.propagators(line).stream()
        .anyMatch(propagator -> propagator.width() == 0 && same(propagator.mass(), mass));
  }

  /** Whether the other outgoing legs can take the whole energy of a collision. */
  private boolean leavesACollision(int legs) {
    int others = outgoing & ~legs;
    return Integer.bitCount(others) > 1
        || (!region.collider().hasFixedEnergy() && region.lowestMass(others) > 0);
  }

  private boolean canBeSoft(int legs) {
    return region.lowestMass(legs) == 0 && Region.legs(legs).noneMatch(bounds::isHard);
  }

  private boolean canFollowBeam(int leg) {
    return bounds.ptMin(leg) == 0 && Double.isInfinite(bounds.rapidityMax(leg));
  }

  private void suspect(SingularLimit limit, String message) {
    suspects.putIfAbsent(limit, new SuspectedDivergence(integrand, limit, message));
  }

  private String name(int leg) {
    int id = subprocess.ids().get(leg);
    return Pdg.isParton(id) && subprocess.mass(leg) == 0 ? "j" : particles.name(id);
  }

  private static boolean same(double a, double b) {
    return Math.abs(a - b) <= ROUNDING * a;
  }

  private String advice(String cause, String cut) {
    return "The cross section of %s diverges: %s. Add a cut such as %s to 'cuts'."
        .formatted(subprocess, cause, cut);
  }
}
