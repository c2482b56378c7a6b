/**
 * The {@code cortado pdf} commands, which list, inspect, install and export PDF sets through the
 * {@code pdf} module. {@link org.cortado.generator.cli.pdf.PdfCommand} puts them together.
 */
package org.cortado.generator.cli.pdf;
