package org.cortado.generator.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cortado.generator.batch.ProductionSettings.BatchKind;
import org.cortado.generator.batch.Shell.Reply;
import org.cortado.generator.card.RunCard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ProductionTest {
  private static final String CARD = "process: e- e+ > mu- mu+\nenergy: 91\nevents: 3002\n";

  private Site site;

  @BeforeEach
  void layOut(@TempDir Path directory) throws IOException {
    site = new Site(directory.toRealPath());
  }

  private void prepare(BatchKind kind, int jobs, int adaptJobs, String... options)
      throws IOException {
    site.prepare(CARD, false, new ProductionSettings(kind, jobs, adaptJobs, 2, List.of(options)));
  }

  private static String after(String option, List<String> arguments) {
    return arguments.get(arguments.indexOf(option) + 1);
  }

  @Test
  void jobsShareExactlyTheEventsAndNoSeedEvenWithTheNextProduction() throws IOException {
    List<String> seeds = new ArrayList<>();
    for (int seed = 1; seed <= 2; seed++) {
      site.prepare(
          CARD + "seed: " + seed,
          false,
          new ProductionSettings(BatchKind.SLURM, 5, 1, 1, List.of()));
      site.finish("grid");
      List<String> events = new ArrayList<>();
      for (int task = 1; task <= 5; task++) {
        List<String> arguments = site.job("generate", String.valueOf(task));
        events.add(after("-n", arguments));
        seeds.add(after("--seed", arguments));
      }
      assertThat(events).containsExactly("601", "601", "600", "600", "600");
      Files.delete(site.folder.resolve("all/grid"));
    }
    assertThat(seeds).hasSize(10).doesNotHaveDuplicates();
  }

  @Test
  void scriptKeepsPathsAsTextAndNeedsItsInputs() throws IOException {
    prepare(BatchKind.SLURM, 2, 3);
    assertThat(site.job("adapt", "1", "+index"))
        .containsSequence("--grid", site.folder.resolve("all/grid").toString())
        .containsSequence("--part", "3/3");
    assertThat(site.job("generate", "1")).singleElement().asString().contains("grid is missing");
    site.finish("grid", "events/1.lhe.gz");
    assertThat(site.job("generate", "1")).isEmpty();
    assertThat(site.job("merge", "1")).singleElement().asString().contains("2.lhe.gz is missing");
    site.finish("events/2.lhe.gz");
    assertThat(site.job("merge", "1"))
        .startsWith("merge", "events/1.lhe.gz", "events/2.lhe.gz", "-o", site.output.toString());
    assertThat(site.output.resolveSibling(Site.AWKWARD + ".cmnd"))
        .content()
        .contains("Main:numberOfEvents = 3002");
    assertThat(site.status()).contains("Wrote " + site.output);
  }

  @Test
  void slurmGetsAChainOfArraysWithTheSiteOptions() throws IOException {
    prepare(BatchKind.SLURM, 1002, 2, "merge:--time=9", "--time=5", "adapt:--mem=8G");
    List<String> calls = site.send();
    assertThat(calls).hasSize(5).allMatch(call -> call.contains("--cpus-per-task=2"));
    assertThat(calls.get(0)).contains("--array=1-2 ", "--mem=8G").doesNotContain("--dependency");
    assertThat(calls.get(0)).contains("100%%a/production/all/logs/adapt-%A_%a.log");
    assertThat(calls.get(1)).contains("afterany:101 ", "--mem=8G", "job.sh join");
    assertThat(calls.get(2)).contains("--array=1-1000 ", "afterok:102 ").doesNotContain("--mem");
    assertThat(calls.get(3)).contains("--array=1-2 ", "afterok:102 ", "generate 1000 +index");
    assertThat(calls.get(4)).contains("afterany:103:104 ", "--time=5 --time=9");
  }

  @Test
  void slurmResendsOnlyFailuresAndMakesTheMergeWaitForAll() throws IOException {
    prepare(BatchKind.SLURM, 6, 1);
    site.send();
    site.finish("grid", "events/1.lhe.gz");
    site.queue =
        new Reply(0, "102 4 RUNNING None\n102 6 PENDING JobHeldUser\n103 1 PENDING Dependency\n");
    assertThat(site.status())
        .contains("all generate 1 1 0 1 3 0", "all merge 0 0 1 0 0 0", "generate-102_5.log");
    List<String> calls = site.send("--time=60");
    assertThat(calls).hasSize(3);
    assertThat(calls.get(0)).contains("--array=2-3,5 ", "--time=60").doesNotContain("--depend");
    assertThat(calls.get(1)).isEqualTo("scancel --quiet 103");
    assertThat(calls.get(2)).contains("afterany:102:104 ");
    site.finish("events/2.lhe.gz", "events/3.lhe.gz", "events/4.lhe.gz", "events/6.lhe.gz");
    site.queue = new Reply(0, "104 5 RUNNING None\n105 1 PENDING Dependency\n");
    assertThat(site.send()).isEmpty();
  }

  @Test
  void refusedSubmissionGoesOnWhereItStopped() throws IOException {
    prepare(BatchKind.SLURM, 3, 1);
    site.accepts = 1;
    assertThatThrownBy(site::send).hasMessage("sbatch failed: too many jobs");
    site.accepts = 9;
    site.queue = new Reply(0, "101 1 RUNNING None\n");
    assertThat(site.send()).hasSize(2).first().asString().contains("generate", "afterok:101 ");
  }

  @Test
  void silentControllerIsNotTakenForAnEmptyQueue() throws IOException {
    prepare(BatchKind.SLURM, 3, 1);
    site.send();
    site.queue = new Reply(1, "Unable to contact slurm controller");
    assertThatThrownBy(site::send).hasMessageContaining("Unable to contact");
    assertThat(site.calls).isEmpty();
    site.queue = new Reply(1, "slurm_load_jobs error: Invalid job id specified");
    assertThat(site.status()).contains("all adapt 0 0 0 0 1 0", "all generate 0 0 0 0 0 3");
  }

  @Test
  void condorResendsFailuresOnceItsDagHasEnded() throws IOException {
    prepare(BatchKind.HTCONDOR, 4, 1);
    assertThat(site.send()).containsExactly("condor_submit_dag production-1.dag");
    site.finish("grid", "events/1.lhe.gz", "logs/generate-1_2.log");
    site.queue = new Reply(0, "101 undefined 2\n117 all-generate-3 2\n");
    assertThat(site.status()).contains("all generate 1 1 1 0 1 0", "generate-1_2.log");
    assertThatThrownBy(site::send).hasMessageContaining("still in the queue");
    site.finish("events/3.lhe.gz", "events/4.lhe.gz");
    site.queue = new Reply(0, "");
    assertThat(site.send()).containsExactly("condor_submit_dag production-2.dag");
    assertThat(Files.readAllLines(site.folder.resolve("production-2.dag")))
        .filteredOn(line -> line.matches("(JOB|PARENT) .*"))
        .containsExactly(
            "JOB all-generate-2 generate.sub",
            "JOB all-merge-1 merge.sub",
            "PARENT all-generate-2 CHILD all-merge-1");
  }

  @Test
  void splitSampleHasAChainForEachMultiplicity() throws IOException {
    String card = "process: p p > e+ e- {0-1}j\nmerging: {scale: 30}\nevents: 40";
    site.prepare(card, true, new ProductionSettings(BatchKind.SLURM, 2, 1, 1, List.of()));
    assertThat(site.send()).hasSize(6).element(3).asString().doesNotContain("--dependency");
    RunCard none = RunCard.parse(Files.readString(site.folder.resolve("0j/card.yaml")));
    RunCard one = RunCard.parse(Files.readString(site.folder.resolve("1j/card.yaml")));
    assertThat(none.seed()).isNotEqualTo(one.seed());
    assertThat(one.processes()).hasSize(1);
    assertThat(site.folder.resolve("0j/pythia.cmnd")).content().contains("Merging:nJetMax = 1");
  }

  @Test
  void onlyADryRunsFolderIsReplaced() throws IOException {
    prepare(BatchKind.SLURM, 2, 1);
    assertThat(Production.send(site.folder, List.of(), true, site)).hasSize(4);
    assertThat(site.calls).isEmpty();
    prepare(BatchKind.SLURM, 3, 1);
    assertThat(site.send().get(1)).contains("--array=1-3 ");
    assertThatThrownBy(() -> prepare(BatchKind.SLURM, 4, 1))
        .hasMessageContaining("holds a production");
  }

  @Test
  void dryRunWithAGridIsReplacedOnlyIfThatGridIsNotLost() throws IOException {
    Path grid = Files.writeString(site.folder.resolveSibling("given.grid"), "maps");
    site.grid = Optional.of(grid);
    prepare(BatchKind.SLURM, 2, 1);
    Files.writeString(grid, "other maps");
    assertThatThrownBy(() -> prepare(BatchKind.SLURM, 3, 1))
        .hasMessageContaining("holds a production");
    Files.writeString(grid, "maps");
    prepare(BatchKind.SLURM, 3, 1);
    assertThat(site.folder.resolve("all/grid")).hasContent("maps");
    assertThat(site.send()).hasSize(2).first().asString().contains("generate", "--array=1-3 ");
  }
}
