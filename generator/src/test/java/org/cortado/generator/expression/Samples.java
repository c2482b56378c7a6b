package org.cortado.generator.expression;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.model.Ckm;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Pdg;

/** A vocabulary, subprocesses and random points for the tests of cuts and expressions. */
public final class Samples {
  public static final Vocabulary WORDS = vocabulary();

  private Samples() {}

  private static Vocabulary vocabulary() {
    Map<String, List<Integer>> groups = new HashMap<>();
    Pdg.ALL.forEach(id -> groups.put(Pdg.name(id), List.of(id)));
    groups.put("j", List.of(21, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5));
    groups.put("l", List.of(11, -11, 13, -13));
    groups.put("l+", List.of(-11, -13));
    groups.put("l-", List.of(11, 13));
    groups.put("vl", List.of(12, 14, 16));
    groups.put("gen2", List.of(3, 4, 13));
    Map<Integer, Double> masses = Map.of(6, 174.3, 23, 91.188, 24, 80.419, 25, 120.0);
    return new Vocabulary(
        groups, new ModelParameters(1 / 132.507, false, masses, Map.of(), Ckm.cabibbo(0)));
  }

  /** Reads a subprocess such as "u u~ > e+ e- g"; a star marks a decay product. */
  public static FinalState state(String process) {
    List<String> names = Arrays.asList(process.replace("> ", "").split(" ", -1));
    int fromDecay = 0;
    for (int leg = 0; leg < names.size(); leg++) {
      fromDecay |= names.get(leg).endsWith("*") ? 1 << leg : 0;
    }
    List<Integer> ids =
        names.stream().map(name -> WORDS.groups().get(name.replace("*", "")).get(0)).toList();
    return new FinalState(ids, ids.stream().map(WORDS.model()::mass).toList(), fromDecay);
  }

  /** One point from (pT, eta, phi) of each outgoing leg; the beams carry the sum's E and pz. */
  public static Momenta point(FinalState state, double... ptEtaPhi) {
    Momenta points = new Momenta(state.ids().size(), 1);
    points.resize(1);
    fill(state, points, 0, ptEtaPhi);
    return points;
  }

  /** Points that conserve momentum, rich in soft, forward and nearly collinear legs. */
  public static Momenta random(FinalState state, int size, long seed) {
    Random random = new Random(seed);
    Momenta points = new Momenta(state.ids().size(), size);
    points.resize(size);
    int outgoing = state.ids().size() - 2;
    for (int i = 0; i < size; i++) {
      double[] legs = new double[3 * outgoing];
      int last = random.nextInt(outgoing);
      double x = 0;
      double y = 0;
      for (int step = 1; step <= outgoing; step++) {
        int k = 3 * ((last + step) % outgoing);
        int before = 3 * ((last + step - 1) % outgoing);
        boolean near = step > 1 && random.nextInt(4) == 0;
        legs[k] = 45 * Math.exp(0.8 * random.nextGaussian());
        legs[k + 1] =
            near ? legs[before + 1] + 0.4 * random.nextGaussian() : 1.5 * random.nextGaussian();
        legs[k + 2] =
            near
                ? legs[before + 2] + 0.4 * random.nextGaussian()
                : 2 * Math.PI * random.nextDouble();
        if (step == outgoing) {
          legs[k] = Math.hypot(x, y);
          legs[k + 2] = Math.atan2(-y, -x);
        }
        x += legs[k] * Math.cos(legs[k + 2]);
        y += legs[k] * Math.sin(legs[k + 2]);
      }
      fill(state, points, i, legs);
    }
    return points;
  }

  private static void fill(FinalState state, Momenta points, int i, double[] legs) {
    double forward = 0;
    double backward = 0;
    for (int leg = 2; leg < points.legs(); leg++) {
      double pt = legs[3 * leg - 6];
      double eta = legs[3 * leg - 5];
      double phi = legs[3 * leg - 4];
      double energy = Math.hypot(state.masses().get(leg), pt * Math.cosh(eta));
      double pz = pt * Math.sinh(eta);
      points.set(leg, i, energy, pt * Math.cos(phi), pt * Math.sin(phi), pz);
      forward += (energy + pz) / 2;
      backward += (energy - pz) / 2;
    }
    points.set(0, i, forward, 0, 0, forward);
    points.set(1, i, backward, 0, 0, -backward);
  }

  /** The points with two legs exchanged. */
  public static Momenta swapped(Momenta points, int a, int b) {
    Momenta result = new Momenta(points.legs(), points.size());
    result.resize(points.size());
    for (int leg = 0; leg < points.legs(); leg++) {
      int from = leg == a ? b : leg == b ? a : leg;
      for (int mu = 0; mu < 4; mu++) {
        System.arraycopy(
            points.component(from, mu), 0, result.component(leg, mu), 0, points.size());
      }
    }
    return result;
  }

  /** The points rotated by pi about the x axis. */
  public static Momenta mirrored(Momenta points) {
    Momenta result = swapped(points, 0, 1);
    for (int leg = 0; leg < points.legs(); leg++) {
      for (int i = 0; i < points.size(); i++) {
        result.py(leg)[i] *= -1;
        result.pz(leg)[i] *= -1;
      }
    }
    return result;
  }

  public static double[] values(String text, FinalState state, Momenta points) {
    double[] out = new double[points.size()];
    Expression.parse(text, WORDS).bind(state).evaluate(points, out, new ExpressionWorkspace());
    return out;
  }
}
