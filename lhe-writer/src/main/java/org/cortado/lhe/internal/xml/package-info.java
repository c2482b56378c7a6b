/**
 * The JAXB model of the Les Houches format, with one class for each element, and its mapping to the
 * public records. Start at {@link org.cortado.lhe.internal.xml.Xml}, which reads and writes the
 * elements.
 */
package org.cortado.lhe.internal.xml;
