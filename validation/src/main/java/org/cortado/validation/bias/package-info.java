/**
 * Searches the fast methods for bias and for wrong errors, by comparing them with the plain methods
 * and with runs of other seeds. Start with {@link org.cortado.validation.bias.BiasCommand}, which
 * runs the searches.
 */
package org.cortado.validation.bias;
