package org.cortado.generator.clustering;

import org.cortado.processes.model.Field;
import org.cortado.processes.model.StandardModel;

/** What the clustering needs to know of the particle on a line. */
enum LineColour {
  COLOURLESS,

  /** A gluon, or a quark that counts as a jet. */
  LIGHT,
  HEAVY;

  static LineColour of(Field field, StandardModel model, int flavours) {
    if (!field.hasColour() && !field.hasAnticolour()) {
      return COLOURLESS;
    }
    return Math.abs(field.id()) <= flavours || model.mass(field.id()) == 0 ? LIGHT : HEAVY;
  }

  boolean isColoured() {
    return this != COLOURLESS;
  }
}
