package org.cortado.lhe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LheSpoolTest {
  private static final LheHeader HEADER = Samples.header(7, Samples.CARD, true);
  private static final LheInit INIT = Samples.init(100, 1);

  @TempDir Path folder;

  private Path spool(String name, List<LheEvent> events, int batch, int threads) {
    LheTarget target = LheTarget.of(folder.resolve(name), false);
    try (LheSpool spool = LheSpool.beside(target)) {
      for (int i = 0; i < events.size(); i += batch) {
        spool.append(LheSpool.encode(events.subList(i, Math.min(i + batch, events.size()))));
      }
      spool.write(HEADER, INIT, 100 * spool.events() / spool.sumOfWeights(), threads);
    }
    return target.path();
  }

  @Test
  void resumableSpoolGoesBackToItsMarkAndHasOneUser() {
    List<LheEvent> events = Samples.events(1, 30, 2, true);
    LheTarget target = LheTarget.of(folder.resolve("resumed.lhe"), false);
    LheSpool.Mark mark;
    try (LheSpool spool = LheSpool.resumable(target, LheSpool.Mark.EMPTY)) {
      spool.append(LheSpool.encode(events.subList(0, 10)));
      mark = spool.mark(true);
      spool.append(LheSpool.encode(Samples.events(2, 40, 5, true)));
      assertThatThrownBy(() -> LheSpool.resumable(target, mark))
          .hasMessageContaining("another run");
    }
    try (LheSpool spool = LheSpool.resumable(target, mark)) {
      spool.append(LheSpool.encode(events.subList(10, 30)));
      assertThat(spool.largestWeight()).isEqualTo(2);
      spool.write(HEADER, INIT, 100 * spool.events() / spool.sumOfWeights(), 1);
      spool.release();
    }
    assertThat(folder.toFile().list()).containsExactly("resumed.lhe");
    assertThat(target.path()).hasSameBinaryContentAs(spool("whole.lhe", events, 30, 1));
    assertThatThrownBy(() -> LheSpool.resumable(target, mark)).hasMessageContaining("is missing");
  }

  @Test
  void writesWhatTheWriterWouldWithEveryWeightScaled() throws IOException {
    List<LheEvent> events = Samples.events(1, 2000, 2, true);
    String expected = Samples.text(HEADER, INIT, Samples.events(1, 2000, 100, true));
    assertThat(Files.readString(spool("a.lhe", events, 300, 2))).isEqualTo(expected);
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(spool("a.lhe.gz", events, 300, 2)))) {
      assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo(expected);
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.lhe", "a.lhe.gz");
  }

  @ParameterizedTest
  @ValueSource(strings = {".lhe.gz", ".lhe.xz"})
  void bytesDependOnNeitherThreadsNorBatches(String ending) {
    List<LheEvent> events = Samples.events(2, 1300, 1, true);
    assertThat(spool("a" + ending, events, 1300, 1))
        .hasSameBinaryContentAs(spool("b" + ending, events, 7, 3));
  }

  @Test
  void aBatchCanBeCutAndWeightsAreSummed() {
    List<LheEvent> events = Samples.events(3, 5, 2, false);
    LheTarget target = LheTarget.of(folder.resolve("a.lhe"), false);
    try (LheSpool spool = LheSpool.beside(target)) {
      spool.append(LheSpool.encode(events).first(3));
      spool.append(LheSpool.encode(List.of()));
      assertThat(spool.hasNegativeWeights()).isFalse();
      spool.append(LheSpool.encode(List.of(events.get(4).scaled(-2))));
      assertThat(spool.events()).isEqualTo(4);
      assertThat(spool.sumOfWeights()).isEqualTo(2);
      assertThat(spool.largestWeight()).isEqualTo(4);
      assertThat(spool.hasNegativeWeights()).isTrue();
      LheHeader header = Samples.header(1, "", false);
      assertThatThrownBy(() -> spool.write(header, INIT, 1, 2))
          .hasMessageContaining("negative weight");
      assertThat(target.path()).doesNotExist();
      spool.write(header, new LheInit(INIT.first(), INIT.second(), -4, INIT.processes()), 1, 2);
    }
    assertThat(Samples.read(target.path()))
        .extracting(LheEvent::weight)
        .containsExactly(2.0, 2.0, 2.0, -4.0);
  }
}
