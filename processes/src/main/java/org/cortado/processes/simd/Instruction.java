package org.cortado.processes.simd;

/**
 * One step of a formula. Its result is known by the step's position in the formula.
 *
 * @param a the first argument's position, or the operand's number for a load, constant or store
 * @param b the second argument's position, or the offset from the operand
 * @param c the addend's position for {@code FMA}, the value's for {@code STORE}
 */
record Instruction(Opcode code, int a, int b, int c) {
  enum Opcode {
    LOAD,
    CONSTANT,
    ONE,
    STORE,
    NEG,
    ADD,
    SUB,
    MUL,
    DIV,
    FMA
  }
}
