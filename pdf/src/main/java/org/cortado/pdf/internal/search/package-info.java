/** Internal: from a name, an id or a path to the folder of a set. */
package org.cortado.pdf.internal.search;
