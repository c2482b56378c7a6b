/** Internal. Keeps results as CSV files, and copies them into the manual. */
package org.cortado.validation.results;
