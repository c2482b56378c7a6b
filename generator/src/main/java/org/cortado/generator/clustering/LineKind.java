package org.cortado.generator.clustering;

import org.cortado.processes.model.Model;
import org.cortado.processes.model.Pdg;

/** What the clustering needs to know of the particle on a line. */
enum LineKind {
  COLOURLESS,
  GLUON,

  /** A quark that counts as a jet. */
  LIGHT_QUARK,

  /** A quark that is no jet, though MLM's weights take it for a parton. */
  WEIGHTED_QUARK,

  /** Any other coloured particle. */
  HEAVY;

  /** How many quarks count as jets, and how many as partons in the weights. */
  record Flavours(int jets, int weighted) {}

  static LineKind of(int id, Model model, Flavours flavours) {
    if (!Pdg.isQuark(id)) {
      boolean coloured = model.particles().has(id) && model.particles().isColoured(id);
      return id == Pdg.GLUON ? GLUON : coloured ? HEAVY : COLOURLESS;
    }
    if (Math.abs(id) <= flavours.jets() || model.mass(id) == 0) {
      return LIGHT_QUARK;
    }
    return Math.abs(id) <= flavours.weighted() ? WEIGHTED_QUARK : HEAVY;
  }

  boolean isColoured() {
    return this != COLOURLESS;
  }

  boolean isLight() {
    return this == GLUON || this == LIGHT_QUARK;
  }

  boolean isParton() {
    return isLight() || this == WEIGHTED_QUARK;
  }
}
