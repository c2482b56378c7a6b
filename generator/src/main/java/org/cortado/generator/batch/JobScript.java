package org.cortado.generator.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.parallel.RandomStreams;

/**
 * The script that runs every task of a sample. The user's paths stand only here, where they can be
 * quoted; HTCondor's files hold only relative names that Cortado chooses.
 */
final class JobScript {
  static final String FILE = "job.sh";

  private JobScript() {}

  static String of(
      ProductionFolder.SampleFolder sample,
      RunCard card,
      ProductionSettings settings,
      boolean force)
      throws IOException {
    List<String> lines =
        List.of(
            "#!/usr/bin/env bash",
            "# One task, run from the production's folder: job.sh adapt|join|generate|merge NUMBER",
            "# A third argument, +index, adds the index in a Slurm array to NUMBER.",
            "set -euo pipefail",
            "",
            "name=" + sample.name(),
            "output=" + Shell.quoted(sample.output()),
            "origin=" + Shell.quoted(Path.of("").toAbsolutePath()),
            "force=" + (force ? "yes" : ""),
            "threads=" + settings.threads(),
            "parts=" + settings.adaptJobs(),
            "jobs=" + settings.jobs(),
            "events=" + card.events(),
            "seeds=(" + String.join(" ", seeds(card.seed(), settings.jobs())) + ")");
    try (InputStream body = Objects.requireNonNull(JobScript.class.getResourceAsStream(FILE))) {
      return String.join("\n", lines) + "\n" + new String(body.readAllBytes(), UTF_8);
    }
  }

  /**
   * Draws a distinct seed for each job. Counting up from the card's seed would give productions
   * with the seeds 1 and 2 nearly the same events. Seeds have 53 bits, so that JSON readers and
   * spreadsheets, which use doubles, keep them exact.
   */
  private static Set<String> seeds(long seed, int jobs) {
    UniformRandomProvider random = new RandomStreams(seed).jobSeeds();
    Set<String> seeds = new LinkedHashSet<>();
    while (seeds.size() < jobs) {
      seeds.add(String.valueOf(random.nextLong() >>> 11));
    }
    return seeds;
  }
}
