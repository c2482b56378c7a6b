/** Internal: the LHAPDF library, called through JNA. */
package org.cortado.pdf.internal.lhapdf;
