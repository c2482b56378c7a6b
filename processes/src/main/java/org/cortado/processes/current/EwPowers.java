package org.cortado.processes.current;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The powers of e that the built-in model's diagrams may have, with one bit for each. */
public record EwPowers(int bits) implements OrderSelection {
  public static final EwPowers ALL = new EwPowers(-1);

  @Override
  public int sum(int inputs, int vertex, int legs, int all, boolean propagates) {
    return bits >> (inputs + vertex) == 0 ? EXCLUDED : inputs + vertex;
  }

  @Override
  public boolean keeps(int order, int sourceLegs, int all) {
    return has(order);
  }

  @Override
  public int[] kept(int legs) {
    return IntStream.rangeClosed(0, legs - 2).filter(this::has).toArray();
  }

  @Override
  public boolean isMixed() {
    return Integer.bitCount(bits) > 1;
  }

  @Override
  public OrderSelection only(int order) {
    return new EwPowers(1 << order);
  }

  @Override
  public OrderSelection permuted(IntUnaryOperator legs) {
    return this;
  }

  private boolean has(int power) {
    return (bits >> power & 1) != 0;
  }
}
