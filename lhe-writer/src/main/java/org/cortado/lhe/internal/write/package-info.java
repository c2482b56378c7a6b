/**
 * Internal: event rows as text, the spool's binary form, compression and whole-or-nothing files.
 */
package org.cortado.lhe.internal.write;
