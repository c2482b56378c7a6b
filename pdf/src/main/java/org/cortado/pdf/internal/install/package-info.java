/**
 * Downloads and unpacks a set, and puts it into its folder whole or not at all. Start at {@code
 * Installer}.
 */
package org.cortado.pdf.internal.install;
