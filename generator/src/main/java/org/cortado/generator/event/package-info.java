/**
 * Turns an accepted point into a Les Houches event: flavours, colour flow, helicities, mothers and
 * variation weights. Start at {@link org.cortado.generator.event.EventMaker}.
 */
package org.cortado.generator.event;
