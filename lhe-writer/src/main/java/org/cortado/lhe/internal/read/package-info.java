/** Internal: cutting a file into its blocks, and parsing their rows. */
package org.cortado.lhe.internal.read;
