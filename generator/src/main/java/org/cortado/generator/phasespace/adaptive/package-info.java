/** Internal. The small adaptive densities that every map is built from. */
package org.cortado.generator.phasespace.adaptive;
