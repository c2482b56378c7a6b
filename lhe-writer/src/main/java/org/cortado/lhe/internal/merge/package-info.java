/** Internal: whether runs may be joined, and their joint cross section. */
package org.cortado.lhe.internal.merge;
