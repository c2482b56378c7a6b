/** Internal. JMH benchmarks. */
package org.cortado.validation.benchmark;
