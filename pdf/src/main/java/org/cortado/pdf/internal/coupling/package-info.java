/**
 * The running strong coupling in LHAPDF's three forms (arXiv:1412.7420): a table, an analytic
 * expansion, and a numerical solution of the renormalisation-group equation. Start at {@code
 * Coupling}.
 */
package org.cortado.pdf.internal.coupling;
