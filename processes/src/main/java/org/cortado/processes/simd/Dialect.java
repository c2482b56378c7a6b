package org.cortado.processes.simd;

import org.objectweb.asm.MethodVisitor;

/** How the steps of a formula are spelt in bytecode. Arguments are on the operand stack. */
sealed interface Dialect permits ScalarDialect, VectorDialect {
  int lanes();

  int loadOpcode();

  int storeOpcode();

  /** Pushes what must precede the arguments of {@link #read} and {@link #broadcast}. */
  void beginValue(MethodVisitor method);

  /** Replaces the (array, index) on the stack by the value that is stored there. */
  void read(MethodVisitor method);

  /** Replaces the double on the stack by a value that has it in every lane. */
  void broadcast(MethodVisitor method);

  /** Writes a local variable to the (array, index) that {@code place} puts on the stack. */
  void write(MethodVisitor method, int local, Runnable place);

  void arithmetic(MethodVisitor method, Instruction.Opcode code);
}
