package dev.thrill.language.bytecode;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarInputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Runs in the sandbox. It copies a program's jar, with its arithmetic done by {@link Overflows}. */
public final class CheckedArithmetic extends ClassVisitor {
    private static final String CHECKS = Type.getInternalName(Overflows.class);

    private CheckedArithmetic(ClassVisitor next) {
        super(Opcodes.ASM9, next);
    }

    /** The argument is the jar's path. */
    public static void main(String[] arguments) throws IOException {
        Map<String, byte[]> classes = new LinkedHashMap<>();
        try (JarInputStream jar = new JarInputStream(Files.newInputStream(Path.of(arguments[0])));
                InputStream checks = ClassLoader.getSystemResourceAsStream(CHECKS + ".class")) {
            for (JarEntry entry = jar.getNextJarEntry(); entry != null; entry = jar.getNextJarEntry()) {
                ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
                new ClassReader(jar.readAllBytes()).accept(new CheckedArithmetic(writer), 0);
                classes.put(entry.getName(), writer.toByteArray());
            }
            classes.put(CHECKS + ".class", checks.readAllBytes());
            String main = jar.getManifest().getMainAttributes().getValue(Attributes.Name.MAIN_CLASS);
            Files.write(Path.of(ToolClasses.PLAIN_JAR), Jars.pack(classes, main));
        }
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String generic, String[] thrown) {
        MethodVisitor next = super.visitMethod(access, name, descriptor, generic, thrown);
        return name.equals("hashCode") ? next : new Checked(next);
    }

    private static final class Checked extends MethodVisitor {
        private int line;

        Checked(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitLineNumber(int number, Label start) {
            line = number;
            super.visitLineNumber(number, start);
        }

        @Override
        public void visitInsn(int opcode) {
            switch (opcode) {
                case Opcodes.IADD -> call("add", "(III)I");
                case Opcodes.ISUB -> call("subtract", "(III)I");
                case Opcodes.IMUL -> call("multiply", "(III)I");
                case Opcodes.LADD -> call("add", "(JJI)J");
                case Opcodes.LSUB -> call("subtract", "(JJI)J");
                case Opcodes.LMUL -> call("multiply", "(JJI)J");
                case Opcodes.L2I -> call("narrow", "(JI)I");
                default -> super.visitInsn(opcode);
            }
        }

        @Override
        public void visitIincInsn(int variable, int step) {
            visitVarInsn(Opcodes.ILOAD, variable);
            visitLdcInsn(step);
            visitInsn(Opcodes.IADD);
            visitVarInsn(Opcodes.ISTORE, variable);
        }

        private void call(String name, String descriptor) {
            visitLdcInsn(line);
            visitMethodInsn(Opcodes.INVOKESTATIC, CHECKS, name, descriptor, false);
        }
    }
}
