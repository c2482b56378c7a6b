/**
 * What a parton shower needs to know of a sample: Pythia's command file, the core process of a
 * merged sample, and which resonances may be written as mothers.
 */
package org.cortado.generator.shower;
