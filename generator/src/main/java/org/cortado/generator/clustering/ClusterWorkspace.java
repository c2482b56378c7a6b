package org.cortado.generator.clustering;

import java.util.Arrays;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.jspecify.annotations.Nullable;

/**
 * One thread's workspace for clustering. It keeps the results of a batch from the cut until the
 * weights, so that a point is clustered once.
 */
public final class ClusterWorkspace {
  final DiagramSampler sampler = new DiagramSampler();
  final Diagram drawn = new Diagram();
  final OnShellLines onShell = new OnShellLines();
  final Clusterer clusterer = new Clusterer(onShell);
  final History[] histories = {new History(), new History()};
  final Radiation[] radiation = {new Radiation(), new Radiation()};
  final EmissionScales emissions = new EmissionScales();

  /** Each result, with the subprocess and the hash of the momenta that it is for. */
  final ClusteredPoint[] results = new ClusteredPoint[PhaseSpaceMap.BATCH];

  final @Nullable Clustering[] owners = new Clustering[results.length];
  final long[] hashes = new long[results.length];

  /** How many points have passed the cut since the last batch was finished. */
  int passed;

  public ClusterWorkspace() {
    Arrays.setAll(results, i -> new ClusteredPoint());
  }

  /** The result for a point of the batch that {@link Clustering#evaluate} had last. */
  public ClusteredPoint result(int point) {
    return results[point];
  }
}
