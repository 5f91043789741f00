package org.ranok.engine.eval;

import java.lang.invoke.MethodHandles;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.ranok.engine.graph.LoopBody;

/** Writes and loads the class of one {@link Loop}. Each instruction gets a local variable. */
final class LoopClass {
  private static final String NAME = "org/ranok/engine/eval/FusedLoop";
  private static final String OBJECT = "java/lang/Object";
  private static final String MATH = "java/lang/Math";

  /** These are the indices of the local variables of {@link Loop#run}. */
  private static final int OUT = 1;

  private static final int FIRST_INPUT = 2;
  private static final int NUMBERS = 6;
  private static final int COUNT = 7;
  private static final int LANE = 8;
  private static final int FIRST_RESULT = 9;

  private final String shape;
  private final int size;
  private final MethodVisitor method;

  private LoopClass(String shape, MethodVisitor method) {
    this.shape = shape;
    this.method = method;
    size = shape.length() / LoopBody.CHARS_PER_INSTRUCTION;
  }

  static Loop define(String shape) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    String[] interfaces = {"org/ranok/engine/eval/Loop"};
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, OBJECT, interfaces);
    MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    MethodVisitor run =
        writer.visitMethod(Opcodes.ACC_PUBLIC, "run", "([D[D[D[D[D[DI)V", null, null);
    new LoopClass(shape, run).writeRun();
    try {
      Class<?> type =
          MethodHandles.lookup().defineHiddenClass(writer.toByteArray(), true).lookupClass();
      return (Loop) type.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a generated loop could not be loaded", e);
    }
  }

  private void writeRun() {
    writeInstructions(/* numbers= */ true);
    method.visitInsn(Opcodes.ICONST_0);
    method.visitVarInsn(Opcodes.ISTORE, LANE);
    Label start = new Label();
    Label end = new Label();
    method.visitLabel(start);
    method.visitVarInsn(Opcodes.ILOAD, LANE);
    method.visitVarInsn(Opcodes.ILOAD, COUNT);
    method.visitJumpInsn(Opcodes.IF_ICMPGE, end);
    writeInstructions(/* numbers= */ false);
    method.visitVarInsn(Opcodes.ALOAD, OUT);
    method.visitVarInsn(Opcodes.ILOAD, LANE);
    load(size - 1);
    method.visitInsn(Opcodes.DASTORE);
    method.visitIincInsn(LANE, 1);
    method.visitJumpInsn(Opcodes.GOTO, start);
    method.visitLabel(end);
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);
  }

  /** The numbers are read before the loop, where no store can be thought to change them. */
  private void writeInstructions(boolean numbers) {
    for (int place = 0; place < size; place++) {
      int at = LoopBody.CHARS_PER_INSTRUCTION * place;
      LoopBody.Code code = LoopBody.CODES.get(shape.charAt(at));
      if ((code == LoopBody.Code.NUMBER) == numbers) {
        write(code, shape.charAt(at + 1), shape.charAt(at + 2));
        method.visitVarInsn(Opcodes.DSTORE, FIRST_RESULT + 2 * place);
      }
    }
  }

  private void write(LoopBody.Code code, int a, int b) {
    switch (code) {
      case INPUT -> {
        method.visitVarInsn(Opcodes.ALOAD, FIRST_INPUT + a);
        method.visitVarInsn(Opcodes.ILOAD, LANE);
        method.visitInsn(Opcodes.DALOAD);
      }
      case NUMBER -> {
        method.visitVarInsn(Opcodes.ALOAD, NUMBERS);
        method.visitIntInsn(Opcodes.SIPUSH, a);
        method.visitInsn(Opcodes.DALOAD);
      }
      case ADD -> arithmetic(Opcodes.DADD, a, b);
      case SUBTRACT -> arithmetic(Opcodes.DSUB, a, b);
      case MULTIPLY -> arithmetic(Opcodes.DMUL, a, b);
      case DIVIDE -> arithmetic(Opcodes.DDIV, a, b);
      case MIN -> call("min", a, b);
      case MAX -> call("max", a, b);
      case ABS -> call("abs", a);
      case SQRT -> call("sqrt", a);
    }
  }

  private void arithmetic(int opcode, int a, int b) {
    load(a);
    load(b);
    method.visitInsn(opcode);
  }

  private void call(String name, int... operands) {
    for (int operand : operands) {
      load(operand);
    }
    method.visitMethodInsn(
        Opcodes.INVOKESTATIC, MATH, name, "(" + "D".repeat(operands.length) + ")D", false);
  }

  private void load(int place) {
    method.visitVarInsn(Opcodes.DLOAD, FIRST_RESULT + 2 * place);
  }
}
