package org.cortado.generator.batch;

import java.util.List;
import org.cortado.generator.BadInputException;
import org.cortado.generator.run.Run;

/**
 * How a production is divided and where it runs.
 *
 * @param jobs how many jobs share the events of each sample
 * @param adaptJobs how many jobs share the adaptation of each sample
 * @param threads the cores of each job
 * @param siteOptions the options as the user typed them; see {@link SiteOptions}
 */
public record ProductionSettings(
    BatchKind kind, int jobs, int adaptJobs, int threads, List<String> siteOptions) {
  /**
   * The number of jobs is limited because the merging job names all event files on one command
   * line.
   */
  public static final int MAX_JOBS = 10_000;

  private static final int MAX_ADAPT_JOBS = 1000;

  /** The batch systems. */
  public enum BatchKind {
    SLURM,
    HTCONDOR
  }

  public ProductionSettings {
    require("--jobs", jobs, MAX_JOBS);
    require("--adapt-jobs", adaptJobs, MAX_ADAPT_JOBS);
    require("--threads", threads, Run.MAX_THREADS);
    siteOptions = List.copyOf(siteOptions);
    SiteOptions.check(kind, siteOptions);
  }

  ProductionSettings withSiteOptions(List<String> options) {
    return new ProductionSettings(kind, jobs, adaptJobs, threads, options);
  }

  int tasks(ProductionStage stage) {
    return switch (stage) {
      case ADAPT -> adaptJobs;
      case JOIN -> adaptJobs > 1 ? 1 : 0;
      case GENERATE -> jobs;
      case MERGE -> 1;
    };
  }

  private static void require(String option, int value, int most) {
    if (value < 1 || value > most) {
      throw new BadInputException(option + " takes 1 to " + most + ", not " + value);
    }
  }
}
