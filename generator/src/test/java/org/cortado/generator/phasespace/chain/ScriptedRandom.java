package org.cortado.generator.phasespace.chain;

import org.apache.commons.rng.UniformRandomProvider;

/** Gives the listed numbers in turn, which makes a draw a function that can be differentiated. */
final class ScriptedRandom implements UniformRandomProvider {
  private final double[] numbers;
  private int next;

  ScriptedRandom(double... numbers) {
    this.numbers = numbers.clone();
  }

  @Override
  public double nextDouble() {
    return numbers[next++];
  }

  @Override
  public long nextLong() {
    throw new UnsupportedOperationException("The chain map draws doubles only.");
  }
}
