package dev.thrill.language;

import dev.thrill.language.bytecode.ToolClasses;
import dev.thrill.language.tools.JavaTools;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Sandbox;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Pipes small inputs through two Java programs in one JVM. It is for a problem set's programs, never a student's. */
public final class JavaBatch {
    private static final int MILLISECONDS = 400;
    private static final int MOST_REQUESTS = 100;
    private static final Limits LIMITS = Limits.of(10, 1024 * Limits.MIB).withFiles(64 * Limits.MIB);

    /** What each of the two programs printed. */
    @SuppressWarnings("ArrayRecordComponent") // Passed along and never compared.
    public record Outputs(byte[] first, byte[] second) {}

    private JavaBatch() {}

    /** The outputs for as many of the first requests as could be done quickly, which may be none. */
    public static List<Outputs> pipe(Program first, Program second, List<String> requests, Sandbox sandbox) {
        if (!(first.language() instanceof JavaLanguage && second.language() instanceof JavaLanguage)) {
            return List.of();
        }
        List<String> asked = requests.subList(0, Math.min(MOST_REQUESTS, requests.size()));
        List<String> arguments = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", "-Xss256m", "-Xmx768m"));
        arguments.addAll(List.of("-Dthreads=1", "-cp", JavaTools.DRIVER, ToolClasses.BATCH));
        arguments.addAll(List.of("/box/first.jar", "/box/second.jar", String.valueOf(MILLISECONDS)));
        arguments.addAll(asked);
        Job job = JavaTools.quickJvm(arguments, LIMITS, sandbox)
                .mount(JavaTools.driver(), JavaTools.DRIVER)
                .mount(first.folder().resolve(ToolClasses.PLAIN_JAR), "/box/first.jar")
                .mount(second.folder().resolve(ToolClasses.PLAIN_JAR), "/box/second.jar");
        for (int i = 0; i < asked.size(); i++) {
            job.keep("first" + i).keep("second" + i);
        }
        Map<String, byte[]> kept = sandbox.run(job).kept();
        List<Outputs> done = new ArrayList<>();
        while (true) {
            byte[] firstOutput = kept.get("first" + done.size());
            byte[] secondOutput = kept.get("second" + done.size());
            if (firstOutput == null || secondOutput == null) {
                return done;
            }
            done.add(new Outputs(firstOutput, secondOutput));
        }
    }
}
