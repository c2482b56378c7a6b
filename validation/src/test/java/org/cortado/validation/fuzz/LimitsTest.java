package org.cortado.validation.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cortado.generator.cli.Main;
import org.cortado.generator.cli.Terminal;
import org.cortado.generator.run.GridFuzzTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input beyond each limit of docs/limits.md is refused by name, in the heap stated there. */
class LimitsTest {
  private static final String ROOT = "<LesHouchesEvents version=\"3.0\">\n";
  private static final String INIT = "<init>\n11 -11 45 45 0 0 0 0 4 1\n1 0 1 1\n</init>\n";
  private static final String INFO = "Format: lhagrid1\nNumMembers: 1\n";
  private static final String NEXT = "=====";

  @TempDir Path folder;
  private final List<String> commands = new ArrayList<>();
  private final List<String> expected = new ArrayList<>();

  /** Runs each argument as a command line, so that all share the start of one small JVM. */
  public static void main(String[] commands) {
    for (String command : commands) {
      Terminal terminal =
          new Terminal(InputStream.nullInputStream(), System.out, System.out, 0, false);
      Main.run(terminal, command.split(";", -1));
      System.out.println(NEXT);
    }
  }

  @Test
  void oversizedInputIsRefusedInASmallHeap() throws Exception {
    card("process: p p > " + "z ".repeat(600), "1000 characters");
    card("process: p p > 99j", "14");
    card("process: p p > z\nscale: " + "(".repeat(400) + "1" + ")".repeat(400), "32 deep");
    card("process: p p > z\nscale: " + "1+".repeat(600) + "1", "1000 characters");
    card("process: g g > 3g\nscale: " + "sum(pt(j)*".repeat(14) + "1" + ")".repeat(14), "too many");
    card("seed: " + "[".repeat(40_000), "8 levels");
    card("x".repeat(900) + ": 1\n" + "\r".repeat(90_000), "unknown key");
    refuses("integrate;" + hollow("large.yaml"), "100 kB");
    refuses("me;-p;g g > g g;--momenta;" + hollow("large.txt"), "100 MB");

    refuses("check;" + hollow("large.lhe"), "16 MB");
    lhe(ROOT + ("<initrwgt>" + " ".repeat(1000) + "</initrwgt>").repeat(17_000), "16 MB");
    lhe(ROOT + "<a>".repeat(50_000) + INIT, "depth");
    lhe(ROOT + INIT.replace("45 45", "45 " + "1".repeat(1_000_000) + "x"), "not a finite number");

    set("Deep", INFO + "SetDesc: " + "[".repeat(50_000), "8 levels");
    set("Long", INFO + "ErrorConfLevel: " + "1".repeat(500_000) + "x", "ErrorConfLevel");
    set("Large", INFO, "200 MB");
    hollow("Large/Large_0000.dat");
    set("Wordy", "", "1 MB");
    hollow("Wordy/Wordy.info");

    grid(GridFuzzTest.framed(new byte[] {0, 0, 0, 1, 0, -1, -1, -1}), "the grid");
    grid(GridFuzzTest.framed(deepGrid()), "cannot be decoded");

    List<String> java = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
    java.addAll(List.of("-Xmx128m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    java.addAll(List.of("-cp", System.getProperty("java.class.path"), getClass().getName()));
    java.addAll(commands);
    Process process = new ProcessBuilder(java).redirectErrorStream(true).start();
    String[] replies = new String(process.getInputStream().readAllBytes(), UTF_8).split(NEXT, -1);
    assertThat(replies).hasSize(commands.size() + 1);
    for (int i = 0; i < commands.size(); i++) {
      assertThat(replies[i])
          .as(commands.get(i))
          .contains(expected.get(i))
          .doesNotContain("unexpected failure", "out of memory");
    }
  }

  private void refuses(String command, String words) {
    commands.add(command);
    expected.add(words);
  }

  private void card(String text, String words) throws IOException {
    refuses(
        "integrate;-q;" + Files.writeString(folder.resolve("card" + commands.size()), text), words);
  }

  private void lhe(String text, String words) throws IOException {
    refuses("check;" + Files.writeString(folder.resolve("events" + commands.size()), text), words);
  }

  private void grid(byte[] bytes, String words) throws IOException {
    Path grid = Files.write(folder.resolve("grid" + commands.size()), bytes);
    refuses("integrate;-q;-p;p p > z;--grid;" + grid, words);
  }

  /**
   * A grid that is nested too deeply: each level is one entry with an empty name, which holds one
   * child.
   */
  private static byte[] deepGrid() {
    ByteBuffer content = ByteBuffer.allocate(13 * 100_000);
    while (content.hasRemaining()) {
      content.putInt(1).putInt(0).put((byte) 'c').putInt(1);
    }
    return content.array();
  }

  private void set(String name, String info, String words) throws IOException {
    Path set = Files.createDirectory(folder.resolve(name));
    Files.writeString(set.resolve(name + ".info"), info);
    refuses("integrate;-q;-p;p p > z;--set;pdf_backend=java;--set;pdf=" + set, words);
  }

  /** A gigabyte of zeros that takes no room on disk. */
  private Path hollow(String name) throws IOException {
    Path path = folder.resolve(name);
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      file.setLength(1_000_000_000);
    }
    return path;
  }
}
