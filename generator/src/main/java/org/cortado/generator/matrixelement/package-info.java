/**
 * Squared matrix elements at momenta that the user gives, for {@code cortado me} and the Java API.
 */
package org.cortado.generator.matrixelement;
