/**
 * Evaluates squared amplitudes at batches of points: colour-ordered, colour-dressed and
 * colour-summed. Start at {@code SubprocessAmplitudes}, which supplies the amplitudes, and {@code
 * Evaluator}, which runs them. {@code ColourSum} and {@code ColourSample} give full colour, and
 * {@code SharedColourSum} and {@code DressedColourSample} do so for many flows; {@code FlowChoice}
 * and {@code HelicityChoice} draw the colour flow and the helicities of an event.
 */
package org.cortado.processes.amplitude;
