/** Internal. The run card: its keys, presets and layers, and the resolved value that a run uses. */
package org.cortado.generator.card;
