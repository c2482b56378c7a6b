/** Internal: LHAPDF's files: metadata in YAML and grids in the lhagrid1 format. */
package org.cortado.pdf.internal.format;
