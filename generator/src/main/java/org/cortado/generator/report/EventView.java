package org.cortado.generator.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheParticle;
import org.jspecify.annotations.Nullable;

/** An event's particles by kind, each kind in order of falling pT. */
final class EventView {

  /** Jets are partons up to b. Heavy particles count whether they are outgoing or have decayed. */
  enum Kind {
    JET,
    LEPTON,
    NEUTRINO,
    PHOTON,
    TOP,
    W,
    Z,
    HIGGS
  }

  private static final Comparator<Momentum> HARDEST_FIRST =
      Comparator.comparingDouble(Momentum::pt).reversed();

  private final Map<Kind, List<Momentum>> particles = new EnumMap<>(Kind.class);
  private final double scale;
  private Momentum incoming = Momentum.ZERO;
  private boolean colourlessBeams = true;
  private double ht;

  EventView(LheEvent event) {
    scale = event.scale();
    for (LheParticle p : event.particles()) {
      Kind kind = kind(p.pdg());
      boolean outgoing = p.status() == LheParticle.OUTGOING;
      if (p.status() == LheParticle.INCOMING) {
        incoming = incoming.plus(Momentum.of(p));
        colourlessBeams &= kind != Kind.JET;
      } else if (kind != null
          && (outgoing || (p.status() == LheParticle.RESONANCE && isHeavy(kind)))) {
        particles.computeIfAbsent(kind, unused -> new ArrayList<>()).add(Momentum.of(p));
      }
      ht += outgoing ? Math.sqrt(p.px() * p.px() + p.py() * p.py() + p.mass() * p.mass()) : 0;
    }
    particles.values().forEach(list -> list.sort(HARDEST_FIRST));
  }

  private static boolean isHeavy(Kind kind) {
    return kind == Kind.TOP || kind == Kind.W || kind == Kind.Z || kind == Kind.HIGGS;
  }

  private static @Nullable Kind kind(int pdg) {
    return switch (Math.abs(pdg)) {
      case 1, 2, 3, 4, 5, 21 -> Kind.JET;
      case 11, 13, 15 -> Kind.LEPTON;
      case 12, 14, 16 -> Kind.NEUTRINO;
      case 22 -> Kind.PHOTON;
      case 6 -> Kind.TOP;
      case 24 -> Kind.W;
      case 23 -> Kind.Z;
      case 25 -> Kind.HIGGS;
      default -> null;
    };
  }

  List<Momentum> all(Kind kind) {
    return particles.getOrDefault(kind, List.of());
  }

  Momentum incoming() {
    return incoming;
  }

  boolean colourlessBeams() {
    return colourlessBeams;
  }

  /** The sum of the outgoing transverse masses, as in cuts and scales. */
  double ht() {
    return ht;
  }

  double scale() {
    return scale;
  }
}
