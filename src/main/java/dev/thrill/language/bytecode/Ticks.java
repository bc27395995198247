package dev.thrill.language.bytecode;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Adds a tick at a method's entry and at each backward jump, and a charge by length for making or copying an array.
 * Nothing that it adds changes the stack or the locals at a jump, so the frames stay valid.
 */
abstract class Ticks extends MethodVisitor {
    static final String COUNTER = "java/lang/WorkCounter";

    private final Set<Label> passed = new HashSet<>();

    Ticks(MethodVisitor next) {
        super(Opcodes.ASM9, next);
    }

    /** Adds one tick, at a site of its own. The loop's head is null at the method's entry. */
    abstract void tick(@Nullable Label loopHead);

    /** Comes before anything that may do a library's work. The owner is empty for the making of an array. */
    void beforeCall(int opcode, String owner, String name) {}

    /** The JVM would swap an intrinsic for machine code that has no ticks, at a moment that varies. */
    @Override
    public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
        return descriptor.endsWith("/IntrinsicCandidate;") ? null : super.visitAnnotation(descriptor, visible);
    }

    @Override
    public void visitCode() {
        super.visitCode();
        tick(null);
    }

    @Override
    public void visitLabel(Label label) {
        passed.add(label);
        super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        if (passed.contains(target)) {
            tick(target);
        }
        super.visitJumpInsn(opcode, target);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
        if (opcode == Opcodes.NEWARRAY) {
            beforeCall(opcode, "", "new");
            chargeLengthOnTop();
        }
        super.visitIntInsn(opcode, operand);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        if (opcode == Opcodes.ANEWARRAY) {
            beforeCall(opcode, "", "new");
            chargeLengthOnTop();
        }
        super.visitTypeInsn(opcode, type);
    }

    @Override
    public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
        beforeCall(Opcodes.MULTIANEWARRAY, "", "new");
        super.visitMultiANewArrayInsn(descriptor, dimensions);
        super.visitInsn(Opcodes.DUP);
        call("arrays", "(Ljava/lang/Object;)V");
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean onInterface) {
        beforeCall(opcode, owner, name);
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
        super.visitMaxs(stack + 2, locals);
    }

    private void chargeLengthOnTop() {
        super.visitInsn(Opcodes.DUP);
        call("bulk", "(I)V");
    }

    final void call(String name, String descriptor) {
        super.visitMethodInsn(Opcodes.INVOKESTATIC, COUNTER, name, descriptor, false);
    }
}
