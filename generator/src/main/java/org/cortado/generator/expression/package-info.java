/**
 * The one language of cuts, scales and bias. {@code ExpressionParser} turns text into a {@code
 * SyntaxNode}, and {@code Binder} applies that to the legs of a subprocess as a {@code BoundTerm},
 * which is evaluated on a batch of points at a time. Start with {@link
 * org.cortado.generator.expression.Condition} for a cut, and {@link
 * org.cortado.generator.expression.Expression} for a number.
 */
package org.cortado.generator.expression;
