package org.cortado.processes.simd;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Bytecode for plain doubles: the fallback, and the check on the vector kernels. */
record ScalarDialect() implements Dialect {
  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public int loadOpcode() {
    return Opcodes.DLOAD;
  }

  @Override
  public int storeOpcode() {
    return Opcodes.DSTORE;
  }

  @Override
  public void beginValue(MethodVisitor method) {}

  @Override
  public void read(MethodVisitor method) {
    method.visitInsn(Opcodes.DALOAD);
  }

  @Override
  public void broadcast(MethodVisitor method) {}

  @Override
  public void write(MethodVisitor method, int local, Runnable place) {
    place.run();
    method.visitVarInsn(Opcodes.DLOAD, local);
    method.visitInsn(Opcodes.DASTORE);
  }

  @Override
  public void arithmetic(MethodVisitor method, Instruction.Opcode code) {
    switch (code) {
      case NEG -> method.visitInsn(Opcodes.DNEG);
      case ADD -> method.visitInsn(Opcodes.DADD);
      case SUB -> method.visitInsn(Opcodes.DSUB);
      case MUL -> method.visitInsn(Opcodes.DMUL);
      case DIV -> method.visitInsn(Opcodes.DDIV);
      default ->
          method.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Math", "fma", "(DDD)D", false);
    }
  }
}
