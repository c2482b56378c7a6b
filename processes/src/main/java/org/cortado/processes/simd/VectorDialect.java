package org.cortado.processes.simd;

import java.util.Locale;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Calls to the Vector API's {@code DoubleVector}. The species is a static final field and no vector
 * leaves the method, so the JIT compiler keeps all of them in registers and nothing is allocated.
 */
record VectorDialect(int lanes) implements Dialect {
  private static final String CLASS = "jdk/incubator/vector/DoubleVector";
  private static final String RESULT = "L" + CLASS + ";";
  private static final String VECTOR = "Ljdk/incubator/vector/Vector;";
  private static final String SPECIES = "Ljdk/incubator/vector/VectorSpecies;";

  @Override
  public int loadOpcode() {
    return Opcodes.ALOAD;
  }

  @Override
  public int storeOpcode() {
    return Opcodes.ASTORE;
  }

  @Override
  public void beginValue(MethodVisitor method) {
    method.visitFieldInsn(Opcodes.GETSTATIC, CLASS, "SPECIES_" + lanes * Double.SIZE, SPECIES);
  }

  @Override
  public void read(MethodVisitor method) {
    method.visitMethodInsn(
        Opcodes.INVOKESTATIC, CLASS, "fromArray", "(" + SPECIES + "[DI)" + RESULT, false);
  }

  @Override
  public void broadcast(MethodVisitor method) {
    method.visitMethodInsn(
        Opcodes.INVOKESTATIC, CLASS, "broadcast", "(" + SPECIES + "D)" + RESULT, false);
  }

  @Override
  public void write(MethodVisitor method, int local, Runnable place) {
    method.visitVarInsn(Opcodes.ALOAD, local);
    place.run();
    method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, CLASS, "intoArray", "([DI)V", false);
  }

  @Override
  public void arithmetic(MethodVisitor method, Instruction.Opcode code) {
    String arguments =
        switch (code) {
          case NEG -> "";
          case FMA -> VECTOR + VECTOR;
          default -> VECTOR;
        };
    String name = code.name().toLowerCase(Locale.ROOT);
    method.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL, CLASS, name, "(" + arguments + ")" + RESULT, false);
  }
}
