package org.cortado.generator.batch;

/**
 * The work of one batch job.
 *
 * @param sample the name of the sample's folder
 * @param number from 1
 */
record Task(String sample, ProductionStage stage, int number) {
  /** The task's name in the ledger and in a DAG, such as {@code 2j-generate-17}. */
  String name() {
    return sample + "-" + stage.word() + "-" + number;
  }
}
