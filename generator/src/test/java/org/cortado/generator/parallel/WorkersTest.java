package org.cortado.generator.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void resultsComeInOrderWhicheverEndsFirst() {
    Semaphore laterPieceBegun = new Semaphore(0);
    List<Long> results = new ArrayList<>();
    try (WorkerPool workers = new WorkerPool(2)) {
      workers.inOrder(
          5,
          piece -> {
            if (piece == 0) {
              laterPieceBegun.acquireUninterruptibly();
            } else if (piece == 2) {
              laterPieceBegun.release();
            }
            return piece;
          },
          results::add);
    }
    assertThat(results).containsExactly(0L, 1L, 2L, 3L, 4L);
  }

  @Test
  void failureOfAPieceThatIsNotNeededIsIgnored() {
    List<Long> results = new ArrayList<>();
    try (WorkerPool workers = new WorkerPool(3)) {
      workers.inOrder(
          Long.MAX_VALUE, WorkersTest::upToTwo, result -> results.add(result) && result < 2);
    }
    assertThat(results).containsExactly(0L, 1L, 2L);
  }

  @Test
  void firstFailureReachesTheCaller() {
    try (WorkerPool workers = new WorkerPool(3)) {
      assertThatThrownBy(() -> workers.inOrder(10, WorkersTest::upToTwo, result -> true))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessage("piece 3");
    }
  }

  private static long upToTwo(long piece) {
    if (piece > 2) {
      throw new IllegalArgumentException("piece " + piece);
    }
    return piece;
  }
}
