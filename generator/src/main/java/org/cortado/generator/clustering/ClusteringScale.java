package org.cortado.generator.clustering;

import java.util.Arrays;
import java.util.List;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.subprocess.Subprocess;

/**
 * The scales that MadGraph5_aMC@NLO (arXiv:1405.0301) takes by default. Each coloured beam has two:
 * where its line stops being a light parton, and where it stops being coloured. Their geometric
 * mean is that beam's μF, and the geometric mean of all is μR. Threads share it.
 */
public final class ClusteringScale {
  /** A point at which a parton's μF is below this many GeV is dropped. */
  public static final double LEAST_FACTORISATION = 2;

  /** Without a window for decays, a resonance is on its shell within so many widths. */
  private static final double USUAL_WIDTHS = 15;

  private final Subprocess subprocess;
  private final DiagramTable table;
  private final ClusterMeasure measure;
  private final double widths;

  /** Takes the number of quarks that count as jets. */
  public ClusteringScale(Region region, int flavours) {
    subprocess = region.subprocess();
    table = new DiagramTable(region, flavours);
    measure = region.collider().hasFixedEnergy() ? ClusterMeasure.DURHAM : ClusterMeasure.KT;
    widths = Double.isFinite(region.window().widths()) ? region.window().widths() : USUAL_WIDTHS;
  }

  /** Writes μR, and μF for each of the two incoming legs, in GeV. */
  public void evaluate(Momenta points, double[] renormalisation, double[][] factorisation) {
    History history = new History(table, measure, subprocess, widths);
    for (int i = 0; i < points.size(); i++) {
      List<History.Step> steps = history.cluster(points, i);
      List<BeamLine> beams =
          List.of(BeamLine.of(0, steps, history), BeamLine.of(1, steps, history));
      double[] squares = squaredScales(steps, beams, history);
      double product = 1;
      int coloured = 0;
      for (int leg = 0; leg < 2; leg++) {
        BeamLine beam = beams.get(leg);
        if (beam.isColoured()) {
          factorisation[leg][i] =
              Math.sqrt(Math.sqrt(squares[beam.lastLight()] * squares[beam.lastColoured()]));
          product *= factorisation[leg][i];
          coloured++;
        } else {
          factorisation[leg][i] =
              Math.sqrt(
                  squares[beams.get(1 - leg).isColoured() ? beam.first() : squares.length - 1]);
        }
      }
      renormalisation[i] =
          coloured == 0 ? factorisation[0][i] : coloured == 1 ? product : Math.sqrt(product);
      if (coloured == 2 && beams.get(0).lastColoured() == beams.get(1).lastColoured()) {
        factorisation[0][i] = Math.max(factorisation[0][i], factorisation[1][i]);
        factorisation[1][i] = factorisation[0][i];
      }
    }
  }

  /** The squared scale of each step, once those at which the beams' lines end are settled. */
  private static double[] squaredScales(
      List<History.Step> steps, List<BeamLine> beams, History history) {
    double[] squares = new double[steps.size()];
    Arrays.setAll(squares, n -> steps.get(n).squaredScale());
    int core = steps.size() - 1;
    for (BeamLine beam : beams) {
      if (beam.isColoured() && beam.lastColoured() < core) {
        squares[beam.lastColoured()] = steps.get(beam.lastColoured()).squaredMt();
      }
    }
    if (core > 0
        && beams.get(0).lastLight() == core
        && beams.get(1).lastLight() == core
        && isColouredPair(steps.get(core - 1), history)) {
      squares[core] = steps.get(core - 1).squaredMt();
    }
    for (BeamLine beam : beams) {
      if (beam.isColoured()) {
        squares[beam.lastLight()] = Math.max(squares[beam.lastLight()], squares[beam.first()]);
      }
    }
    return squares;
  }

  /**
   * Whether a step is an s-channel of the strong force, as in top pairs, whose scale is not its
   * mass.
   */
  private static boolean isColouredPair(History.Step step, History history) {
    return (step.first() & Subprocess.INCOMING) == 0
        && step.squaredMt() > LEAST_FACTORISATION * LEAST_FACTORISATION
        && history.colour(step.first()).isColoured()
        && history.colour(step.second()).isColoured()
        && history.colour(step.first() | step.second()).isColoured();
  }
}
