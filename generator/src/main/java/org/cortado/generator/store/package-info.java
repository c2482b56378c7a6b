/** Internal. The names of files, writing them whole, and the format of grids and checkpoints. */
package org.cortado.generator.store;
