/**
 * Draws points with adapted maps, in rounds of chunks: the reduced maxima (arXiv:0808.3674, section
 * 5.3), hit or miss in both stages, the cross section and the judgement of its error. Start at
 * {@link org.cortado.generator.sampling.RoundSampler}.
 */
package org.cortado.generator.sampling;
