package org.cortado.generator.parallel;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A pool of threads that take whole pieces of work, whose results are used in order. */
public final class WorkerPool implements AutoCloseable {
  /** A run that is told to stop notices it within this time. */
  private static final long PAUSE_MILLISECONDS = 200;

  /** So few inputs tell no time that is left, in whatever order they come. */
  private static final int FEW = 16;

  private static final double GOLDEN_SECTION = 0.6180339887498949;

  private final int threads;
  private final Runnable pause;
  private final ExecutorService pool;

  public WorkerPool(int threads) {
    this(threads, () -> {});
  }

  /**
   * Makes a pool whose run can be checkpointed and stopped.
   *
   * @param pause runs on the calling thread before each result is handed over, and now and then
   *     while one is awaited. If it throws, the work is abandoned at once, and the pool is spent
   */
  public WorkerPool(int threads, Runnable pause) {
    this.threads = threads;
    this.pause = pause;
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
    inOrder(pieces, pieces, work, consumer);
  }

  /**
   * Does the pieces in order, of which {@code likely} should do: no more than that are begun ahead
   * of need.
   */
  public <T> void inOrder(long pieces, long likely, LongFunction<T> work, Predicate<T> consumer) {
    long ahead = Math.max(1, Math.min(4L * threads, likely));
    Deque<Future<Optional<T>>> pending = new ArrayDeque<>();
    AtomicBoolean wanted = new AtomicBoolean(true);
    long next = 0;
    try {
      while (wanted.get() && (next < pieces || !pending.isEmpty())) {
        while (next < pieces && pending.size() < ahead) {
          long piece = next++;
          pending.add(
              pool.submit(() -> wanted.get() ? Optional.of(work.apply(piece)) : Optional.empty()));
        }
        pauseUntilNextIsDone(pending);
        wanted.set(consumer.test(await(pending.remove()).orElseThrow()));
      }
    } finally {
      wanted.set(false);
      pending.forEach(WorkerPool::awaitQuietly);
    }
  }

  private void pauseUntilNextIsDone(Deque<? extends Future<?>> pending) {
    try {
      do {
        pause.run();
      } while (!isDoneSoon(pending.element()));
    } catch (RuntimeException stopped) {
      // A piece may take minutes, and a job that is told to stop has seconds.
      pending.clear();
      throw stopped;
    }
  }

  /** A failure or an interruption counts as done; {@link #await} reports it. */
  private static boolean isDoneSoon(Future<?> future) {
    try {
      future.get(PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException notYet) {
      return false;
    } catch (ExecutionException failed) {
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  /** The results for all inputs, in their order. */
  public <S, T> List<T> map(List<S> inputs, Function<S, T> work) {
    List<T> results = new ArrayList<>();
    inOrder(inputs.size(), piece -> work.apply(inputs.get((int) piece)), results::add);
    return results;
  }

  /**
   * Returns the results for all inputs, but takes many inputs in an order that spreads over the
   * list. Their cost often rises or falls along it, and the share that is done should tell the time
   * that is left.
   */
  public <S, T> List<T> mapEvenly(List<S> inputs, Function<S, T> work) {
    if (inputs.size() <= FEW) {
      return map(inputs, work);
    }
    List<Integer> order = evenlySpread(inputs.size());
    List<T> done = map(order, i -> work.apply(inputs.get(i)));
    List<T> results = new ArrayList<>(done);
    for (int k = 0; k < order.size(); k++) {
      results.set(order.get(k), done.get(k));
    }
    return results;
  }

  /** The numbers from 0 to below {@code count}, so that any first few are spread over the range. */
  public static List<Integer> evenlySpread(int count) {
    int stride = (int) Math.max(1, GOLDEN_SECTION * count);
    while (BigInteger.valueOf(stride).gcd(BigInteger.valueOf(count)).intValue() > 1) {
      stride++;
    }
    long step = stride;
    return IntStream.range(0, count).mapToObj(k -> (int) ((count / 2 + k * step) % count)).toList();
  }

  /** The result of one long piece of work, during which the run can be stopped. */
  public <T> T call(Supplier<T> work) {
    return map(List.of(work), Supplier::get).get(0);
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
