/** Internal: putting a set into a folder, whole or not at all. */
package org.cortado.pdf.internal.install;
