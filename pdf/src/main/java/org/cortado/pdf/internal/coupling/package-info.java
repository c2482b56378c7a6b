/** Internal: the running strong coupling, from a table, a formula or its differential equation. */
package org.cortado.pdf.internal.coupling;
