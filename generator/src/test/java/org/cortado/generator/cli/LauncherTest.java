package org.cortado.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a mock checkout, where small scripts play Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path directory;
  private Path root;
  private Path jdk;

  @BeforeEach
  void layOut() throws IOException {
    root = Files.createDirectory(directory.resolve("my $checkout"));
    jdk = directory.resolve("jdk");
    for (String module : List.of(".", "processes", "pdf", "lhe-writer", "generator")) {
      Files.createDirectories(root.resolve(module).resolve("src/main"));
      Files.createFile(root.resolve(module).resolve("pom.xml"));
    }
    Files.copy(Path.of("..", "cortado"), root.resolve("cortado"));
    Path shared = Files.createDirectories(root.resolve("generator/src/dist/lib"));
    Files.copy(Path.of("src/dist/lib/launch.sh"), shared.resolve("launch.sh"));
    Files.createSymbolicLink(
        directory.resolve("link"), directory.relativize(root.resolve("cortado")));
    script("java", "echo 'WARNING: Using incubator modules: x' >&2; printf '<%s>' \"$@\"; exit 7");
    script(
        "mvn",
        "echo >> builds; sleep 0.2; mkdir -p generator/target; : > generator/target/cortado.jar");
    Files.writeString(jdk.resolve("release"), "JAVA_VERSION=\"17.0.2\"\n");
  }

  private void script(String name, String body) throws IOException {
    Path file = Files.createDirectories(jdk.resolve("bin")).resolve(name);
    Files.writeString(file, "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Process start() throws IOException {
    ProcessBuilder builder = new ProcessBuilder("bash", "link", "-p", "p p > z");
    builder.environment().put("JAVA_HOME", jdk.toString());
    builder.environment().put("CORTADO_JAVA_OPTS", "-Xmx1g -Da=*");
    builder
        .environment()
        .merge("PATH", jdk.resolve("bin").toString(), (old, bin) -> bin + ":" + old);
    return builder.directory(directory.toFile()).start();
  }

  private static Invocation end(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Invocation(process.waitFor(), out, err);
  }

  @Test
  void buildsOnceForTwoCallsAndAgainAfterAnEdit() throws Exception {
    Process first = start();
    Invocation second = end(start());
    assertThat(end(first).status()).isEqualTo(7);
    assertThat(second.out())
        .contains(
            "$checkout/generator/src/dist/lib/jvm.options>", "<-Xmx1g><-Da=*>", "<-p><p p > z>");
    assertThat(second.err()).doesNotContain("incubator");
    assertThat(end(start()).err()).doesNotContain("Building");
    assertThat(root.resolve("builds")).content().hasLineCount(1);
    Path source = Files.createFile(root.resolve("pdf/src/main/New.java"));
    Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis() + 2000));
    assertThat(end(start()).err()).contains("Building");
    assertThat(root.resolve("builds")).content().hasLineCount(2);
  }

  @Test
  void classArchiveIsUsedOnlyIfJavaMadeIt() throws Exception {
    assertThat(end(start()).out()).contains("<-jar>").doesNotContain("SharedArchiveFile");
    Path cache = root.resolve("target/launcher");
    Files.delete(cache.resolve("cortado.jar"));
    script(
        "java",
        "for a; do case $a in -XX:SharedArchiveFile=*) : >> \"${a#*=}\";; esac; done; echo \"$@\"");
    assertThat(end(start()).out()).containsPattern("SharedArchiveFile=.*/classes.jsa ");
    assertThat(cache).isDirectoryNotContaining("glob:**/classes.jsa.*");
  }

  @Test
  void failedBuildShowsItsErrorAndStartsNothing() throws Exception {
    script("mvn", "echo '[ERROR] no compiler'; exit 1");
    Invocation run = end(start());
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("no compiler", "build.log");
  }

  @Test
  void oldOrMissingJavaIsNamed() throws Exception {
    Files.writeString(jdk.resolve("release"), "JAVA_VERSION=\"1.8.0_402\"\n");
    assertThat(end(start()).err()).contains("Java 8, which is too old");
    Files.delete(jdk.resolve("bin/java"));
    assertThat(end(start()).err()).contains("has no bin/java");
  }
}
