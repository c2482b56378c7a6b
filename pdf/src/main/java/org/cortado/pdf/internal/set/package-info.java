/**
 * The behaviour that the sets of all back ends share: members that are read on demand, error
 * formulas and flavour checks. Start at {@code AbstractSet}.
 */
package org.cortado.pdf.internal.set;
