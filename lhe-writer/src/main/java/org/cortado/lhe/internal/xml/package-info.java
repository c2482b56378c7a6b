/** Internal: the JAXB model of the format, and its mapping to the public records. */
package org.cortado.lhe.internal.xml;
