package org.cortado.pdf.internal.set;

/** The metadata of a set, known without reading a member. */
public record SetFacts(
    String name,
    String description,
    String source,
    int lhapdfId,
    int size,
    String errorType,
    double confidenceLevel) {
  /** One standard deviation of a normal distribution, as a confidence level in percent. */
  public static final double ONE_SIGMA = 68.2689492137086;
}
