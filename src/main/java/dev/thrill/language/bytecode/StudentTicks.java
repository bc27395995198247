package dev.thrill.language.bytecode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.LocalVariablesSorter;

/** Makes the counted copy of a student's classes, and numbers their places: each a line, with what it calls. */
final class StudentTicks {
    final Map<String, byte[]> counted = new LinkedHashMap<>();
    final List<String> places = new ArrayList<>(List.of("0 "));
    private final Map<String, byte[]> classes;

    StudentTicks(Map<String, byte[]> classes) {
        this.classes = classes;
        for (Map.Entry<String, byte[]> each : classes.entrySet()) {
            ClassWriter writer = new ClassWriter(0);
            new ClassReader(each.getValue()).accept(new Methods(writer), ClassReader.EXPAND_FRAMES);
            counted.put(each.getKey(), writer.toByteArray());
        }
    }

    private int place(int line, String call) {
        places.add(line + " " + call);
        return places.size() - 1;
    }

    private final class Methods extends ClassVisitor {
        Methods(ClassVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public MethodVisitor visitMethod(int access, String name, String descriptor, String generic, String[] thrown) {
            MethodVisitor next = super.visitMethod(access, name, descriptor, generic, thrown);
            return new Placed(new PlaceKeeper(access, descriptor, new Divisions(next)));
        }
    }

    private final class Placed extends Ticks {
        private final Map<Label, Integer> lines = new HashMap<>();
        private int line;
        private int entry;

        Placed(MethodVisitor next) {
            super(next);
        }

        @Override
        public void visitLineNumber(int number, Label start) {
            if (line == 0) {
                places.set(entry, number + " ");
            }
            line = number;
            lines.put(start, number);
            super.visitLineNumber(number, start);
        }

        @Override
        public void visitLabel(Label label) {
            lines.put(label, line);
            super.visitLabel(label);
        }

        @Override
        void tick(@Nullable Label loopHead) {
            int place = place(lines.getOrDefault(loopHead, 0), "");
            entry = loopHead == null ? place : entry;
            visitLdcInsn(place);
            call("ownTick", "(I)V");
        }

        @Override
        void beforeCall(int opcode, String owner, String name) {
            // An own object's method may be one that it has inherited from a library.
            boolean own = classes.containsKey(owner + ".class")
                    && (opcode == Opcodes.INVOKESTATIC || opcode == Opcodes.INVOKESPECIAL);
            if (!own && !owner.equals("java/lang/Math")) {
                String simple = owner.substring(owner.lastIndexOf('/') + 1);
                visitLdcInsn(place(line, name.equals("<init>") ? simple : name));
                call("place", "(I)V");
            }
        }
    }

    /** Leaves the place as it found it, so that a sort's work is not charged to its comparator. */
    private static final class PlaceKeeper extends LocalVariablesSorter {
        private int outer;

        PlaceKeeper(int access, String descriptor, MethodVisitor next) {
            super(Opcodes.ASM9, access, descriptor, next);
        }

        @Override
        public void visitCode() {
            super.visitCode();
            outer = newLocal(Type.INT_TYPE);
            mv.visitMethodInsn(Opcodes.INVOKESTATIC, Ticks.COUNTER, "place", "()I", false);
            mv.visitVarInsn(Opcodes.ISTORE, outer);
        }

        @Override
        public void visitInsn(int opcode) {
            if (Opcodes.IRETURN <= opcode && opcode <= Opcodes.RETURN) {
                mv.visitVarInsn(Opcodes.ILOAD, outer);
                mv.visitMethodInsn(Opcodes.INVOKESTATIC, Ticks.COUNTER, "place", "(I)V", false);
            }
            super.visitInsn(opcode);
        }
    }
}
