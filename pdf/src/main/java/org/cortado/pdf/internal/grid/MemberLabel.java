package org.cortado.pdf.internal.grid;

/** The names of a member: its set, its place in the set, and LHAPDF's number or 0. */
public record MemberLabel(String name, int member, int lhapdfId) {}
