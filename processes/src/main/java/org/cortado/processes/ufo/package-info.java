/**
 * Models in the Universal FeynRules Output format (arXiv:1108.2040), read as data and never
 * executed. Start at {@code UfoReader} and {@code UfoModel}.
 */
package org.cortado.processes.ufo;
