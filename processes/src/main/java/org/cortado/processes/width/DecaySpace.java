package org.cortado.processes.width;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.amplitude.ColourSum;
import org.cortado.processes.amplitude.Evaluator;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.current.Current;
import org.cortado.processes.current.Leg;
import org.cortado.processes.model.Field;
import org.cortado.processes.plan.LegLayout;
import org.cortado.processes.plan.PlanCache;
import org.cortado.processes.subprocess.DecaySubprocesses;
import org.cortado.processes.subprocess.Subprocess;

/**
 * Integrates one of the {@link DecaySubprocesses} over its phase space, in the parent's rest frame
 * and without random numbers (Particle Data Group, "Kinematics", two- and three-body decays).
 *
 * <p>The Dalitz plot is covered once for each pair of products that has a propagator, by the pair's
 * mass and its decay angle, and the pairs share each point as their propagators do. No pole lies
 * inside the range of a mass, and the tanh-sinh rule resolves one that is near either end.
 */
final class DecaySpace {
  private static final int MASS_NODES = 40;
  private static final int ANGLE_NODES = 16;

  /** The tanh-sinh rule ends here, within 1e-6 of the ends of the range. */
  private static final double LAST_NODE = 2.2;

  private final Subprocess decay;
  private final double alphaS;
  private final Evaluator evaluator;
  private final ColourSum square;
  private final double mass;

  /** The poles of the pair that recoils against each product. */
  private final List<List<Complex>> poles =
      List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  DecaySpace(Subprocess decay, double alphaS, PlanCache plans) {
    this.decay = decay;
    this.alphaS = alphaS;
    evaluator = new Evaluator(plans.lanes());
    square =
        new ColourSum(
            new SubprocessAmplitudes(decay, SubprocessAmplitudes.Helicities.SUMMED, plans));
    mass = decay.mass(0);
  }

  /** The momentum of either product of a two-body decay, in the parent's rest frame. */
  static double momentum(double parent, double one, double two) {
    double sum = one + two;
    double difference = one - two;
    double product =
        (parent - sum) * (parent + sum) * (parent - difference) * (parent + difference);
    return Math.sqrt(Math.max(0, product)) / (2 * parent);
  }

  /** The partial width in GeV. */
  double width() {
    return decay.legs() == 3 ? twoBodyWidth() : threeBodyWidth();
  }

  private double twoBodyWidth() {
    double p = momentum(mass, decay.mass(1), decay.mass(2));
    Points point = new Points(3, 1);
    put(point, 1, 0, p, 0);
    put(point, 2, 0, -p, 0);
    return squares(point, 1)[0] * p / (8 * Math.PI * mass * mass);
  }

  private double threeBodyWidth() {
    for (Current line : decay.graph().propagators()) {
      int id = line.field().id();
      int withParent = (line.legs() & 1) == 1 ? line.legs() : 0b1111 & ~line.legs();
      if (!line.field().isAuxiliary()) {
        poles
            .get(Integer.numberOfTrailingZeros(withParent >> 1))
            .add(decay.model().pole(id, line.width()));
      }
    }
    if (poles.stream().allMatch(List::isEmpty)) {
      poles.get(0).add(Complex.ofCartesian(-mass * mass, 0));
    }
    double sum = 0;
    for (int spectator = 1; spectator <= 3; spectator++) {
      sum += poles.get(spectator - 1).isEmpty() ? 0 : share(spectator);
    }
    return sum / (64 * Math.PI * Math.PI * Math.PI * mass * mass);
  }

  /** The integral of p p* |M|² over the mass and the angle of one pair, times that pair's share. */
  private double share(int spectator) {
    int one = spectator % 3 + 1;
    int two = one % 3 + 1;
    double lowest = decay.mass(one) + decay.mass(two);
    double span = mass - decay.mass(spectator) - lowest;
    double[][] angles = gaussLegendre();
    Points points = new Points(4, MASS_NODES * ANGLE_NODES);
    double[] weights = new double[MASS_NODES * ANGLE_NODES];
    double step = 2 * LAST_NODE / (MASS_NODES - 1);
    int point = 0;
    for (int node = 0; node < MASS_NODES; node++) {
      double t = node * step - LAST_NODE;
      double x = 1 / (1 + StrictMath.exp(-Math.PI * StrictMath.sinh(t)));
      double m = lowest + span * x;
      double dm = span * step * Math.PI * StrictMath.cosh(t) * x * (1 - x);
      double p = momentum(mass, decay.mass(spectator), m);
      double q = momentum(m, decay.mass(one), decay.mass(two));
      for (double[] angle : angles) {
        double along = q * angle[0] * energy(m, p) / m;
        double across = q * Math.sqrt(1 - angle[0] * angle[0]);
        put(points, spectator, point, -p, 0);
        put(points, one, point, energy(decay.mass(one), q) * p / m + along, across);
        put(points, two, point, energy(decay.mass(two), q) * p / m - along, -across);
        double all = peak(points, 1, point) + peak(points, 2, point) + peak(points, 3, point);
        weights[point] = dm * angle[1] * p * q * peak(points, spectator, point) / all;
        point++;
      }
    }
    double[] squares = squares(points, point);
    double sum = 0;
    for (int i = 0; i < point; i++) {
      sum += weights[i] * squares[i];
    }
    return sum;
  }

  /** The sum of the squared propagators of the pair that recoils against one product. */
  private double peak(Points points, int spectator, int point) {
    double own = decay.mass(spectator);
    double s = mass * (mass - 2 * Math.abs(points.momenta().energy(spectator)[point])) + own * own;
    double sum = 0;
    for (Complex pole : poles.get(spectator - 1)) {
      // The small term stands for the rounding of s, which may hit the pole of a massless line.
      sum += 1 / (pole.subtract(s).norm() + 1e-32 * mass * mass * mass * mass);
    }
    return sum;
  }

  /** Places a product in the x-y plane. */
  private void put(Points points, int leg, int point, double px, double py) {
    int sign = leg == 1 ? -1 : 1;
    double energy = energy(decay.mass(leg), Math.sqrt(px * px + py * py));
    points.momenta().set(leg, point, sign * energy, sign * px, sign * py, 0);
  }

  private static double energy(double mass, double momentum) {
    return Math.sqrt(mass * mass + momentum * momentum);
  }

  /** The squared amplitude, averaged over the parent's states and summed over all others. */
  private double[] squares(Points points, int count) {
    for (int point = 0; point < count; point++) {
      points.momenta().set(0, point, mass, 0, 0, 0);
      points.alphaS()[point] = alphaS;
    }
    points.momenta().resize(count);
    double[] squares = new double[count];
    square.evaluate(evaluator, points, squares, new double[count]);
    int states = crossedStates();
    for (int point = 0; point < count; point++) {
      squares[point] *= states;
    }
    return squares;
  }

  private int crossedStates() {
    Field field = decay.fields().get(1);
    LegLayout layout = LegLayout.of(new Leg(field, Leg.States.ALL, 0, 0), decay.model());
    return layout.physicalStates() * Math.abs(field.colour());
  }

  /** Rows of a node on [−1, 1] and its weight, from Newton's method on the Legendre polynomial. */
  private static double[][] gaussLegendre() {
    double[][] rule = new double[ANGLE_NODES][];
    for (int node = 0; node < ANGLE_NODES; node++) {
      double x = StrictMath.cos(Math.PI * (node + 0.75) / (ANGLE_NODES + 0.5));
      double slope = 0;
      for (int step = 0; step < 6; step++) {
        double value = 1;
        double before = 0;
        for (int n = 1; n <= ANGLE_NODES; n++) {
          double next = ((2 * n - 1) * x * value - (n - 1) * before) / n;
          before = value;
          value = next;
        }
        slope = ANGLE_NODES * (x * value - before) / (x * x - 1);
        x -= value / slope;
      }
      rule[node] = new double[] {x, 2 / ((1 - x * x) * slope * slope)};
    }
    return rule;
  }
}
