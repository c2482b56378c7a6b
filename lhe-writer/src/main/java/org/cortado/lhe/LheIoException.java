package org.cortado.lhe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A failure of the system, such as a full disk or a closed pipe. The message is one line. */
public final class LheIoException extends UncheckedIOException {
  private static final long serialVersionUID = 1L;

  /** The message reads "cannot {@code action}: reason". */
  public LheIoException(String action, IOException cause) {
    super("cannot " + action + ": " + reason(cause), cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? cause.getClass().getSimpleName() : reason.replace('\n', ' ');
  }
}
