package dev.thrill.language.bytecode;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Adds a tick at each method entry and backward jump, and a charge by length for making or copying an array. */
final class Ticks extends ClassVisitor {
    static final String COUNTER = "java/lang/WorkCounter";

    Ticks(ClassVisitor next) {
        super(Opcodes.ASM9, next);
    }

    static byte[] addedTo(byte[] code) {
        ClassReader reader = new ClassReader(code);
        ClassWriter writer = new ClassWriter(0);
        reader.accept(new Ticks(writer), 0);
        return writer.toByteArray();
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] thrown) {
        MethodVisitor next = super.visitMethod(access, name, descriptor, signature, thrown);
        return (access & Opcodes.ACC_NATIVE) == 0 ? new Counting(next) : next;
    }

    /** Nothing that it adds changes the stack or the locals at a jump, so the frames stay valid. */
    private static final class Counting extends MethodVisitor {
        private final Set<Label> passed = new HashSet<>();

        Counting(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        /** The JVM would swap an intrinsic for machine code that has no ticks, at a moment that varies. */
        @Override
        public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            return descriptor.endsWith("/IntrinsicCandidate;") ? null : super.visitAnnotation(descriptor, visible);
        }

        @Override
        public void visitCode() {
            super.visitCode();
            call("tick", "()V");
        }

        @Override
        public void visitLabel(Label label) {
            passed.add(label);
            super.visitLabel(label);
        }

        @Override
        public void visitJumpInsn(int opcode, Label target) {
            if (passed.contains(target)) {
                call("tick", "()V");
            }
            super.visitJumpInsn(opcode, target);
        }

        @Override
        public void visitIntInsn(int opcode, int operand) {
            if (opcode == Opcodes.NEWARRAY) {
                chargeLengthOnTop();
            }
            super.visitIntInsn(opcode, operand);
        }

        @Override
        public void visitTypeInsn(int opcode, String type) {
            if (opcode == Opcodes.ANEWARRAY) {
                chargeLengthOnTop();
            }
            super.visitTypeInsn(opcode, type);
        }

        @Override
        public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
            super.visitMultiANewArrayInsn(descriptor, dimensions);
            super.visitInsn(Opcodes.DUP);
            call("arrays", "(Ljava/lang/Object;)V");
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean onInterface) {
            boolean copies = owner.equals("java/lang/System") && name.equals("arraycopy");
            if (copies || (owner.equals("java/lang/reflect/Array") && descriptor.startsWith("(Ljava/lang/Class;I)"))) {
                chargeLengthOnTop();
            } else if (owner.startsWith("[") && name.equals("clone")) {
                super.visitInsn(Opcodes.DUP);
                super.visitInsn(Opcodes.ARRAYLENGTH);
                call("bulk", "(I)V");
            }
            super.visitMethodInsn(opcode, owner, name, descriptor, onInterface);
        }

        @Override
        public void visitMaxs(int stack, int locals) {
            super.visitMaxs(stack + 1, locals);
        }

        private void chargeLengthOnTop() {
            super.visitInsn(Opcodes.DUP);
            call("bulk", "(I)V");
        }

        private void call(String name, String descriptor) {
            super.visitMethodInsn(Opcodes.INVOKESTATIC, COUNTER, name, descriptor, false);
        }
    }
}
