/**
 * Cortado from Java. A {@link org.cortado.api.Generator} gives cross sections and events, and a
 * {@link org.cortado.api.MatrixElement} squared amplitudes; both come from {@link
 * org.cortado.api.Generator#builder()}. Energies are in GeV, and cross sections in pb.
 *
 * <p>This package, {@code org.cortado.lhe} and {@code org.cortado.pdf} stay compatible from release
 * to release. All others, their subpackages included, are internal.
 *
 * <p>Start Java with {@code --add-modules jdk.incubator.vector}. Without it the results are the
 * same, but several times slower.
 */
package org.cortado.api;
