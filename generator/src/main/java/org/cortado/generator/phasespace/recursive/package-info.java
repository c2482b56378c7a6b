/**
 * The recursive phase-space generator, RPG (arXiv:0808.3674, section 4.1), which builds its
 * channels from an amplitude's diagrams. Start at {@link RecursiveMap}; {@link VertexForest} holds
 * the currents and vertices, and also decays the resonances of the chain map.
 */
package org.cortado.generator.phasespace.recursive;
