/**
 * A second program for gluon jets, which shares nothing with the generator but the PDF. Start with
 * {@link org.cortado.validation.plain.PlainGluons}.
 */
package org.cortado.validation.plain;
