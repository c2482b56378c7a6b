/**
 * The history of each point, from which come MadGraph's default scale and the cut and weights of
 * MLM matching. Start with {@link org.cortado.generator.clustering.Clustering}.
 */
package org.cortado.generator.clustering;
