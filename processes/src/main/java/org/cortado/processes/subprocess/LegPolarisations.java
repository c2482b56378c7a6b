package org.cortado.processes.subprocess;

import java.util.List;
import org.cortado.processes.model.Polarisation;

/**
 * The polarisations of a subprocess's legs, and the frame that they and those of its decays refer
 * to.
 *
 * @param frame the bits of the legs that are at rest together; 0 for the frame of the momenta given
 */
public record LegPolarisations(List<Polarisation> ofLegs, int frame) {}
