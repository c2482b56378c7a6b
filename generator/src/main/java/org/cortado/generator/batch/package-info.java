/**
 * Makes large samples with many jobs on Slurm or HTCondor, for {@code cortado submit}. A production
 * is a folder whose files say which tasks are done; the batch system does all scheduling. Start
 * with {@link org.cortado.generator.batch.Preparation}, which writes the folder, and {@link
 * org.cortado.generator.batch.Production}, which sends its tasks.
 */
package org.cortado.generator.batch;
