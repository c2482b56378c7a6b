package org.cortado.generator.report;

import java.util.List;
import java.util.Map;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.LheInit;
import org.cortado.lhe.NewParticle;

/** The header, init block and histograms of one event file. */
final class ReportedFile {
  private final String label;
  private final LheHeader header;
  private final LheInit init;
  private final Map<Integer, NewParticle> newParticles;
  private final List<Plot> plots;
  private final List<Histogram> histograms;
  private final WeightTotals total;
  private final Uncertainties uncertainties;
  private final WeightDistribution weights = new WeightDistribution();

  ReportedFile(String label, LheHeader header, LheInit init, List<Plot> plots) {
    this.label = label;
    this.header = header;
    this.init = init;
    this.plots = plots;
    newParticles = header.newParticles();
    int variationCount = header.weightIds().size();
    histograms = plots.stream().map(plot -> new Histogram(plot.axis(), variationCount)).toList();
    total = new WeightTotals(variationCount);
    uncertainties = new Uncertainties(header.weightGroups());
  }

  void add(LheEvent event) {
    total.add(event);
    weights.add(event.weight());
    EventView view = new EventView(event, newParticles);
    for (int i = 0; i < plots.size(); i++) {
      histograms.get(i).fill(plots.get(i).observable().value().applyAsDouble(view), event);
    }
  }

  /** Whether {@code <init>} gives the cross section; POWHEG, for one, may write -1 there. */
  boolean declaresCrossSection() {
    return init.crossSection() > 0;
  }

  double crossSection() {
    return declaresCrossSection() ? init.crossSection() : meanWeight();
  }

  double error() {
    double spread = total.error() * total.error() / total.events() - meanWeight() * meanWeight();
    return declaresCrossSection() ? init.error() : Math.sqrt(Math.max(0, spread) / total.events());
  }

  double meanWeight() {
    return total.sum() / total.events();
  }

  /** The factor that turns a sum of weights into pb, whichever convention the weights follow. */
  double picobarnsPerWeight() {
    return hasOwnNormalisation() ? 1.0 / total.events() : crossSection() / total.sum();
  }

  /**
   * Where signs cancel, the weights' sum is far less precise than their size, and must not rescale
   * them.
   */
  private boolean hasOwnNormalisation() {
    double error = Math.hypot(total.error() / total.events(), init.error());
    return init.strategy() == -4 && Math.abs(meanWeight() - crossSection()) < 5 * error;
  }

  String label() {
    return label;
  }

  LheHeader header() {
    return header;
  }

  LheInit init() {
    return init;
  }

  WeightTotals total() {
    return total;
  }

  Histogram histogram(int plot) {
    return histograms.get(plot);
  }

  Uncertainties uncertainties() {
    return uncertainties;
  }

  WeightDistribution weights() {
    return weights;
  }
}
