/**
 * Computes the tables and figures of arXiv:0808.3674 again, and compares them with the published
 * numbers. Start with {@link org.cortado.validation.paper.PaperCommand}; each table or figure is a
 * {@code PaperPart}.
 */
package org.cortado.validation.paper;
