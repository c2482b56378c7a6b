/**
 * Makes the page of {@code cortado report}: histograms of event files with their uncertainties, in
 * one self-contained HTML file. Start with {@link org.cortado.generator.report.Report}; {@code
 * PlottedQuantities} lists the plots.
 */
package org.cortado.generator.report;
