package org.cortado.generator.sampling;

import org.cortado.generator.store.StoredValues;

/** How many points were drawn. */
public final class DrawCounts {
  private long draws;
  private long passed;
  private long failures;

  /** Adds the counts that {@link #saveTo} left. */
  public void add(StoredValues saved) {
    add(saved.count("draws"), saved.count("passed"), saved.count("failures"));
  }

  public StoredValues saveTo(StoredValues saved) {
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

  /** The number of draws that passed the cuts. */
  public long passed() {
    return passed;
  }

  /** The number of points that had no finite weight. */
  public long failures() {
    return failures;
  }
}
