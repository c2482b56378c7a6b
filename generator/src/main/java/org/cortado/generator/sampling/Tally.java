package org.cortado.generator.sampling;

import org.cortado.generator.store.Saved;

/** How many points were drawn. */
public final class Tally {
  private long draws;
  private long passed;
  private long failures;

  /** Adds the counts that {@link #saveTo} left. */
  public void add(Saved saved) {
    add(saved.count("draws"), saved.count("passed"), saved.count("failures"));
  }

  public Saved saveTo(Saved saved) {
    return saved.put("draws", draws).put("passed", passed).put("failures", failures);
  }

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
