/** Parton densities and the strong coupling. Start at {@link org.cortado.pdf.Pdfs#open}. */
package org.cortado.pdf;
