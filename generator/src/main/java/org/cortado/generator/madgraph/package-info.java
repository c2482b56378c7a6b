/**
 * Turns MadGraph5_aMC@NLO's cards into one run card, with the meanings of its release 3.5. Start
 * with {@link org.cortado.generator.madgraph.MadGraphImport}.
 */
package org.cortado.generator.madgraph;
