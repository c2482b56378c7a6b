/**
 * JMH benchmarks of amplitudes and parton densities, one class for each. {@code validation/run
 * benchmark} starts them through {@link org.cortado.validation.benchmark.BenchmarkCommand}.
 */
package org.cortado.validation.benchmark;
