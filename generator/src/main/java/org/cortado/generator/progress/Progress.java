package org.cortado.generator.progress;

import java.util.function.Consumer;

/**
 * Hears how a run is going. Any thread may call it, as often as it likes; by default it is silent.
 */
public interface Progress {
  /** Shows nothing. */
  Progress SILENT = new Progress() {};

  /** Makes a listener that passes warnings on, and nothing else. */
  static Progress ofWarnings(Consumer<String> listener) {
    return new Progress() {
      @Override
      public void warn(String message) {
        listener.accept(message);
      }
    };
  }

  /** Reports a fact about the set-up. */
  default void note(String message) {}

  /** Reports something that the user should know of even in a quiet run. */
  default void warn(String message) {}

  /**
   * Reports a reason not to trust the result, with the subprocess and what to do about it. A doubt
   * is a warning that the event file and the summary keep too.
   */
  default void doubt(String message) {
    warn(message);
  }

  /** Ends the current stage and starts the next, such as "Adapting"; an empty name starts none. */
  default void stage(String name) {}

  /** Reports how much of the current stage is done, from 0 to 1, with a few words on its state. */
  default void advance(double fractionDone, String status) {}

  /**
   * Reports that the sampling will take about so many times as long as the current stage.
   *
   * @param lowerBound whether a cost that is not yet known comes on top
   */
  default void forecast(double timesThisStage, boolean lowerBound) {}

  /** Reports the cross section in pb so far, while it is being integrated. */
  default void estimate(double crossSection, double error) {}
}
