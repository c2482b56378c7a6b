/**
 * The second stage of unweighting: the factor r that takes the ordered amplitude of a surviving
 * point to full colour, and the choice of how to compute it. Frederix and Vitos (arXiv:2409.12128)
 * unweight from leading colour in the same two steps; here the colours of the second may be sampled
 * too.
 */
package org.cortado.generator.secondstage;
