package org.cortado.generator.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheParticle;
import org.cortado.lhe.NewParticle;
import org.jspecify.annotations.Nullable;

/** An event's particles by kind, each kind in order of falling pT. */
final class EventView {

  /** Jets are partons up to b. Heavy particles count whether they are outgoing or have decayed. */
  enum ParticleKind {
    JET,
    LEPTON,

    /** Neutrinos, and the new particles that the header shows to be invisible. */
    INVISIBLE,
    PHOTON,
    TOP,
    W,
    Z,
    HIGGS,

    /** Any particle beyond the Standard Model. */
    NEW
  }

  private static final Comparator<LabMomentum> HARDEST_FIRST =
      Comparator.comparingDouble(LabMomentum::pt).reversed();

  private final Map<ParticleKind, List<LabMomentum>> particles = new EnumMap<>(ParticleKind.class);
  private final double scale;
  private LabMomentum incoming = LabMomentum.ZERO;
  private boolean colourlessBeams = true;
  private double ht;

  EventView(LheEvent event, Map<Integer, NewParticle> declared) {
    scale = event.scale();
    for (LheParticle p : event.particles()) {
      ParticleKind kind = kind(p.pdg());
      boolean outgoing = p.status() == LheParticle.OUTGOING;
      NewParticle own = kind == null ? declared.get(p.pdg()) : null;
      if (own != null && (outgoing || p.status() == LheParticle.RESONANCE)) {
        add(ParticleKind.NEW, p);
      }
      if (own != null && outgoing && own.invisible()) {
        add(ParticleKind.INVISIBLE, p);
      }
      if (p.status() == LheParticle.INCOMING) {
        incoming = incoming.plus(LabMomentum.of(p));
        colourlessBeams &= kind != ParticleKind.JET;
      } else if (kind != null
          && (outgoing || (p.status() == LheParticle.RESONANCE && isHeavy(kind)))) {
        add(kind, p);
      }
      ht += outgoing ? Math.sqrt(p.px() * p.px() + p.py() * p.py() + p.mass() * p.mass()) : 0;
    }
    particles.values().forEach(list -> list.sort(HARDEST_FIRST));
  }

  private void add(ParticleKind kind, LheParticle particle) {
    particles.computeIfAbsent(kind, unused -> new ArrayList<>()).add(LabMomentum.of(particle));
  }

  private static boolean isHeavy(ParticleKind kind) {
    return kind == ParticleKind.TOP
        || kind == ParticleKind.W
        || kind == ParticleKind.Z
        || kind == ParticleKind.HIGGS;
  }

  private static @Nullable ParticleKind kind(int pdg) {
    return switch (Math.abs(pdg)) {
      case 1, 2, 3, 4, 5, 21 -> ParticleKind.JET;
      case 11, 13, 15 -> ParticleKind.LEPTON;
      case 12, 14, 16 -> ParticleKind.INVISIBLE;
      case 22 -> ParticleKind.PHOTON;
      case 6 -> ParticleKind.TOP;
      case 24 -> ParticleKind.W;
      case 23 -> ParticleKind.Z;
      case 25 -> ParticleKind.HIGGS;
      default -> null;
    };
  }

  List<LabMomentum> all(ParticleKind kind) {
    return particles.getOrDefault(kind, List.of());
  }

  LabMomentum incoming() {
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
