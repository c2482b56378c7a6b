package org.cortado.generator.adaptation;

import org.cortado.generator.integrand.Channel;

/**
 * A channel in adaptation.
 *
 * @param fullColour the typical factor of its second stage
 */
record Trainee(Channel channel, double fullColour) {
  /** The work to draw a point that passes the cuts, and to adapt to it. */
  double costOfPoint() {
    return channel.cost() + 1.5 * channel.map().cost();
  }
}
