package dev.thrill.operation.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** Java programs for primes. No two are alike, since the server does not grade the same source twice. */
public final class Programs {
    private Programs() {}

    public static String reference(int step) throws IOException {
        return unique(Files.readString(
                Path.of(System.getProperty("thrill.home"), "reference-solutions/primes/Step" + step + ".java")));
    }

    /** Sleeps, so that there is a run to interrupt, and then prints a wrong answer that names its submission. */
    public static String wrong(long sleepMilliseconds, long answer) {
        return unique("""
                public class Main {
                    public static void main(String[] arguments) throws Exception {
                        Thread.sleep(%d);
                        System.out.println(%dL);
                    }
                }
                """.formatted(sleepMilliseconds, answer));
    }

    public static String broken() {
        return unique("public class Main { public static void main(String[] arguments) { missing(); } }\n");
    }

    private static String unique(String source) {
        return source + "// " + UUID.randomUUID() + "\n";
    }
}
