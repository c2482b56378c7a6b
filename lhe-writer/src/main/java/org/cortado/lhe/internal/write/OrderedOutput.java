package org.cortado.lhe.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;

/** Makes pieces of output on several threads and writes them in order, holding only a few. */
public final class OrderedOutput implements AutoCloseable {
  private final OutputStream out;
  private final int window;
  private final ExecutorService pool;
  private final Deque<Future<byte[]>> pending = new ArrayDeque<>();

  public OrderedOutput(OutputStream out, int threads) {
    this.out = out;
    // Two pieces a thread keep all of them busy while the oldest piece is written.
    this.window = 2 * threads;
    this.pool = WorkerThreads.pool(threads, "lhe-writer");
  }

  public void submit(Callable<byte[]> piece) throws IOException {
    if (pending.size() == window) {
      writeOldest();
    }
    pending.add(pool.submit(piece));
  }

  /** Waits for all pieces and writes them. */
  public void finish() throws IOException {
    while (!pending.isEmpty()) {
      writeOldest();
    }
  }

  /**
   * Writes and flushes a piece. It throws on failure even for a PrintStream, which would hide it.
   */
  public static void send(byte[] piece, OutputStream out) throws IOException {
    out.write(piece);
    out.flush();
    if (out instanceof PrintStream print && print.checkError()) {
      throw new IOException("the pipe is closed or the disk is full");
    }
  }

  private void writeOldest() throws IOException {
    send(WorkerThreads.await(pending.remove()), out);
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
