package org.cortado.generator.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.integrand.SquaredAmplitude;
import org.cortado.processes.amplitude.Amplitude;
import org.cortado.processes.amplitude.Evaluator;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.current.DiagramSelection;
import org.cortado.processes.kinematics.ExtendedPoint;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.model.Field.Spin;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.subprocess.Subprocess;

/**
 * Tests the Ward identity of an almost real photon or gluon, which a beam radiates or which makes a
 * pair. A part of the diagrams, such as a decay chain, need not obey it.
 *
 * <p>Averaged over the azimuth, Q^4 |M|^2 = a + b Q^2 near the pole. The identity leaves a = 4 m^2
 * b for a pair that shares its energy evenly, and a negative a for a beam. Any more than that is a
 * false pole 1 / Q^4, which can be a million times the true cross section.
 */
final class WardIdentity {
  /** A boson is almost real if its virtuality is below this share of the hardest pT. */
  private static final double ALMOST_REAL = 0.03;

  /**
   * In GeV: lepton pairs are tested up to this mass in any hard event. Taking their mass away moves
   * a W boson off its shell too, which alone adds about (mass / m_W)^2 to the share.
   */
  private static final double LIGHT_PAIR = 12;

  /** The test is made at this share of the point's own Q, so that little else changes. */
  private static final double NEARER = 1e-2;

  private static final int[][] AZIMUTHS = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

  /** Two ends of a fermion line that meet the boson; the first may be a beam. */
  private record FermionLine(int first, int second) {
    int legs() {
      return 1 << first | 1 << second;
    }
  }

  /** Q^2, and the mean of Q^4 |M|^2 over the azimuths. */
  private record Residue(double virtuality, double value) {}

  private final Channel channel;
  private final Evaluator evaluator;
  private final SubprocessAmplitudes extended;
  private final double[] masses;
  private final List<FermionLine> lines = new ArrayList<>();

  WardIdentity(Channel channel, Evaluator evaluator) {
    this.channel = channel;
    this.evaluator = evaluator;
    GroupIntegrand integrand = channel.integrand();
    extended = integrand.amplitudes().extended();
    Subprocess subprocess = integrand.subprocess();
    masses = subprocess.masses().stream().mapToDouble(mass -> mass).toArray();
    Particles particles = subprocess.model().particles();
    for (int second = 2; second < masses.length; second++) {
      int id = subprocess.ids().get(second);
      for (int first = 0; particles.isFermion(id) && first < second; first++) {
        FermionLine ends = new FermionLine(first, second);
        int line = first == 1 ? (1 << masses.length) - 1 - ends.legs() : ends.legs();
        if (subprocess.ids().get(first) == (first < 2 ? id : particles.anti(id))
            && integrand.diagrams().propagators(line).stream()
                .anyMatch(p -> p.mass() == 0 && particles.field(p.id()).spin() == Spin.VECTOR)) {
          lines.add(ends);
        }
      }
    }
  }

  /**
   * Whether the identity may fail. All diagrams together obey it by construction, if each charged
   * particle has one complex mass throughout. A UFO model has fixed widths, and may have any
   * vertex.
   */
  static boolean mayBreak(GroupIntegrand integrand) {
    DiagramSelection selection = integrand.subprocess().selection();
    return !integrand.subprocess().model().isBuiltIn()
        || !selection.decays().isEmpty()
        || !selection.rules().isEmpty()
        || integrand.diagrams().lines().stream()
            .flatMap(line -> integrand.diagrams().propagators(line).stream())
            .filter(
                p ->
                    p.width() > 0
                        && integrand.subprocess().model().particles().charge3(p.id()) != 0)
            .anyMatch(p -> integrand.subprocess().model().couplingMass(p.id()).getImaginary() == 0);
  }

  /** The share of a point's weight that false poles make up. */
  double violation(Points points, int point) {
    Momenta momenta = points.momenta();
    double hardest = 0;
    for (int leg = 2; leg < masses.length; leg++) {
      hardest = Math.max(hardest, Math.hypot(momenta.px(leg)[point], momenta.py(leg)[point]));
    }
    double most = 0;
    for (FermionLine ends : lines) {
      double own = virtuality(ends, momenta, point);
      boolean leptons =
          ends.first >= 2 && Pdg.isLepton(channel.integrand().subprocess().ids().get(ends.first));
      double reach = leptons ? Math.min(LIGHT_PAIR, hardest / 3) : ALMOST_REAL * hardest;
      if (own < reach * reach) {
        Residue near = residue(ends, points, point, NEARER * Math.sqrt(own));
        // A beam has Q^2 = (kT^2 + x^2 m^2) / (1 - x), so its second point needs a larger kT to lie
        // apart.
        Residue far =
            residue(ends, points, point, (ends.first < 2 ? 2 : 1) * Math.sqrt(near.virtuality));
        double slope = Math.max(0, (far.value - near.value) / (far.virtuality - near.virtuality));
        double allowed = ends.first < 2 ? 0 : 4 * Math.pow(masses[ends.first], 2);
        double excess = near.value - slope * (near.virtuality + allowed);
        // Over all angles of a pair, sin^2 of the false pole is 2/3 and 1 + cos^2 of the true one
        // 4/3.
        excess *= ends.first < 2 ? 1 : 0.5;
        boolean apart = far.virtuality > 1.5 * near.virtuality;
        most = apart && excess > 0 ? Math.max(most, excess / (excess + slope * own)) : most;
      }
    }
    return most;
  }

  private double virtuality(FermionLine ends, Momenta momenta, int point) {
    return Math.abs(new ExtendedPoint(momenta, point, masses).invariant(ends.legs()));
  }

  /**
   * Measures the residue at the point, with this pT between the two ends; the other particles take
   * the recoil.
   */
  private Residue residue(FermionLine ends, Points from, int point, double kt) {
    Points points = new Points(masses.length, AZIMUTHS.length);
    for (int[] azimuth : AZIMUTHS) {
      place(ends, points.momenta(), points.append(from, point), kt * azimuth[0], kt * azimuth[1]);
    }

    double[] squares = new double[AZIMUTHS.length];
    evaluator.squared(extended, amplitude(extended), points, squares);
    double meanVirtuality = 0;
    double mean = 0;
    for (int k = 0; k < squares.length; k++) {
      double virtuality = virtuality(ends, points.momenta(), k);
      meanVirtuality += virtuality / squares.length;
      mean += virtuality * virtuality * squares[k] / squares.length;
    }
    return new Residue(meanVirtuality, mean);
  }

  /** Each flow obeys the identity by itself, so a channel of all flows takes its first. */
  private Amplitude amplitude(SubprocessAmplitudes amplitudes) {
    List<Flow> flows =
        channel.squaredAmplitude() instanceof SquaredAmplitude.Ordered square
            ? List.of(square.flow())
            : amplitudes.flowSpace().connected();
    return flows.stream()
        .map(amplitudes::ordered)
        .filter(Amplitude::hasDiagrams)
        .findFirst()
        .orElseThrow();
  }

  private void place(FermionLine ends, Momenta momenta, int point, double kx, double ky) {
    int a = ends.first;
    int b = ends.second;
    if (a < 2) {
      momenta.px(b)[point] = kx;
      momenta.py(b)[point] = ky;
      return;
    }
    double pz = momenta.pz(a)[point] + momenta.pz(b)[point];
    double large = (momenta.energy(a)[point] + momenta.energy(b)[point] + Math.abs(pz)) / 2;
    double halfX = (momenta.px(a)[point] + momenta.px(b)[point]) / 2;
    double halfY = (momenta.py(a)[point] + momenta.py(b)[point]) / 2;
    for (int sign = -1; sign <= 1; sign += 2) {
      double px = halfX + sign * kx;
      double py = halfY + sign * ky;
      double small = (masses[a] * masses[a] + px * px + py * py) / large;
      double along = Math.copySign(1, pz) * (large - small) / 2;
      momenta.set(sign < 0 ? a : b, point, (large + small) / 2, px, py, along);
    }
  }
}
