/**
 * Internal. What a parton shower needs besides the events: core processes and Pythia's settings.
 */
package org.cortado.generator.shower;
