package org.cortado.api;

import java.util.function.Consumer;
import org.cortado.generator.run.Progress;

/** Passes a run's warnings on, and nothing else. */
record Warnings(Consumer<String> listener) implements Progress {
  @Override
  public void note(String message) {}

  @Override
  public void warn(String message) {
    listener.accept(message);
  }

  @Override
  public void stage(String name) {}

  @Override
  public void advance(double fractionDone, String status) {}
}
