package dev.thrill.language.bytecode;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;

/** Runs in the sandbox. It pipes many requests through two programs of a problem set, to save starting a JVM for each. */
public final class Batch {
    private Batch() {}

    /** The arguments are the two jars, the milliseconds to spend, then the requests. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        long deadline = System.nanoTime() + 1_000_000 * Long.parseLong(arguments[2]);
        for (int i = 0; i + 3 < arguments.length && System.nanoTime() < deadline; i++) {
            byte[] middle = run(Path.of(arguments[0]), arguments[i + 3].getBytes(StandardCharsets.UTF_8));
            byte[] last = run(Path.of(arguments[1]), middle);
            Files.write(Path.of("first" + i), middle);
            // It gets its name only once it is whole, in case the run is cut short.
            Files.move(Files.write(Path.of("partial"), last), Path.of("second" + i));
        }
        System.exit(0);
    }

    /** A class loader of its own gives each run fresh static fields. */
    private static byte[] run(Path program, byte[] input) throws IOException, ReflectiveOperationException {
        ByteArrayInputStream in = new ByteArrayInputStream(input);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (JarFile jar = new JarFile(program.toFile());
                URLClassLoader loader =
                        new URLClassLoader(new URL[] {program.toUri().toURL()}, null)) {
            System.setIn(in);
            System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
            Method main = loader.loadClass(jar.getManifest().getMainAttributes().getValue("Main-Class"))
                    .getMethod("main", String[].class);
            main.setAccessible(true);
            int threads = Thread.activeCount();
            main.invoke(null, (Object) new String[0]);
            // Otherwise it used the real streams, or may still be working, and must run as a process of its own.
            if (in.available() == input.length || out.size() == 0 || Thread.activeCount() > threads) {
                throw new IOException("This program cannot share a JVM");
            }
            return out.toByteArray();
        }
    }
}
