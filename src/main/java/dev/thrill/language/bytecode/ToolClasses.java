package dev.thrill.language.bytecode;

import dev.thrill.sandbox.Toolbox;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** Packs the classes of this package that run inside the sandbox, however Thrill itself is packaged. */
public final class ToolClasses {
    public static final String DRIVER = "dev.thrill.language.bytecode.CompileDriver";
    public static final String COMPILE_SERVER = "dev.thrill.language.bytecode.CompileServer";
    public static final String PIPE_SERVER = "dev.thrill.language.bytecode.PipeServer";
    public static final String CHECKER = "dev.thrill.language.bytecode.CheckedArithmetic";
    public static final String OVERFLOWS = "overflows";
    public static final String PLAIN_JAR = "plain.jar";
    public static final String COUNTED_JAR = "counted.jar";
    public static final String PLACES = "places";
    public static final List<String> COMPILED = List.of(PLAIN_JAR, COUNTED_JAR, PLACES);

    static final String PACKAGE = "dev/thrill/language/bytecode/";

    private static final List<String> VERSIONED = List.of(
            "CompileDriver",
            "MainClass",
            "Rehearsal",
            "Ticks",
            "Divisions",
            "StudentTicks",
            "StudentTicks$Placed",
            "StudentTicks$PlaceKeeper",
            "JdkPatcher$LibraryTicks",
            "Jars",
            "BaseModule",
            "JdkPatcher",
            "JdkPatcher$Hooks",
            "JdkPatcher$Hook",
            "WorkCounter",
            "CheckedArithmetic",
            "CheckedArithmetic$Checked",
            "Overflows",
            "Wire",
            "CompileServer",
            "PipeServer");

    private ToolClasses() {}

    /** Changes when the tools do. */
    public static String checksum() {
        CRC32 sum = new CRC32();
        VERSIONED.forEach(name -> sum.update(bytes(PACKAGE + name)));
        return Long.toHexString(sum.getValue());
    }

    /** The tools and every class outside the JDK that they refer to. Started as a jar, it runs the rehearsal. */
    @SuppressWarnings("deprecation") // The constructor that replaces it is missing from older releases of ASM.
    public static byte[] driverJar() throws IOException {
        Map<String, byte[]> classes = new TreeMap<>();
        Deque<String> wanted = new ArrayDeque<>(List.of(
                PACKAGE + "Rehearsal",
                PACKAGE + "CompileServer",
                PACKAGE + "PipeServer",
                PACKAGE + "CheckedArithmetic"));
        Remapper collector = new Remapper() {
            @Override
            public String map(String name) {
                if (name.startsWith(PACKAGE) || name.startsWith("org/objectweb/asm/")) {
                    wanted.add(name);
                }
                return name;
            }
        };
        while (!wanted.isEmpty()) {
            String name = wanted.remove();
            if (!classes.containsKey(name + ".class")) {
                byte[] code = bytes(name);
                classes.put(name + ".class", code);
                new ClassReader(code).accept(new ClassRemapper(new ClassWriter(0), collector), 0);
            }
        }
        return Jars.pack(classes, PACKAGE.replace('/', '.') + "Rehearsal");
    }

    static byte[] bytes(String internalName) {
        return Toolbox.resourceBytes(internalName + ".class");
    }
}
