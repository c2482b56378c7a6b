/**
 * Saving and resuming a run. {@link org.cortado.generator.checkpoint.ResumableSteps} says where a
 * run takes up its work, {@link org.cortado.generator.checkpoint.Autosave} when it saves or stops,
 * and {@link org.cortado.generator.checkpoint.CheckpointFile} what is on disk.
 */
package org.cortado.generator.checkpoint;
