/**
 * The command line: one class for each command, and the classes that show progress, results and
 * errors. Start with {@link org.cortado.generator.cli.Main}, which lists the commands.
 */
package org.cortado.generator.cli;
