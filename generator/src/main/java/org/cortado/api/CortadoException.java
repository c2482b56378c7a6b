package org.cortado.api;

import java.util.function.Supplier;
import org.cortado.generator.BadInputException;
import org.cortado.lhe.LheException;
import org.cortado.pdf.PdfException;
import org.cortado.processes.ProcessException;

/**
 * A mistake in a card, a file or an argument. The message names the cause and the remedy. A failure
 * of the disk is an {@link java.io.UncheckedIOException} instead.
 */
public final class CortadoException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Wraps an exception from the user's code, so that {@link #translating} leaves it unchanged. */
  private static final class FromUser extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final RuntimeException thrown;

    FromUser(RuntimeException thrown) {
      super(thrown);
      this.thrown = thrown;
    }
  }

  CortadoException(String message) {
    super(message);
  }

  private CortadoException(RuntimeException cause) {
    super(cause.getMessage(), cause);
  }

  /** Runs the work, and turns the internal exceptions for bad input into this public one. */
  static <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException | ProcessException | PdfException | LheException e) {
      throw new CortadoException(e);
    } catch (FromUser e) {
      throw e.thrown;
    }
  }

  /**
   * Runs the user's code. If it uses the PDF or LHE library and lets one of their exceptions out,
   * the caller gets that very exception back.
   */
  static void calling(Runnable userCode) {
    try {
      userCode.run();
    } catch (PdfException | LheException e) {
      throw new FromUser(e);
    }
  }
}
