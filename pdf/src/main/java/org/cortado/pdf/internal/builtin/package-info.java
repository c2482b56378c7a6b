/**
 * The built-in set, CTEQ6L1, computed from its input parameters by leading-order DGLAP evolution.
 * Start at {@code Cteq6l1}, which takes {@code InputDensities} through {@code Evolution} onto a
 * grid.
 */
package org.cortado.pdf.internal.builtin;
