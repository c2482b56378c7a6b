/** Internal: the checker's rules. */
package org.cortado.lhe.internal.check;
