package org.cortado.generator.parallel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;

/** A pool of threads that take whole pieces of work, whose results are used in order. */
public final class Workers implements AutoCloseable {
  private final int threads;
  private final ExecutorService pool;

  public Workers(int threads) {
    this.threads = threads;
    pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(task, "cortado-worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  /**
   * Does the pieces 0, 1, ... and hands each result to {@code consumer}, on the calling thread and
   * in order, until that returns false. No piece is still running on return.
   */
  public <T> void inOrder(long pieces, LongFunction<T> work, Predicate<T> consumer) {
    Deque<Future<Optional<T>>> pending = new ArrayDeque<>();
    AtomicBoolean wanted = new AtomicBoolean(true);
    long next = 0;
    try {
      while (wanted.get() && (next < pieces || !pending.isEmpty())) {
        while (next < pieces && pending.size() < 4 * threads) {
          long piece = next++;
          pending.add(
              pool.submit(() -> wanted.get() ? Optional.of(work.apply(piece)) : Optional.empty()));
        }
        wanted.set(consumer.test(await(pending.remove()).orElseThrow()));
      }
    } finally {
      wanted.set(false);
      pending.forEach(Workers::awaitQuietly);
    }
  }

  /** The results for all inputs, in their order. */
  public <S, T> List<T> map(List<S> inputs, Function<S, T> work) {
    List<T> results = new ArrayList<>();
    inOrder(inputs.size(), piece -> work.apply(inputs.get((int) piece)), results::add);
    return results;
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("The run was interrupted", e);
    }
  }

  /** A piece that was begun ahead of need must not decide whether the run fails. */
  private static void awaitQuietly(Future<?> future) {
    try {
      await(future);
    } catch (RuntimeException unused) {
      future.cancel(false);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
