/**
 * Evaluates a model's formulas: as complex numbers, as polynomials in g_s, or as tensor
 * expressions. Start at {@code FormulaEvaluator}.
 */
package org.cortado.processes.ufo.formula;
