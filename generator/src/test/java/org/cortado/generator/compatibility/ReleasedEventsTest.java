package org.cortado.generator.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cortado.generator.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleasedEventsTest {
  /** The stored file was written by commit c4f503e, for the same card with the seed 1. */
  @Test
  void aReleasedFileMergesWithANewOne(@TempDir Path folder) throws IOException, URISyntaxException {
    Path released = Path.of(getClass().getResource("muons.lhe").toURI());
    Path fresh = folder.resolve("new.lhe");
    Path merged = folder.resolve("all.lhe");
    Invocation.of(
            "generate",
            "-p",
            "e+ e- > mu+ mu-",
            "--set",
            "energy=200",
            "-n",
            2,
            "--seed",
            2,
            "-o",
            fresh)
        .succeeded();
    Invocation.of("merge", released, fresh, "-o", merged).succeeded();
    assertThat(Files.readAllLines(merged)).filteredOn(line -> line.startsWith("<event")).hasSize(4);
  }
}
