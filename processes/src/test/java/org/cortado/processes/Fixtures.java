package org.cortado.processes;

import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.cortado.processes.amplitude.Amplitude;
import org.cortado.processes.amplitude.ColourSum;
import org.cortado.processes.amplitude.Evaluator;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.amplitude.SubprocessAmplitudes.Helicities;
import org.cortado.processes.kernel.Kernels;
import org.cortado.processes.model.Ckm;
import org.cortado.processes.model.EwOrder;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.plan.PlanCache;
import org.cortado.processes.simd.Lanes;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.subprocess.Subprocesses;
import org.cortado.processes.syntax.ParticleNames;
import org.cortado.processes.syntax.ProcessDefinition;
import org.cortado.processes.syntax.ProcessParser;

/** Models, subprocesses and points for tests. */
public final class Fixtures {
  public static final double ALPHA_S = 0.118;
  public static final PlanCache PLANS = new PlanCache(Kernels.shared(Lanes.preferred()));
  public static final ModelParameters NO_WIDTHS = model(Map.of(), 0);
  public static final ModelParameters WIDTHS = model(Map.of(Pdg.Z, 2.446, Pdg.W, 2.048), 0);

  private Fixtures() {}

  public static ModelParameters model(Map<Integer, Double> widths, double cabibbo) {
    Map<Integer, Double> masses =
        Map.of(Pdg.Z, 91.188, Pdg.W, 80.419, Pdg.HIGGS, 120.0, Pdg.TOP, 174.3, 5, 4.7, 15, 1.777);
    return new ModelParameters(1 / 132.507, true, masses, widths, Ckm.cabibbo(cabibbo));
  }

  public static Subprocesses subprocesses(String process, ModelParameters model, EwOrder order) {
    ProcessDefinition definition =
        new ProcessParser(ParticleNames.standard(4)).parse(process).get(0);
    return new Subprocesses(definition, model, order);
  }

  public static SubprocessAmplitudes amplitudes(
      String process, ModelParameters model, Helicities helicities) {
    return new SubprocessAmplitudes(
        subprocesses(process, model, EwOrder.LOWEST).only(), helicities, PLANS);
  }

  public static SubprocessAmplitudes summed(String process) {
    return amplitudes(process, WIDTHS, Helicities.SUMMED);
  }

  public static UniformRandomProvider random(long seed) {
    return RandomSource.XO_SHI_RO_256_PP.create(seed);
  }

  public static Evaluator evaluator() {
    return new Evaluator(PLANS.lanes());
  }

  /** The full squared amplitude. */
  public static double squared(SubprocessAmplitudes amplitudes, double[][] momenta) {
    double[] full = new double[1];
    new ColourSum(amplitudes)
        .evaluate(
            new Evaluator(amplitudes.lanes()), Points.of(momenta, ALPHA_S), full, new double[1]);
    return full[0];
  }

  public static double squared(SubprocessAmplitudes amplitudes, Amplitude amplitude, Points point) {
    double[] out = new double[1];
    evaluator().squared(amplitudes, amplitude, point, out);
    return out[0];
  }

  /** Random momenta of some hundred GeV, on their mass shells, with massless beams along z. */
  public static double[][] point(Subprocess subprocess, UniformRandomProvider random) {
    int legs = subprocess.legs();
    double[][] p = new double[legs][4];
    double[] total = new double[4];
    for (int leg = 2; leg < legs; leg++) {
      double squared = Math.pow(subprocess.mass(leg), 2);
      for (int mu = 1; mu < 4; mu++) {
        p[leg][mu] = leg == legs - 1 && mu < 3 ? -total[mu] : random.nextDouble(-200, 200);
        total[mu] += p[leg][mu];
        squared += p[leg][mu] * p[leg][mu];
      }
      p[leg][0] = Math.sqrt(squared);
      total[0] += p[leg][0];
    }
    p[0] = new double[] {(total[0] + total[3]) / 2, 0, 0, (total[0] + total[3]) / 2};
    p[1] = new double[] {(total[0] - total[3]) / 2, 0, 0, (total[3] - total[0]) / 2};
    return p;
  }

  /** Boosts the momenta in place at random, along different axes, which makes rotations too. */
  public static void boost(double[][] p, UniformRandomProvider random) {
    for (int axis : new int[] {1, 2, 3, 1}) {
      double rapidity = random.nextDouble(-1, 1);
      for (double[] leg : p) {
        double energy = leg[0];
        leg[0] = Math.cosh(rapidity) * energy + Math.sinh(rapidity) * leg[axis];
        leg[axis] = Math.sinh(rapidity) * energy + Math.cosh(rapidity) * leg[axis];
      }
    }
  }

  public static double dot(double[] a, double[] b) {
    return a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3];
  }
}
