/** Internal. The file format of grids and checkpoints, which knows nothing of what they hold. */
package org.cortado.generator.store;
