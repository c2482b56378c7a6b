/**
 * Numbers to text and back, with line numbers for errors. {@link
 * org.cortado.lhe.internal.text.TextBuffer} formats numbers and {@link
 * org.cortado.lhe.internal.text.NumberRows} parses them. The package depends on no other of the
 * module, so reading, writing and the XML model can all use it.
 */
package org.cortado.lhe.internal.text;
