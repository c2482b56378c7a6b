/**
 * MadGraph's default scale, from a history of each point. Start with {@link
 * org.cortado.generator.clustering.ClusteringScale}.
 */
package org.cortado.generator.clustering;
