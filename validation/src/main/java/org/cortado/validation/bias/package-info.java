/** Internal. Searches the fast methods for bias and for wrong errors. */
package org.cortado.validation.bias;
