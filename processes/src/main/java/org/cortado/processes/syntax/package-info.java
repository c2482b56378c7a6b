/**
 * Parses processes in MadGraph's syntax, with particle groups, jet ranges, decay chains and
 * conditions on s-channels. Start at {@code ProcessParser}; {@code ProcessGrammar} gives the
 * grammar.
 */
package org.cortado.processes.syntax;
