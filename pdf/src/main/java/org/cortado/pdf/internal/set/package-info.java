/** Internal: what all sets share: members on demand, error formulas, flavour checks. */
package org.cortado.pdf.internal.set;
