package org.cortado.validation.sample;

import java.util.Comparator;
import java.util.List;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheParticle;

/** Particles and observables of one event that was read from a file. */
public final class EventObservables {
  private EventObservables() {}

  public static List<LheParticle> outgoing(LheEvent event) {
    return event.particles().stream().filter(row -> row.status() == LheParticle.OUTGOING).toList();
  }

  /** The first outgoing particle or resonance with this PDG number. */
  public static LheParticle row(LheEvent event, int pdg) {
    return event.particles().stream().skip(2).filter(p -> p.pdg() == pdg).findFirst().orElseThrow();
  }

  public static FourMomentum momentum(LheEvent event, int pdg) {
    return FourMomentum.of(row(event, pdg));
  }

  /** The incoming particle from the first beam, 0, or the second, 1. */
  public static FourMomentum incoming(LheEvent event, int beam) {
    return FourMomentum.of(event.particles().get(beam));
  }

  public static FourMomentum total(LheEvent event) {
    return incoming(event, 0).plus(incoming(event, 1));
  }

  /**
   * Whether a particle is a jet in the set-up of arXiv:0808.3674: a gluon, or a quark up to charm.
   */
  public static boolean isJet(LheParticle row) {
    return row.pdg() == 21 || Math.abs(row.pdg()) <= 4;
  }

  /** The momenta of the jets, in order of falling pT. */
  public static List<FourMomentum> jets(LheEvent event) {
    return outgoing(event).stream()
        .filter(EventObservables::isJet)
        .map(FourMomentum::of)
        .sorted(Comparator.comparingDouble(FourMomentum::pt).reversed())
        .toList();
  }

  public static double leadingPt(LheEvent event) {
    return jets(event).get(0).pt();
  }

  /** The sum of the outgoing transverse masses. */
  public static double ht(LheEvent event) {
    return outgoing(event).stream()
        .mapToDouble(row -> Math.hypot(FourMomentum.of(row).pt(), row.mass()))
        .sum();
  }

  public static double smallestDeltaR(List<FourMomentum> momenta) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < momenta.size(); i++) {
      for (int j = 0; j < i; j++) {
        least = Math.min(least, momenta.get(i).deltaR(momenta.get(j)));
      }
    }
    return least;
  }
}
