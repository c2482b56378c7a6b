/**
 * A cheap estimate of a costly amplitude, learnt for each channel, and the roulette that spares
 * most points the amplitude itself. Danziger et al. (arXiv:2109.11964) unweight by a neural
 * surrogate in the same way. Start at {@link org.cortado.generator.surrogate.SurrogateRoulette}.
 */
package org.cortado.generator.surrogate;
