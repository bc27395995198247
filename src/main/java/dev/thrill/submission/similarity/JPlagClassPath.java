package dev.thrill.submission.similarity;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Copies JPlag and its driver to where the sandbox can read them. It loads none of them into this process. */
final class JPlagClassPath {
    static final String DRIVER = "dev.thrill.submission.similarity.JPlagProcess";

    /** One class from each jar. */
    private static final List<String> LIBRARIES = List.of(
            "de.jplag.JPlag",
            "de.jplag.Language",
            "de.jplag.java.Language",
            "de.jplag.cpp.Language",
            "de.jplag.python3.Language",
            "org.antlr.v4.runtime.Parser",
            "org.apache.commons.math3.linear.RealMatrix",
            "org.slf4j.Logger");

    private JPlagClassPath() {}

    /** Afterwards the class path is the folder and the jars in it. */
    static void copyInto(Path folder) throws IOException {
        Path driver = folder.resolve(classFile(DRIVER));
        Files.createDirectories(driver.getParent());
        copy(locate(DRIVER), driver);
        for (String library : LIBRARIES) {
            copy(
                    ((JarURLConnection) locate(library).openConnection()).getJarFileURL(),
                    folder.resolve(library + ".jar"));
        }
    }

    private static void copy(URL from, Path to) throws IOException {
        try (InputStream contents = from.openStream()) {
            Files.copy(contents, to);
        }
    }

    private static URL locate(String className) {
        return Objects.requireNonNull(
                JPlagClassPath.class.getClassLoader().getResource(classFile(className)), className);
    }

    private static String classFile(String className) {
        return className.replace('.', '/') + ".class";
    }
}
