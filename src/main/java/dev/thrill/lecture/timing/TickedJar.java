package dev.thrill.lecture.timing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A program's jar with a call of {@link Tally#tick} at each counted operation, and with {@link Tally} to start it. */
final class TickedJar {
    private static final String TALLY = Type.getInternalName(Tally.class);

    private final Lecture.Operations operations;
    private final Map<String, byte[]> classes = new LinkedHashMap<>();
    private final Manifest manifest;
    private int sites;

    TickedJar(Path plain, Lecture.Operations operations) throws IOException {
        this.operations = operations;
        try (JarFile jar = new JarFile(plain.toFile());
                InputStream tally = Objects.requireNonNull(Tally.class.getResourceAsStream("Tally.class"))) {
            manifest = jar.getManifest();
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().endsWith(".class")) {
                    classes.put(
                            entry.getName(),
                            instrument(jar.getInputStream(entry).readAllBytes()));
                }
            }
            classes.put(TALLY + ".class", tally.readAllBytes());
        }
    }

    /** How many places in the code are counted. */
    int sites() {
        return sites;
    }

    String mainClass() {
        return manifest.getMainAttributes().getValue(Attributes.Name.MAIN_CLASS);
    }

    void writeTo(Path file) throws IOException {
        Manifest counted = new Manifest(manifest);
        counted.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Tally.class.getName());
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), counted)) {
            for (Map.Entry<String, byte[]> each : classes.entrySet()) {
                jar.putNextEntry(new JarEntry(each.getKey()));
                jar.write(each.getValue());
            }
        }
    }

    private byte[] instrument(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, 0);
        for (MethodNode method : type.methods) {
            if (operations.count() == Lecture.Operations.Kind.REMAINDERS) {
                tickAtRemainders(method);
            } else if (method.name.equals(operations.method())
                    && (method.access & (Opcodes.ACC_BRIDGE | Opcodes.ACC_ABSTRACT)) == 0) {
                method.instructions.insert(tick());
            }
        }
        // A tick leaves the stack alone, so the frames and the maxima still hold.
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }

    private void tickAtRemainders(MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            if (instruction.getOpcode() == Opcodes.IREM || instruction.getOpcode() == Opcodes.LREM) {
                method.instructions.insertBefore(instruction, tick());
            }
        }
    }

    private MethodInsnNode tick() {
        sites++;
        return new MethodInsnNode(Opcodes.INVOKESTATIC, TALLY, "tick", "()V");
    }
}
