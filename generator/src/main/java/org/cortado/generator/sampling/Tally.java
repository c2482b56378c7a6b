package org.cortado.generator.sampling;

/** How many points were drawn. */
public final class Tally {
  private long draws;
  private long passed;
  private long failures;

  void add(long moreDraws, long morePassed, long moreFailures) {
    draws += moreDraws;
    passed += morePassed;
    failures += moreFailures;
  }

  public long draws() {
    return draws;
  }

  /** Those that passed the cuts. */
  public long passed() {
    return passed;
  }

  /** Those that had no finite weight. */
  public long failures() {
    return failures;
  }
}
