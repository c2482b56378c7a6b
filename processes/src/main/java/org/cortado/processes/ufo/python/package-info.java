/**
 * The part of Python that UFO models are written in: constants, imports and calls that declare
 * things. It is parsed and never executed. Start at {@code PythonModules}.
 */
package org.cortado.processes.ufo.python;
