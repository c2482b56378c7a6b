package org.cortado.generator.checkpoint;

/** Lets another thread ask a run to save what it has and to end with a {@link StoppedException}. */
public final class StopSignal {
  private volatile boolean requested;
  private volatile boolean atStake;

  public void request() {
    requested = true;
  }

  /** Whether the run has work that it would save, so that waiting for it is worth while. */
  public boolean hasWorkAtStake() {
    return atStake;
  }

  public boolean isRequested() {
    return requested;
  }

  void putWorkAtStake() {
    atStake = true;
  }
}
