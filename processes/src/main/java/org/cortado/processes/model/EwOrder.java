package org.cortado.processes.model;

/**
 * Which powers of the electromagnetic coupling e an amplitude keeps. Yukawa and Higgs couplings
 * count as powers of e.
 *
 * @param rule how the power is chosen
 * @param power the power for {@link Rule#EXACTLY}, and 0 otherwise
 */
public record EwOrder(Rule rule, int power) {
  /** The lowest power at which the process has a diagram. */
  public static final EwOrder LOWEST = new EwOrder(Rule.LOWEST, 0);

  /** Every power, with the interference between them. */
  public static final EwOrder ALL = new EwOrder(Rule.ALL, 0);

  /** How the power is chosen. */
  public enum Rule {
    LOWEST,
    ALL,
    EXACTLY
  }

  public EwOrder {
    if (power < 0 || (rule != Rule.EXACTLY && power != 0)) {
      throw new IllegalArgumentException("power " + power + " with rule " + rule);
    }
  }

  public static EwOrder exactly(int power) {
    return new EwOrder(Rule.EXACTLY, power);
  }

  public boolean isLowest() {
    return rule == Rule.LOWEST;
  }

  public boolean isAll() {
    return rule == Rule.ALL;
  }

  /** The order as a run card spells it. */
  @Override
  public String toString() {
    return isLowest() ? "lowest" : isAll() ? "all" : Integer.toString(power);
  }
}
