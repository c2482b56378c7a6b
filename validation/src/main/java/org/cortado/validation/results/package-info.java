/**
 * Keeps the results of the validation commands as CSV files, and copies them into the manual. Start
 * with {@link org.cortado.validation.results.Results}.
 */
package org.cortado.validation.results;
