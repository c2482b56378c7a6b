package org.cortado.lhe;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When and where the bytes arrive. */
class DeliveryTest {
  private static final LheHeader HEADER = Samples.header(1, "", true);
  private static final LheInit INIT = Samples.init(1, 0);

  @TempDir Path folder;

  @Test
  void aStreamGetsAListAtOnceAndSingleEventsBeforeTheyPileUp() {
    ByteArrayOutputStream pipe = new ByteArrayOutputStream();
    try (LheWriter writer = LheWriter.create(new BufferedOutputStream(pipe), HEADER, INIT)) {
      writer.write(Samples.events(1, 1, 1, true));
      assertThat(pipe.toString(US_ASCII)).endsWith("</event>\n");
      int before = pipe.size();
      Samples.events(2, 100, 1, true).forEach(writer::write);
      assertThat(pipe.size()).isGreaterThan(before);
    }
  }

  @Test
  void overwritingGoesThroughALink() throws IOException {
    Path real = Files.writeString(folder.resolve("real.lhe"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link.lhe"), real);
    try (LheWriter writer = LheWriter.create(LheTarget.of(link, true), HEADER, INIT)) {
      writer.finish();
    }
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent(Samples.text(HEADER, INIT, List.of()));
  }

  @Test
  void twoWritersOfOneNameDoNotMix() {
    LheTarget target = LheTarget.of(folder.resolve("a.lhe"), true);
    try (LheWriter first = LheWriter.create(target, HEADER, INIT);
        LheWriter second = LheWriter.create(target, HEADER, INIT)) {
      first.write(Samples.events(1, 1, 1, true));
      second.write(Samples.events(2, 2, 1, true));
      first.finish();
      assertThat(Samples.read(target.path())).hasSize(1);
    }
  }

  @Test
  void aSpoolTellsItsProgressAndCanBeStopped() {
    LheTarget target = LheTarget.of(folder.resolve("a.lhe"), false);
    DoubleConsumer stop =
        done -> {
          throw new CancellationException();
        };
    List<Double> shares = new ArrayList<>();
    try (LheSpool spool = LheSpool.beside(target)) {
      spool.append(LheSpool.encode(Samples.events(1, 800, 1, true)));
      assertThatThrownBy(() -> spool.write(HEADER, INIT, 1, 1, stop))
          .isInstanceOf(CancellationException.class);
      assertThat(target.path()).doesNotExist();
      spool.write(HEADER, INIT, 1, 1, shares::add);
    }
    assertThat(shares).hasSizeGreaterThan(1).isSorted().endsWith(1.0);
  }
}
