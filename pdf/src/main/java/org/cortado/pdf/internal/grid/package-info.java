/**
 * Densities tabulated in x and Q, interpolated and extrapolated as LHAPDF defines it
 * (arXiv:1412.7420). Start at {@code GridPdf}, which evaluates a {@code PdfGrid}.
 */
package org.cortado.pdf.internal.grid;
