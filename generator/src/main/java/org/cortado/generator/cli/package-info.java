/** Internal. The command line: one class for each command, and what shows progress and results. */
package org.cortado.generator.cli;
