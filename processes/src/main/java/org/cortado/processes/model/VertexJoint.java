package org.cortado.processes.model;

/**
 * The place of a fusion in a UFO model's vertex. A vertex of more than three legs is a tree of
 * fusions, whose inner lines have the spin {@link Field.Spin#PARTIAL}. Such a line only collects
 * currents, and the structure is applied once all legs but one, or all, are there.
 *
 * @param first the bits of the vertex's legs that the first input brings; the result has the rest
 * @param second those of the second input
 */
public record VertexJoint(VertexStructure vertex, int first, int second) {}
