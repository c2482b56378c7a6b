/**
 * The forward map: phase space for poles that only a light mass screens, such as the pole of an
 * almost real photon off an electron beam. It has the channels of the recursive map, in variables
 * that keep their digits. Start at {@link ForwardMap}.
 */
package org.cortado.generator.phasespace.forward;
