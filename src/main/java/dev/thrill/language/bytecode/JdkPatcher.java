package dev.thrill.language.bytecode;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;

/** Makes the classes that replace those of {@code java.base} in a counted run, so that the JDK's work counts too. */
public final class JdkPatcher {
    private static final String THREAD = "java/lang/Thread";
    private static final String SHUTDOWN = "java/lang/Shutdown";
    private static final String LAUNCHER = "sun/launcher/LauncherHelper";
    private static final String SALTED = "java/util/ImmutableCollections";

    /** Wherever a program's data can pass through a loop. Boxes and Math take constant time, and stay intrinsic. */
    private static final Pattern COUNTED = Pattern.compile("java/(util/(?!zip/|jar/)|math/|text/|io/|nio/(?!file/)).*"
            + "|java/lang/(String|AbstractStringBuilder|CharSequence|Iterable).*"
            + "|jdk/internal/util/(ArraysSupport|random/).*"
            + "|sun/nio/cs/.*|sun/security/provider/(SHA|MD|DigestBase).*");

    private static final Set<String> INLINED = Set.of("tick", "ownTick", "place", "division", "charge", "key", "slot");

    private JdkPatcher() {}

    /** A jar for {@code --patch-module}, or with {@code wholeModule} a complete java.base for jlink. */
    public static byte[] jar(boolean wholeModule) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>(Map.of(Ticks.COUNTER + ".class", counter()));
        AtomicInteger sites = new AtomicInteger(WorkCounter.BULK);
        for (Map.Entry<String, byte[]> file : BaseModule.files().entrySet()) {
            String entry = file.getKey();
            String name = entry.replace(".class", "");
            boolean counted = entry.endsWith(".class") && COUNTED.matcher(name).matches();
            if (counted || name.equals(THREAD) || name.equals(SHUTDOWN) || name.equals(LAUNCHER)) {
                ClassWriter writer = new ClassWriter(0);
                new ClassReader(file.getValue()).accept(new Hooks(name, counted ? sites : null, writer), 0);
                entries.put(entry, writer.toByteArray());
            } else if (wholeModule) {
                entries.put(entry, file.getValue());
            }
        }
        return Jars.pack(entries, "");
    }

    @SuppressWarnings("deprecation") // The constructor that replaces it is missing from older releases of ASM.
    private static byte[] counter() {
        ClassWriter writer = new ClassWriter(0);
        Map<String, String> names = Map.of(
                ToolClasses.PACKAGE + "WorkCounter", Ticks.COUNTER, ToolClasses.PACKAGE + "CountingThread", THREAD);
        new ClassReader(ToolClasses.bytes(ToolClasses.PACKAGE + "WorkCounter"))
                .accept(new ClassRemapper(new Hooks(Ticks.COUNTER, null, writer), new SimpleRemapper(names)), 0);
        return writer.toByteArray();
    }

    /** Ties the counter to the life of the JVM and its threads. */
    private static final class Hooks extends ClassVisitor {
        private final String owner;
        private final @Nullable AtomicInteger sites;

        /** @param sites numbers the ticks; null for a class that gets none */
        Hooks(String owner, @Nullable AtomicInteger sites, ClassVisitor next) {
            super(Opcodes.ASM9, next);
            this.sites = sites;
            this.owner = owner;
        }

        @Override
        public MethodVisitor visitMethod(int access, String name, String descriptor, String generic, String[] thrown) {
            MethodVisitor next = super.visitMethod(access, name, descriptor, generic, thrown);
            if (owner.equals(Ticks.COUNTER) && INLINED.contains(name)) {
                next.visitAnnotation("Ljdk/internal/vm/annotation/ForceInline;", true)
                        .visitEnd();
            }
            boolean hasCode = (access & Opcodes.ACC_NATIVE) == 0;
            return new Hook(owner, name, sites != null && hasCode ? new LibraryTicks(sites, next) : next);
        }

        /** Once the counter has begun, compiled code need not ask again. */
        @Override
        public FieldVisitor visitField(int access, String name, String descriptor, String generic, Object value) {
            FieldVisitor field = super.visitField(access, name, descriptor, generic, value);
            if (owner.equals(Ticks.COUNTER) && name.equals("begun")) {
                field.visitAnnotation("Ljdk/internal/vm/annotation/Stable;", true)
                        .visitEnd();
            }
            return field;
        }

        @Override
        public void visitEnd() {
            if (owner.equals(THREAD)) {
                super.visitField(0, "work", "[J", null, null).visitEnd();
                super.visitField(0, "sites", "I", null, null).visitEnd();
                super.visitField(0, "place", "I", null, null).visitEnd();
                super.visitField(0, "divisions", "J", null, null).visitEnd();
            }
            super.visitEnd();
        }
    }

    private static final class LibraryTicks extends Ticks {
        private final AtomicInteger sites;

        LibraryTicks(AtomicInteger sites, MethodVisitor next) {
            super(next);
            this.sites = sites;
        }

        @Override
        void tick(@Nullable Label loopHead) {
            visitLdcInsn(sites.incrementAndGet());
            call("tick", "(I)V");
        }
    }

    private static final class Hook extends MethodVisitor {
        private final String owner;
        private final String method;
        private boolean pastSuperConstructor;

        Hook(String owner, String method, MethodVisitor next) {
            super(Opcodes.ASM9, next);
            this.owner = owner;
            this.method = method;
        }

        @Override
        public void visitCode() {
            super.visitCode();
            if (owner.equals(LAUNCHER) && method.equals("checkAndLoadMain")) {
                call("begin", "()V");
            } else if (owner.equals(SHUTDOWN) && method.equals("halt")) {
                call("report", "()V");
            }
        }

        @Override
        public void visitInsn(int opcode) {
            if (opcode == Opcodes.RETURN && owner.equals(SHUTDOWN) && method.equals("shutdown")) {
                call("report", "()V");
            }
            super.visitInsn(opcode);
        }

        @Override
        public void visitMethodInsn(int opcode, String called, String name, String descriptor, boolean onInterface) {
            super.visitMethodInsn(opcode, called, name, descriptor, onInterface);
            boolean first = !pastSuperConstructor && method.equals("<init>") && name.equals("<init>");
            pastSuperConstructor |= first;
            // Constructors call one another, and only the last in the chain calls Object's.
            if (first && owner.equals(THREAD) && called.equals("java/lang/Object")) {
                super.visitVarInsn(Opcodes.ALOAD, 0);
                call("adopt", "(Ljava/lang/Thread;)V");
            } else if (owner.equals(SALTED) && descriptor.equals("()J")) {
                // The clock decides the order of Set.of and Map.of, which would change the count from run to run.
                super.visitInsn(Opcodes.POP2);
                super.visitLdcInsn(1L);
            }
        }

        private void call(String name, String descriptor) {
            super.visitMethodInsn(Opcodes.INVOKESTATIC, Ticks.COUNTER, name, descriptor, false);
        }
    }
}
