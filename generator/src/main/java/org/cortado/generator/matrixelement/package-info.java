/**
 * Squared matrix elements at momenta that the user gives, for {@code cortado me} and the Java API.
 * Start with {@link org.cortado.generator.matrixelement.MatrixElementCalculator}.
 */
package org.cortado.generator.matrixelement;
