package dev.thrill.language.bytecode;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;

/** Runs in the sandbox. It compiles a program into a plain jar and a counted one. */
public final class CompileDriver {
    private static final List<String> OPTIONS =
            List.of("-proc:none", "-nowarn", "-Xmaxerrs", "10", "-XDstringConcat=inline");

    private CompileDriver() {}

    /** The arguments are a folder and the sources' paths within it, the main one first. */
    public static void main(String[] arguments) throws IOException {
        Map<String, String> texts = new LinkedHashMap<>();
        for (int i = 1; i < arguments.length; i++) {
            texts.put(arguments[i], Files.readString(Path.of(arguments[0], arguments[i])));
        }
        System.exit(compile(texts) ? 0 : 1);
    }

    static boolean compile(Map<String, String> texts) throws IOException {
        List<AnyName> sources = new ArrayList<>();
        for (Map.Entry<String, String> text : texts.entrySet()) {
            sources.add(new AnyName(text.getKey(), text.getValue()));
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager standard = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
        standard.setLocation(StandardLocation.CLASS_PATH, List.of());
        Collected collected = new Collected(standard, sources.get(0));
        if (!compiler.getTask(null, collected, null, OPTIONS, null, sources).call()) {
            return false;
        }
        String main = MainClass.among(collected.ofMainFile, simple(sources.get(0).name));
        if (main.isEmpty()) {
            System.err.println("error: no class has a method public static void main(String[] args)");
            return false;
        }
        Files.write(Path.of(ToolClasses.PLAIN_JAR), Jars.pack(collected.classes, main));
        try {
            StudentTicks ticked = new StudentTicks(collected.classes);
            Files.write(Path.of(ToolClasses.COUNTED_JAR), Jars.pack(ticked.counted, main));
            Files.write(Path.of(ToolClasses.PLACES), ticked.places);
        } catch (MethodTooLargeException | ClassTooLargeException e) {
            System.err.println("It is too large to be counted.");
        }
        return true;
    }

    private static String simple(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** A source whose public class need not match its file's name. */
    private static final class AnyName extends SimpleJavaFileObject {
        private final String name;
        private final String text;

        AnyName(String name, String text) {
            // A source with no class of its own takes its class name from here, so that name must be a legal one.
            super(
                    URI.create("source:///"
                            .concat(simple(name).matches("\\p{L}[\\p{L}\\w]*\\.java") ? simple(name) : "Main.java")),
                    Kind.SOURCE);
            this.name = name;
            this.text = text;
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return !simpleName.endsWith("-info");
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }

    private static final class Collected extends ForwardingJavaFileManager<StandardJavaFileManager> {
        private final Map<String, byte[]> classes = new LinkedHashMap<>();
        private final Map<String, byte[]> ofMainFile = new LinkedHashMap<>();
        private final FileObject mainFile;

        Collected(StandardJavaFileManager standard, FileObject mainFile) {
            super(standard);
            this.mainFile = mainFile;
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("class:///compiled"), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            classes.put(className.replace('.', '/').concat(".class"), toByteArray());
                            if (mainFile.equals(sibling)) {
                                ofMainFile.put(className, toByteArray());
                            }
                        }
                    };
                }
            };
        }
    }
}
