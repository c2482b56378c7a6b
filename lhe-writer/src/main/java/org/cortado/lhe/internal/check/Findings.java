package org.cortado.lhe.internal.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Consumer;
import org.cortado.lhe.Finding;
import org.cortado.lhe.internal.text.TextBuffer;

/** Counts findings, and stamps each with the place that the check has reached. */
public final class Findings {
  private final Consumer<Finding> listener;
  private long event;
  private long line;
  private long faults;
  private long warnings;

  public Findings(Consumer<Finding> listener) {
    this.listener = listener;
  }

  public Findings at(long event, long line) {
    this.event = event;
    this.line = line;
    return this;
  }

  public void fault(String rule, String message) {
    add(true, rule, message);
  }

  void warn(String rule, String message) {
    add(false, rule, message);
  }

  void add(boolean fault, String rule, String message) {
    faults += fault ? 1 : 0;
    warnings += fault ? 0 : 1;
    listener.accept(
        new Finding(
            fault ? Finding.Severity.FAULT : Finding.Severity.WARNING, rule, event, line, message));
  }

  public long faults() {
    return faults;
  }

  public long warnings() {
    return warnings;
  }

  /** Formats a number for a message, with at most seven digits. */
  static String brief(double value) {
    return Double.isFinite(value)
        ? TextBuffer.format(new BigDecimal(value).round(new MathContext(7)).doubleValue())
        : Double.toString(value);
  }
}
