package org.cortado.generator.phasespace.recursive;

import java.util.Arrays;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.processes.kinematics.Momenta;

/** One thread's rows for the nodes of a {@link VertexForest}, which all forests use in turn. */
public final class ForestRows {

  /** E - pz of beam b. */
  final double[] beamMinus = row();

  /** The part of a node's density that one split gives, and then its credit. */
  final double[] term = row();

  /** The rest is scratch for a split: the most that a part's squared mass can be. */
  final double[] room = row();

  /** The range of z; its width is 0 where masses and cuts leave none. */
  final double[] zLow = row();

  final double[] zWidth = row();

  /** The place in that range, z itself, and the azimuth or its cosine. */
  final double[] place = row();

  final double[] z = row();
  final double[] angle = row();
  final int[] motion = new int[PhaseSpaceMap.BATCH];

  /** The batch whose densities were found last. */
  Momenta momenta = new Momenta(1, 0);

  private CurrentRows[] lines = new CurrentRows[0];

  private ForestRows() {}

  /** Returns the workspace's rows, with room for so many nodes. */
  static ForestRows of(MapWorkspace workspace, int nodes) {
    ForestRows own = workspace.rows(ForestRows.class, ForestRows::new);
    int old = own.lines.length;
    if (old < nodes) {
      own.lines = Arrays.copyOf(own.lines, nodes);
      for (int i = old; i < nodes; i++) {
        own.lines[i] = new CurrentRows();
      }
    }
    return own;
  }

  public Momenta momenta() {
    return momenta;
  }

  public CurrentRows of(PhaseSpaceCurrent node) {
    return lines[node.index];
  }

  private static double[] row() {
    return new double[PhaseSpaceMap.BATCH];
  }
}
