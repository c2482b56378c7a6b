package org.cortado.processes.ufo;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * A parameter at one point.
 *
 * @param value NaN if its formula cannot be evaluated
 * @param block its SLHA block in upper case, DECAY for a width, or empty if it is internal
 * @param indices its place in that block
 */
public record UfoParameter(
    String name, Complex value, ParameterNature nature, String block, List<Integer> indices) {
  public UfoParameter {
    indices = List.copyOf(indices);
  }

  /** Where a parameter's value comes from. */
  public enum ParameterNature {
    /** The user may set it. */
    EXTERNAL,
    /** The restriction fixes it at 0 or 1. */
    FROZEN,
    /** The restriction makes it equal or opposite to another of its block. */
    TIED,
    /** A formula gives it. */
    INTERNAL
  }
}
