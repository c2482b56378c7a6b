/**
 * Tree-level amplitudes by the method of Comix (arXiv:0808.3674); section numbers in the
 * sub-packages refer to that paper. A process is parsed in {@code syntax}, and expanded into groups
 * of subprocesses in {@code subprocess}. Its currents are built in {@code current} from the
 * vertices of {@code model}, turned into lists of operations in {@code plan}, and evaluated in
 * {@code amplitude}. Start at {@code amplitude.SubprocessAmplitudes}.
 */
package org.cortado.processes;
