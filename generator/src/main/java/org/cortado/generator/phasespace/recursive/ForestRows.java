package org.cortado.generator.phasespace.recursive;

import java.util.Arrays;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.processes.kinematics.Momenta;

/** One thread's rows for the currents of a {@link VertexForest}, which all forests use in turn. */
public final class ForestRows {

  /** E - pz of beam b. */
  final double[] beamMinus = row();

  /** The term that one vertex adds to a current's density, and then that vertex's credit. */
  final double[] term = row();

  /** The highest squared mass of a part. This row and the following are scratch for one vertex. */
  final double[] room = row();

  /** The range of z; its width is 0 where masses and cuts leave none. */
  final double[] zLow = row();

  final double[] zWidth = row();

  /** The place of z in its range, z itself, and the azimuth or its cosine. */
  final double[] place = row();

  final double[] z = row();
  final double[] angle = row();

  /** The parent's class among the {@link MotionClasses}. */
  final int[] motion = new int[PhaseSpaceMap.BATCH];

  /** The batch whose densities were found last. */
  Momenta momenta = new Momenta(1, 0);

  private final CurrentRows collision = new CurrentRows();
  private CurrentRows[] currents = new CurrentRows[0];

  private ForestRows() {}

  /** Returns the workspace's rows, with room for so many currents. */
  static ForestRows of(MapWorkspace workspace, int count) {
    ForestRows own = workspace.rows(ForestRows.class, ForestRows::new);
    int old = own.currents.length;
    if (old < count) {
      own.currents = Arrays.copyOf(own.currents, count);
      for (int i = old; i < count; i++) {
        own.currents[i] = new CurrentRows();
      }
    }
    return own;
  }

  /** The summed momentum of the incoming legs, which have no pT. */
  CurrentRows collision(Momenta points) {
    for (int i = 0; i < points.size(); i++) {
      double energy = points.energy(0)[i] + points.energy(1)[i];
      double pz = points.pz(0)[i] + points.pz(1)[i];
      collision.plus[i] = energy + pz;
      collision.s[i] = (energy + pz) * (energy - pz);
    }
    return collision;
  }

  public Momenta momenta() {
    return momenta;
  }

  public CurrentRows of(PhaseSpaceCurrent current) {
    return currents[current.index];
  }

  private static double[] row() {
    return new double[PhaseSpaceMap.BATCH];
  }
}
