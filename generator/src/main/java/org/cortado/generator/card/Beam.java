package org.cortado.generator.card;

/**
 * One of the collider's two beams.
 *
 * @param id the PDG number: a proton, an antiproton, or the particle that collides itself
 * @param energy in GeV
 * @param resolved whether partons are drawn from it by a PDF
 */
public record Beam(int id, double energy, boolean resolved) {
  public static final int PROTON = 2212;
}
