package org.cortado.validation.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.LheInit;
import org.cortado.lhe.LheReader;
import org.cortado.lhe.LheTarget;
import org.cortado.lhe.LheWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * Compares Cortado's gzip encoder with the JDK's, by writing the same events to a file with each.
 * The times include formatting and writing, which the row for plain text shows alone. They are CPU
 * times of the thread, which other jobs on the machine disturb less than JMH's wall times.
 */
@Command(name = "compression", description = "Compares Cortado's gzip encoder with the JDK's.")
public final class CompressionCommand implements Callable<Integer> {
  /** About 30 MB of text: enough to time, and the events still fit a small heap. */
  private static final int MAX_EVENTS = 50_000;

  private static final int WARM_UP_ROUNDS = 3;
  private static final int ROUNDS = 7;

  @Parameters(paramLabel = "FILE", description = "The event file whose events are written.")
  Path input = Path.of("");

  private interface Writing {
    void write(Sample sample, Path file) throws IOException;
  }

  private record Encoder(String name, String ending, Writing writing) {}

  private record Sample(LheHeader header, LheInit init, List<LheEvent> events) {
    static Sample read(Path file) {
      try (LheReader reader = LheReader.open(file)) {
        List<LheEvent> events = new ArrayList<>();
        for (LheEvent e = reader.next();
            e != null && events.size() < MAX_EVENTS;
            e = reader.next()) {
          events.add(e);
        }
        return new Sample(reader.header(), reader.init(), events);
      }
    }

    void write(Path file) {
      write(LheWriter.create(LheTarget.of(file, false), header, init));
    }

    void write(LheWriter writer) {
      try (writer) {
        writer.write(events);
        writer.finish();
      }
    }
  }

  private static final class JdkGzip extends GZIPOutputStream {
    JdkGzip(OutputStream out, int level, int strategy) throws IOException {
      super(out, 1 << 16);
      def.setLevel(level);
      def.setStrategy(strategy);
    }
  }

  private static Encoder jdk(String name, int level, int strategy) {
    return new Encoder(
        name,
        ".lhe.gz",
        (sample, file) -> {
          try (OutputStream out = new JdkGzip(Files.newOutputStream(file), level, strategy)) {
            sample.write(LheWriter.create(out, sample.header(), sample.init()));
          }
        });
  }

  @Override
  public Integer call() throws IOException {
    Sample sample = Sample.read(input);
    List<Encoder> encoders =
        List.of(
            new Encoder("plain text", ".lhe", Sample::write),
            new Encoder("Cortado", ".lhe.gz", Sample::write),
            jdk("JDK, level 1", 1, Deflater.DEFAULT_STRATEGY),
            jdk("JDK, level 2", 2, Deflater.DEFAULT_STRATEGY),
            jdk("JDK, level 6", 6, Deflater.DEFAULT_STRATEGY),
            jdk("JDK, Huffman only", 1, Deflater.HUFFMAN_ONLY));
    long[][] nanoseconds = new long[encoders.size()][ROUNDS];
    long[] sizes = new long[encoders.size()];
    Path folder = Files.createTempDirectory("cortado-compression");
    // The encoders take turns, so that a change in the machine's load meets all of them.
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      for (int i = 0; i < encoders.size(); i++) {
        Path file = folder.resolve("events" + encoders.get(i).ending());
        long start = cpuTime();
        encoders.get(i).writing().write(sample, file);
        nanoseconds[i][Math.max(0, round)] = cpuTime() - start;
        sizes[i] = Files.size(file);
        Files.delete(file);
      }
    }
    Files.delete(folder);

    System.out.println("| Encoder | MB of text per CPU second, median (range) | Size |");
    System.out.println("|---|---|---|");
    for (int i = 0; i < encoders.size(); i++) {
      double[] rates =
          Arrays.stream(nanoseconds[i]).mapToDouble(t -> 1e3 * sizes[0] / t).sorted().toArray();
      System.out.printf(
          Locale.ROOT,
          "| %s | %.0f (%.0f to %.0f) | %.1f%% |%n",
          encoders.get(i).name(),
          rates[ROUNDS / 2],
          rates[0],
          rates[ROUNDS - 1],
          100.0 * sizes[i] / sizes[0]);
    }
    return 0;
  }

  private static long cpuTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
