/**
 * Runs cards as a user would, and measures observables on the events that they write. Start with
 * {@link org.cortado.validation.sample.Runs} and {@link org.cortado.validation.sample.ReadSample}.
 */
package org.cortado.validation.sample;
