package org.cortado.pdf;

/** A mistake that the user can correct, such as a missing set. The message says how. */
public final class PdfException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public PdfException(String message) {
    super(message);
  }

  public PdfException(String message, Throwable cause) {
    super(message, cause);
  }
}
