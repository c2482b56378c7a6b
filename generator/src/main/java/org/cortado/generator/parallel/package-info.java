/** Threads and random streams, arranged so that results depend on the seed alone. */
package org.cortado.generator.parallel;
