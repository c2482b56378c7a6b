/** Draws run cards from a grammar, and checks what must hold for every one of them. */
package org.cortado.validation.sweep;
