package org.cortado.processes.current;

import org.cortado.processes.colour.ColourTags;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.model.Particles;

/**
 * A propagator that carries the momentum of some outgoing legs.
 *
 * @param legs one bit for each leg
 * @param id the PDG number of the particle that decays to them
 */
public record Pole(int legs, int id) {
  /**
   * Whether the colour lines that leave the legs are this particle's. A flow that does not fit has
   * no diagram with this propagator at leading colour.
   */
  public boolean fits(Flow flow, Particles particles) {
    return ColourTags.enclosure(flow, legs, particles.field(id).colour()).isPresent();
  }
}
