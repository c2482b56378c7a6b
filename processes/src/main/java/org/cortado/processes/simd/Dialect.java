package org.cortado.processes.simd;

import org.objectweb.asm.MethodVisitor;

/** How the steps of a formula are spelt in bytecode. Arguments are on the operand stack. */
sealed interface Dialect permits ScalarDialect, VectorDialect {
  int lanes();

  int loadOpcode();

  int storeOpcode();

  /** Comes before the arguments of {@link #read} and {@link #broadcast}. */
  void beginValue(MethodVisitor method);

  /** From (array, index). */
  void read(MethodVisitor method);

  /** From one double. */
  void broadcast(MethodVisitor method);

  /** Writes a local variable to the (array, index) that {@code place} puts on the stack. */
  void write(MethodVisitor method, int local, Runnable place);

  void arithmetic(MethodVisitor method, Instruction.Opcode code);
}
