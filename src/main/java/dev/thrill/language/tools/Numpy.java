package dev.thrill.language.tools;

import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.SandboxException;
import dev.thrill.sandbox.Toolbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The system's numpy, the one library beyond Python's own that a program may import. */
public final class Numpy {
    public static final String NAME = "numpy";

    private static final Pattern IMPORT =
            Pattern.compile("(?m)(?:^|[;:])\\h*+(?:from\\h++|import\\h++(?:[\\w. ]{1,60},\\h*+){0,20})numpy\\b");
    private static final List<String> THREAD_COUNTS =
            List.of("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS");

    private Numpy() {}

    public static boolean isImportedBy(String source) {
        return IMPORT.matcher(source).find();
    }

    /** Its folder, among those that a distribution has for this interpreter, such as {@code python3.12}. */
    public static Optional<Path> folder(Path interpreter) {
        String own = interpreter.getFileName() + "/site-packages";
        return Stream.of("lib/python3/dist-packages", "lib64/" + own, "lib/" + own)
                .map(packages -> Path.of("/usr", packages, NAME))
                .filter(Files::isDirectory)
                .findFirst();
    }

    /** Keeps it to one thread, and finds its libraries without Debian's links in /etc, which the sandbox hides. */
    public static Job enable(Job job) {
        THREAD_COUNTS.forEach(name -> job.env(name, "1"));
        String libraries = Stream.of("x86_64", "aarch64")
                .flatMap(machine -> Stream.of("libblas.so.3", "liblapack.so.3")
                        .map(name -> Path.of("/usr/lib", machine + "-linux-gnu", name)))
                .filter(Files::exists)
                .map(Numpy::realFolder)
                .distinct()
                .collect(Collectors.joining(":"));
        return libraries.isEmpty() ? job : job.env("LD_LIBRARY_PATH", libraries);
    }

    /** So that a program cannot find it by a side door where it is turned off. */
    public static Job hide(Job job, Path folder) {
        return job.mount(Toolbox.entry("empty", List.of(), Map::of), folder.toString());
    }

    private static String realFolder(Path library) {
        try {
            return String.valueOf(library.toRealPath().getParent());
        } catch (IOException e) {
            throw new SandboxException("Cannot find " + library, e);
        }
    }
}
