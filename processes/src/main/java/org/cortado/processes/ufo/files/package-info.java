/** Finds a model's folder or archive, and reads its files into memory within stated limits. */
package org.cortado.processes.ufo.files;
