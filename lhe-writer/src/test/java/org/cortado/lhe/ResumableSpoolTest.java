package org.cortado.lhe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumableSpoolTest {
  @TempDir Path folder;

  private LheTarget target() {
    return LheTarget.of(folder.resolve("a.lhe"), false);
  }

  private LheSpool.Mark leave(List<LheEvent> events) {
    return leave(events, 0);
  }

  private LheSpool.Mark leave(List<LheEvent> events, int unmarked) {
    try (LheSpool spool = LheSpool.resumable(target(), LheSpool.Mark.EMPTY)) {
      spool.append(LheSpool.encode(events));
      LheSpool.Mark mark = spool.mark(false);
      spool.append(LheSpool.encode(Samples.events(9, unmarked, 7, false)));
      return mark;
    }
  }

  /** The spool is longer than what is read at once. */
  @Test
  void itsWeightsAreCountedAgainEachTimeItIsTakenUp() {
    LheSpool.Mark mark = leave(Samples.events(1, 2000, -2, true), 5);
    for (int run = 0; run < 2; run++) {
      try (LheSpool spool = LheSpool.resumable(target(), mark)) {
        assertThat(spool.events()).isEqualTo(2000);
        assertThat(spool.sumOfWeights()).isEqualTo(-4000);
        assertThat(spool.largestWeight()).isEqualTo(2);
        assertThat(spool.hasNegativeWeights()).isTrue();
      }
    }
  }

  @Test
  void theirSumLosesNoDigit() {
    try (LheSpool spool =
        LheSpool.resumable(target(), leave(Samples.events(1, 1000, 0.1, false)))) {
      assertThat(spool.sumOfWeights()).isEqualTo(100);
    }
  }

  @Test
  void withoutMarkedEventsItLeavesNothing() {
    leave(List.of());
    assertThat(folder).isEmptyDirectory();
    try (LheSpool spool = LheSpool.resumable(target(), LheSpool.Mark.EMPTY)) {
      spool.append(LheSpool.encode(Samples.events(1, 3, 1, false)));
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDamagedOneIsRefusedUntouchedAndServesOnceRestored() throws IOException {
    LheSpool.Mark mark = leave(Samples.events(1, 3, 1, false));
    Path path = LheSpool.pathFor(target().path());
    byte[] whole = Files.readAllBytes(path);
    byte[] altered = whole.clone();
    altered[whole.length / 2] ^= 1;
    for (byte[] damaged : List.of(altered, Arrays.copyOf(whole, whole.length - 1))) {
      Files.write(path, damaged);
      assertThatThrownBy(() -> LheSpool.resumable(target(), mark))
          .isInstanceOf(LheException.class)
          .hasMessageContaining("cut off or altered");
      assertThat(path).hasBinaryContent(damaged);
    }
    Files.write(path, whole);
    try (LheSpool spool = LheSpool.resumable(target(), mark)) {
      assertThat(spool.events()).isEqualTo(3);
    }
  }

  @Test
  void whatAKilledRunHadWrittenIsReplaced() throws IOException {
    LheSpool.Mark mark = leave(Samples.events(1, 3, 1, false));
    Files.writeString(folder.resolve("a.lhe.part"), "<LesHouch");
    try (LheSpool spool = LheSpool.resumable(target(), mark)) {
      spool.write(Samples.header(1, "", false), Samples.init(1, 0), 1, 1);
      spool.release();
    }
    assertThat(folder.toFile().list()).containsExactly("a.lhe");
    assertThat(Samples.read(folder.resolve("a.lhe"))).hasSize(3);
  }
}
