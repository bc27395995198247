package dev.thrill.language.bytecode;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Counts each division of integers, unless by a constant, which the JVM turns into a multiplication. */
final class Divisions extends MethodVisitor {
    private boolean constantOnTop;

    Divisions(MethodVisitor next) {
        super(Opcodes.ASM9, next);
    }

    @Override
    public void visitInsn(int opcode) {
        boolean divides =
                opcode == Opcodes.IDIV || opcode == Opcodes.IREM || opcode == Opcodes.LDIV || opcode == Opcodes.LREM;
        if (divides && !constantOnTop) {
            super.visitMethodInsn(Opcodes.INVOKESTATIC, Ticks.COUNTER, "division", "()V", false);
        }
        constantOnTop = Opcodes.ICONST_M1 <= opcode && opcode <= Opcodes.LCONST_1;
        super.visitInsn(opcode);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
        constantOnTop = opcode != Opcodes.NEWARRAY;
        super.visitIntInsn(opcode, operand);
    }

    @Override
    public void visitLdcInsn(Object value) {
        constantOnTop = true;
        super.visitLdcInsn(value);
    }

    @Override
    public void visitVarInsn(int opcode, int variable) {
        constantOnTop = false;
        super.visitVarInsn(opcode, variable);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        constantOnTop = false;
        super.visitFieldInsn(opcode, owner, name, descriptor);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean onInterface) {
        constantOnTop = false;
        super.visitMethodInsn(opcode, owner, name, descriptor, onInterface);
    }

    @Override
    public void visitLabel(Label label) {
        constantOnTop = false;
        super.visitLabel(label);
    }
}
