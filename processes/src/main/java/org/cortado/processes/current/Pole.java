package org.cortado.processes.current;

/**
 * A propagator that carries the momentum of some outgoing legs.
 *
 * @param legs one bit for each leg
 * @param id the PDG number of the particle that decays to them
 */
public record Pole(int legs, int id) {}
