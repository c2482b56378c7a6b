package org.cortado.validation.bias;

import org.cortado.lhe.LheEvent;
import org.cortado.validation.sample.EventObservables;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.ReadSample;

/** The observables in whose tails a wrong maximum weight shows. */
public enum TailObservable {
  LEADING_PT("leading pT above"),
  HT("HT above"),
  DELTA_R("smallest ΔR below");

  private final String label;

  TailObservable(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  public double of(LheEvent event) {
    return switch (this) {
      case LEADING_PT -> EventObservables.leadingPt(event);
      case HT -> EventObservables.ht(event);
      case DELTA_R -> EventObservables.smallestDeltaR(EventObservables.jets(event));
    };
  }

  /** The value beyond which this share of a sample's events lies. */
  public double edge(ReadSample sample, double share) {
    double[] values = sample.events().stream().mapToDouble(this::of).sorted().toArray();
    return values[(int) (values.length * (this == DELTA_R ? share : 1 - share))];
  }

  /** The share of a sample's cross section beyond an edge. */
  public Measurement beyond(ReadSample sample, double edge) {
    return sample.share(event -> this == DELTA_R ? of(event) < edge : of(event) > edge);
  }
}
