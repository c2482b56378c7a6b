/** How a run reports its stages, its warnings and its CPU time to whoever started it. */
package org.cortado.generator.progress;
