/**
 * The back end that calls the LHAPDF library through JNA. Java checks each member first, since a
 * C++ exception would end the JVM. Start at {@code LibrarySet}.
 */
package org.cortado.pdf.internal.lhapdf;
