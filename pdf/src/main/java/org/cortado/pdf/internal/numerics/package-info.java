/**
 * Numerical tools that the densities and the strong coupling share: the interpolation weights along
 * one variable, in {@code KnotAxis}, and a fast, reproducible {@code Logarithm}.
 */
package org.cortado.pdf.internal.numerics;
