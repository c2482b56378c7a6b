package org.cortado.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  @Test
  void exampleCompilesAndRuns(@TempDir Path folder)
      throws IOException, ReflectiveOperationException {
    String page = Files.readString(Path.of("..", "docs", "api.md"));
    String code = page.split("```(java)?\n", -1)[1];
    Path source = Files.writeString(folder.resolve("ForwardTops.java"), code);
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, printed, printed, "-proc:none", source.toString());
    assertThat(status).as(printed.toString(UTF_8)).isZero();
    PrintStream stdout = System.out;
    URL[] classes = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      loader
          .loadClass("ForwardTops")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(stdout);
    }
    assertThat(printed.toString(UTF_8)).contains(" pb", "1000 events", "|M|^2 = ");
  }
}
