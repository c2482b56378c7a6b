/**
 * Internal. Turns a formula, written once, into a straight-line kernel whose lanes are phase-space
 * points. This is the only package that knows the Vector API.
 */
package org.cortado.processes.simd;
