package org.cortado.validation.benchmark;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.simple.RandomSource;
import org.cortado.generator.card.RunCard;
import org.cortado.processes.amplitude.Amplitude;
import org.cortado.processes.amplitude.Evaluator;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.Flows;
import org.cortado.processes.kernel.Kernels;
import org.cortado.processes.plan.PlanCache;
import org.cortado.processes.simd.Lanes;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.subprocess.Subprocesses;
import org.cortado.validation.sample.Runs;

/** The colour-dressed matrix elements of a process, at one block of points. */
public final class DressedAmplitudes {
  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);
  private final SubprocessAmplitudes amplitudes;
  private final Points points;
  private final Evaluator evaluator;
  private final double[] squares = new double[Lanes.MAX];

  public DressedAmplitudes(
      String process, SubprocessAmplitudes.Helicities helicities, Lanes lanes) {
    RunCard card = Runs.mc4lhc(process);
    Subprocess subprocess =
        new Subprocesses(card.processes().get(0), card.model(), card.ewOrder()).only();
    amplitudes =
        new SubprocessAmplitudes(subprocess, helicities, new PlanCache(Kernels.shared(lanes)));
    points = new Points(subprocess.legs(), Lanes.MAX);
    for (int i = 0; i < Lanes.MAX; i++) {
      points.append(Points.of(point(subprocess, random), card.alphaS().orElseThrow()), 0);
    }
    amplitudes.sampleHelicities(points, new SplitMix64(1L));
    evaluator = new Evaluator(lanes);
  }

  /** Samples the next colour assignment that has a flow, and plans its amplitude. */
  public Amplitude next() {
    while (true) {
      ColourAssignment colours = ColourAssignment.sample(amplitudes.subprocess().fields(), random);
      if (!Flows.fitting(colours).isEmpty()) {
        Amplitude amplitude = amplitudes.dressed(colours);
        if (amplitude.hasDiagrams()) {
          return amplitude;
        }
      }
    }
  }

  /**
   * The squared amplitudes at the {@link Lanes#MAX} points, wave functions included; the array is
   * reused.
   */
  public double[] evaluate(Amplitude amplitude) {
    evaluator.squared(amplitudes, amplitude, points, squares);
    return squares;
  }

  /** Draws momenta of some hundred GeV that are conserved, with massless beams. */
  private static double[][] point(Subprocess subprocess, UniformRandomProvider random) {
    int legs = subprocess.legs();
    double[][] p = new double[legs][4];
    double[] total = new double[4];
    for (int leg = 2; leg < legs; leg++) {
      p[leg][0] = subprocess.mass(leg);
      for (int mu = 1; mu < 4; mu++) {
        p[leg][mu] = leg == legs - 1 ? -total[mu] : random.nextDouble(-200, 200);
        p[leg][0] = Math.hypot(p[leg][0], p[leg][mu]);
        total[mu] += p[leg][mu];
      }
      total[0] += p[leg][0];
    }
    p[0] = new double[] {total[0] / 2, 0, 0, total[0] / 2};
    p[1] = new double[] {total[0] / 2, 0, 0, -total[0] / 2};
    return p;
  }
}
