package org.cortado.generator.clustering;

import java.util.List;

/** What may be joined in one subprocess, and how distances are measured. */
record ClusterRules(DiagramTable table, ClusterMeasure measure, List<Double> masses) {
  double squaredMass(int leg) {
    double mass = masses.get(leg);
    return mass * mass;
  }
}
