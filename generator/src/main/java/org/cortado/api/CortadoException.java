package org.cortado.api;

import java.util.function.Supplier;
import org.cortado.generator.BadInputException;
import org.cortado.lhe.LheException;
import org.cortado.pdf.PdfException;
import org.cortado.processes.ProcessException;

/**
 * A mistake in a card, a file or an argument. The message names the cause and the mend. A failure
 * of the disk is an {@link java.io.UncheckedIOException} instead.
 */
public final class CortadoException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Carries what user code has thrown past the translation. */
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

  /** Keeps the internal kinds of exception inside. */
  static <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException | ProcessException | PdfException | LheException e) {
      throw new CortadoException(e);
    } catch (FromUser e) {
      throw e.thrown;
    }
  }

  /** Runs user code, which may well use our libraries and let their exceptions out. */
  static void calling(Runnable userCode) {
    try {
      userCode.run();
    } catch (PdfException | LheException e) {
      throw new FromUser(e);
    }
  }
}
