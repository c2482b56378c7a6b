package org.cortado.lhe;

/**
 * One row of an event.
 *
 * @param status {@link #INCOMING}, {@link #OUTGOING} or {@link #RESONANCE}
 * @param mother1 row of the first mother, counted from 1; 0 for none
 * @param colour tag of the colour line, by custom from 501; 0 for none
 * @param mass the model's mass, or the actual mass of a resonance
 * @param lifetime proper lifetime in mm
 * @param spin helicity from -1 to 1, or {@link #UNKNOWN_SPIN}
 */
public record LheParticle(
    int pdg,
    int status,
    int mother1,
    int mother2,
    int colour,
    int anticolour,
    double px,
    double py,
    double pz,
    double energy,
    double mass,
    double lifetime,
    double spin) {
  public static final int INCOMING = -1;
  public static final int OUTGOING = 1;
  public static final int RESONANCE = 2;
  public static final double UNKNOWN_SPIN = 9;
}
