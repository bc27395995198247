package dev.thrill.language.tools;

import dev.thrill.language.bytecode.ToolClasses;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.Scratch;
import dev.thrill.sandbox.Toolbox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** What is built once for each JDK to compile programs and start them quickly. */
public final class JavaTools {
    public static final String VERSION = Jdk.version() + " " + ToolClasses.checksum();

    /** No other collector can store objects in an archive. After JDK 17 the serial one starts sooner by loading them. */
    private static final List<String> ARCHIVING_COLLECTOR = List.of("-XX:-UseSerialGC", "-XX:+UseG1GC");

    private static final String DRIVER = "/box/driver.jar";
    private static final String JAR = "classes.jar";
    private static final String ARCHIVE = "classes.jsa";
    private static final String CLASS_LIST = "classes.txt";

    /** Otherwise a fifth of a short run goes on compiling methods that only start-up calls. */
    private static final List<String> LATER_COMPILING = List.of(
            "-XX:Tier3InvocationThreshold=3000",
            "-XX:Tier3MinInvocationThreshold=1500",
            "-XX:Tier3CompileThreshold=10000");

    private JavaTools() {}

    private static Path driver() {
        return Toolbox.entry("java-driver", List.of(VERSION), () -> Map.of(JAR, ToolClasses.driverJar()))
                .resolve(JAR);
    }

    /** A JVM for one of Thrill's own tools, which maps the compiler from an archive. The command starts with its class. */
    public static Job tool(List<String> options, List<String> command, Limits limits, Sandbox sandbox) {
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of("-XX:TieredStopAtLevel=1", "-Xmx768m", "-XX:+ExitOnOutOfMemoryError", "-cp", DRIVER));
        arguments.addAll(command);
        return archived("java-tool-archive", job -> job, List.of("compile"), arguments, limits, sandbox)
                .mount(driver(), DRIVER);
    }

    /** A JVM that maps the usual library classes from an archive, where one can be made. */
    public static Job quickJvm(List<String> arguments, Limits limits, Sandbox sandbox) {
        return quickJvm("java-program-archive", job -> job, arguments, limits, sandbox);
    }

    /** The same for a JDK that is altered by mounts, whose archive has a name of its own. */
    static Job quickJvm(
            String name, UnaryOperator<Job> altered, List<String> arguments, Limits limits, Sandbox sandbox) {
        List<String> all = new ArrayList<>(LATER_COMPILING);
        all.addAll(arguments);
        return archived(name, altered, List.of(), all, limits, sandbox);
    }

    private static Job archived(
            String name,
            UnaryOperator<Job> altered,
            List<String> rehearsed,
            List<String> arguments,
            Limits limits,
            Sandbox sandbox) {
        Path archive = Toolbox.entry(
                        name, List.of(VERSION + ARCHIVING_COLLECTOR), () -> archive(altered, rehearsed, sandbox))
                .resolve(ARCHIVE);
        if (!Files.exists(archive)) {
            return altered.apply(Jdk.job(arguments, limits));
        }
        List<String> all = new ArrayList<>(List.of("-XX:SharedArchiveFile=/box/" + ARCHIVE));
        all.addAll(arguments);
        return altered.apply(Jdk.job(all, limits)).mount(archive, "/box/" + ARCHIVE);
    }

    private static Map<String, byte[]> archive(UnaryOperator<Job> altered, List<String> rehearsed, Sandbox sandbox) {
        List<String> rehearse = new ArrayList<>(List.of("-XX:DumpLoadedClassList=" + CLASS_LIST, "-jar", DRIVER));
        rehearse.addAll(rehearsed);
        Job rehearsal = altered.apply(Jdk.job(rehearse, NativeTools.BUILDING)).mount(driver(), DRIVER);
        byte[] loaded = sandbox.run(rehearsal.keep(CLASS_LIST)).kept().get(CLASS_LIST);
        if (loaded == null) {
            return Map.of();
        }
        try (Scratch folder = Scratch.folder()) {
            List<String> dump = new ArrayList<>(ARCHIVING_COLLECTOR);
            dump.addAll(List.of(
                    "-Xshare:dump", "-XX:SharedClassListFile=/box/" + CLASS_LIST, "-XX:SharedArchiveFile=" + ARCHIVE));
            Outcome dumped = sandbox.run(altered.apply(Jdk.job(dump, NativeTools.BUILDING))
                    .mount(folder.write("classes", loaded), "/box/" + CLASS_LIST)
                    .keep(ARCHIVE));
            return dumped.succeeded() ? dumped.kept() : Map.of();
        }
    }
}
