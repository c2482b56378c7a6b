package org.cortado.processes.simd;

import java.lang.invoke.MethodHandles;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes a formula as the bytecode of {@link Kernel#run}: one loop whose body has no branch. */
final class KernelCompiler {
  private static final String PACKAGE = "org/cortado/processes/simd/";

  /** Tells the JIT compiler that no index overflows, so that offsets fold into the addresses. */
  private static final int OPERAND_MASK = (1 << 27) - 1;

  /** HotSpot never compiles a longer method, and a kernel is of no use until it is compiled. */
  private static final int MAX_BYTES = 8000;

  // These number the local variables of Kernel.run. After them come the operands, and then the
  // steps' results.
  private static final int WORKSPACE = 1;
  private static final int CONSTANTS = 2;
  private static final int CODE = 3;
  private static final int FROM = 4;
  private static final int TO = 5;
  private static final int OPERANDS = 6;

  private final MethodVisitor method;
  private final KernelFormula formula;
  private final Dialect dialect;

  private KernelCompiler(MethodVisitor method, KernelFormula formula, Dialect dialect) {
    this.method = method;
    this.formula = formula;
    this.dialect = dialect;
  }

  static Kernel compile(String name, KernelFormula formula, Dialect dialect) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    String[] interfaces = {PACKAGE + "Kernel"};
    String className = PACKAGE + "Kernel$" + name;
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, className, null, "java/lang/Object", interfaces);
    writeConstructor(writer.visitMethod(0, "<init>", "()V", null, null));
    MethodVisitor run = writer.visitMethod(Opcodes.ACC_PUBLIC, "run", "([D[D[III)V", null, null);
    new KernelCompiler(run, formula, dialect).writeLoop();
    try {
      Class<?> kernel =
          MethodHandles.lookup().defineHiddenClass(writer.toByteArray(), true).lookupClass();
      return (Kernel) kernel.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Java refused the kernel " + name, e);
    }
  }

  private static void writeConstructor(MethodVisitor method) {
    method.visitVarInsn(Opcodes.ALOAD, 0);
    method.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);
  }

  private void writeLoop() {
    Label next = new Label();
    Label done = new Label();
    method.visitLabel(next);
    method.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    method.visitVarInsn(Opcodes.ILOAD, FROM);
    method.visitVarInsn(Opcodes.ILOAD, TO);
    method.visitJumpInsn(Opcodes.IF_ICMPGE, done);
    for (int operand = 0; operand < formula.operands(); operand++) {
      element(CODE, FROM, 1, operand);
      method.visitInsn(Opcodes.IALOAD);
      method.visitLdcInsn(OPERAND_MASK);
      method.visitInsn(Opcodes.IAND);
      method.visitVarInsn(Opcodes.ISTORE, OPERANDS + operand);
    }
    for (int position = 0; position < formula.length(); position++) {
      writeStep(formula.steps().get(position), position);
    }
    method.visitIincInsn(FROM, formula.operands());
    method.visitJumpInsn(Opcodes.GOTO, next);
    method.visitLabel(done);
    if (done.getOffset() >= MAX_BYTES) {
      throw new IllegalArgumentException("A kernel of " + done.getOffset() + " bytes is too long");
    }
    method.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);
  }

  private void writeStep(Instruction step, int position) {
    switch (step.code()) {
      case STORE -> {
        dialect.write(method, local(step.c()), () -> slot(step));
        return;
      }
      case LOAD -> {
        dialect.beginValue(method);
        slot(step);
        dialect.read(method);
      }
      case CONSTANT -> {
        dialect.beginValue(method);
        element(CONSTANTS, OPERANDS + step.a(), 1, step.b());
        method.visitInsn(Opcodes.DALOAD);
        dialect.broadcast(method);
      }
      case ONE -> {
        dialect.beginValue(method);
        method.visitInsn(Opcodes.DCONST_1);
        dialect.broadcast(method);
      }
      case NEG -> arithmetic(step, step.a());
      case FMA -> arithmetic(step, step.a(), step.b(), step.c());
      default -> arithmetic(step, step.a(), step.b());
    }
    method.visitVarInsn(dialect.storeOpcode(), local(position));
  }

  private void arithmetic(Instruction step, int... arguments) {
    for (int argument : arguments) {
      method.visitVarInsn(dialect.loadOpcode(), local(argument));
    }
    dialect.arithmetic(method, step.code());
  }

  private void slot(Instruction step) {
    int lanes = dialect.lanes();
    element(WORKSPACE, OPERANDS + step.a(), lanes, step.b() * lanes);
  }

  /** Pushes an array and the index {@code variable * stride + offset}. */
  private void element(int array, int variable, int stride, int offset) {
    method.visitVarInsn(Opcodes.ALOAD, array);
    method.visitVarInsn(Opcodes.ILOAD, variable);
    method.visitIntInsn(Opcodes.SIPUSH, stride);
    method.visitInsn(Opcodes.IMUL);
    method.visitIntInsn(Opcodes.SIPUSH, offset);
    method.visitInsn(Opcodes.IADD);
  }

  private int local(int position) {
    return OPERANDS + formula.operands() + 2 * position;
  }
}
