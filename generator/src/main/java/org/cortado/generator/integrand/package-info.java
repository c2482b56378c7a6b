/** Internal. What is integrated: channels, and their weights at batches of points. */
package org.cortado.generator.integrand;
