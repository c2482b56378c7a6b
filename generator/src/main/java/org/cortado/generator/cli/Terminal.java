package org.cortado.generator.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;

/**
 * The standard streams of one call.
 *
 * @param out for results; unlike a PrintStream it reports a closed pipe or a full disk
 * @param columns the width of the screen that {@code err} goes to; 0 if it goes to a log
 * @param debug whether failures show their stack trace
 */
public record Terminal(
    InputStream in, OutputStream out, PrintStream err, int columns, boolean debug) {

  /** The process's own streams, as the launcher describes them. */
  static Terminal system() {
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(errorDescriptor()), true, StandardCharsets.UTF_8),
        Integer.getInteger("cortado.columns", 0),
        "1".equals(System.getenv("CORTADO_DEBUG")));
  }

  /**
   * Returns the real stderr. The launcher filters the JVM's own stderr to drop its warning on
   * incubator modules, and passes the real one under another number. Writing there keeps messages
   * in order with stdout.
   */
  private static FileDescriptor errorDescriptor() {
    Integer number = Integer.getInteger("cortado.stderr");
    if (number == null) {
      return FileDescriptor.err;
    }
    try {
      Constructor<FileDescriptor> open = FileDescriptor.class.getDeclaredConstructor(int.class);
      return open.trySetAccessible() ? open.newInstance(number) : FileDescriptor.err;
    } catch (ReflectiveOperationException e) {
      // The filter passes all other text, so nothing is lost.
      return FileDescriptor.err;
    }
  }

  /** Writes a result to {@code out}. */
  void print(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
    out.flush();
  }
}
