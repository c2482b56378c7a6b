/**
 * Reads the run card. Defaults, a preset, files and options are stacked in layers, checked, and
 * resolved into the immutable {@link org.cortado.generator.card.RunCard} that a run uses. Start
 * with {@link org.cortado.generator.card.CardBuilder}; {@code CardKey} lists every key.
 */
package org.cortado.generator.card;
