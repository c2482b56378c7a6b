/** Internal: densities tabulated in x and Q, interpolated and extrapolated as LHAPDF defines it. */
package org.cortado.pdf.internal.grid;
