/** Internal. From accepted points to events: flavours, colours, helicities, resonances, weights. */
package org.cortado.generator.event;
