package org.cortado.generator.progress;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Passes a run's progress on, and keeps its doubts for the event file and the summary. */
public final class DoubtLog implements Progress {
  private final Progress listener;
  private final Set<String> raised = new LinkedHashSet<>();

  public DoubtLog(Progress listener) {
    this.listener = listener;
  }

  /** Forgets the doubts so far, since the next file of a split sample has its own. */
  public synchronized void clear() {
    raised.clear();
  }

  public synchronized List<String> list() {
    return List.copyOf(raised);
  }

  @Override
  public synchronized void doubt(String message) {
    if (raised.add(message)) {
      listener.doubt(message);
    }
  }

  @Override
  public void note(String message) {
    listener.note(message);
  }

  @Override
  public void warn(String message) {
    listener.warn(message);
  }

  @Override
  public void stage(String name) {
    listener.stage(name);
  }

  @Override
  public void advance(double fractionDone, String status) {
    listener.advance(fractionDone, status);
  }

  @Override
  public void forecast(double timesThisStage, boolean lowerBound) {
    listener.forecast(timesThisStage, lowerBound);
  }

  @Override
  public void estimate(double crossSection, double error) {
    listener.estimate(crossSection, error);
  }
}
