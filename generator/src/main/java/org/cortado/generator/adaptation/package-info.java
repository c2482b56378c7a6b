/** Internal. Adapts each channel's map to its weights, for as long as that pays. */
package org.cortado.generator.adaptation;
