/**
 * Finds the files of a set from its name, its LHAPDF id or a path. Start at {@code Catalogue},
 * which looks in the folders of a {@code SearchPath}.
 */
package org.cortado.pdf.internal.search;
