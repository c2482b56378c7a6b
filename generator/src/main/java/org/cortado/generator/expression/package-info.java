/**
 * Internal. The one language of cuts, scales and bias: text is parsed to a {@code Node}, which is
 * bound to the legs of a subprocess as a {@code Term}, which is evaluated a batch at a time.
 */
package org.cortado.generator.expression;
