/**
 * Reads and writes LHAPDF's files: metadata in YAML, and grids in the lhagrid1 format. Start at
 * {@code SetFiles} for a set, and {@code MemberFile} for one of its members.
 */
package org.cortado.pdf.internal.format;
