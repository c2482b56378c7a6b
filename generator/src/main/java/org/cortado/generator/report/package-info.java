/** Internal: histograms of event files, shown on one self-contained HTML page. */
package org.cortado.generator.report;
