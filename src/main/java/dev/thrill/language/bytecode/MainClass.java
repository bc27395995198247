package dev.thrill.language.bytecode;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Chooses the class to run from the compiled classes, so that names in comments and strings mislead nothing. */
final class MainClass extends ClassVisitor {
    private static final int PUBLIC_STATIC = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;
    private static final int FIRST_RELEASE_WITH_SHORT_MAIN = 25;

    private boolean runnable;

    private MainClass() {
        super(Opcodes.ASM9);
    }

    /** Of several with a main method: a public one, else the one named as the file, else Main. Empty if none has. */
    static String among(Map<String, byte[]> classes, String fileName) {
        String best = "";
        int bestScore = -1;
        for (byte[] code : classes.values()) {
            ClassReader reader = new ClassReader(code);
            MainClass search = new MainClass();
            reader.accept(search, ClassReader.SKIP_CODE);
            String name = reader.getClassName();
            String simple = name.substring(name.lastIndexOf('/') + 1);
            int score = (simple.contains("$") ? 0 : 8)
                    + ((reader.getAccess() & Opcodes.ACC_PUBLIC) == 0 ? 0 : 4)
                    + (fileName.equals(simple.concat(".java")) ? 2 : 0)
                    + (simple.equals("Main") ? 1 : 0);
            if (search.runnable && score > bestScore) {
                best = name.replace('/', '.');
                bestScore = score;
            }
        }
        return best;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String descriptor, String signature, String[] exceptions) {
        boolean takesArguments = descriptor.equals("([Ljava/lang/String;)V");
        boolean classic = takesArguments && (access & PUBLIC_STATIC) == PUBLIC_STATIC;
        boolean shortForm = Runtime.version().feature() >= FIRST_RELEASE_WITH_SHORT_MAIN
                && (takesArguments || descriptor.equals("()V"))
                && (access & Opcodes.ACC_PRIVATE) == 0;
        runnable |= name.equals("main") && (classic || shortForm);
        return null;
    }
}
