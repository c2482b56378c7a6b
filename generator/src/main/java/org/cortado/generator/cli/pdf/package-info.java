/** Internal: the {@code cortado pdf} commands. */
package org.cortado.generator.cli.pdf;
