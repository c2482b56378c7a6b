/** Internal: CTEQ6L1, computed from its input parameters by leading-order evolution. */
package org.cortado.pdf.internal.builtin;
