package dev.thrill.operation.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Random;

/** C programs for max-subarray, which are cheap to grade, and what each deserves. */
enum SoakProgram {
    BROKEN("compile-error", -1, "best = missing_NUMBER;"),
    WRONG("wrong-answer", -1, "best = NUMBER;"),
    CUBIC("accepted", 0, """
            for (int first = 0; first < n; first++)
                for (int last = first; last < n; last++) {
                    long long sum = 0;
                    for (int i = first; i <= last; i++) sum += values[i];
                    if (sum > best) best = sum;
                }"""),
    QUADRATIC("accepted", 1, """
            for (int first = 0; first < n; first++) {
                long long sum = 0;
                for (int last = first; last < n; last++) {
                    sum += values[last];
                    if (sum > best) best = sum;
                }
            }"""),
    LINEAR("accepted", 3, """
            long long sum = 0;
            for (int i = 0; i < n; i++) {
                sum = (sum > 0 ? sum : 0) + values[i];
                if (sum > best) best = sum;
            }""");

    static final String PROBLEM = "max-subarray";

    /** Above every right answer. */
    private static final long FIRST_TAG = 4_000_000_000_000_000_000L;

    final String verdict;

    /** -1 for none. */
    final int step;

    private final String method;

    SoakProgram(String verdict, int step, String method) {
        this.verdict = verdict;
        this.step = step;
        this.method = method;
    }

    static SoakProgram draw(Random random, int rightEvery) {
        SoakProgram[] among = random.nextInt(rightEvery) == 0
                ? new SoakProgram[] {CUBIC, QUADRATIC, LINEAR}
                : new SoakProgram[] {BROKEN, WRONG};
        return among[random.nextInt(among.length)];
    }

    /** The number makes each source differ, and shows in the report of one that fails. */
    String source(int number) {
        return """
                // NUMBER
                #include <stdio.h>
                #include <stdlib.h>
                int main(void) {
                    int n;
                    if (scanf("%d", &n) != 1) return 1;
                    int *values = malloc(n * sizeof *values);
                    for (int i = 0; i < n; i++)
                        if (scanf("%d", &values[i]) != 1) return 1;
                    long long best = values[0];
                    METHOD
                    printf("%lld\\n", best);
                    return 0;
                }
                """.replace("METHOD", method).replace("NUMBER", tag(number));
    }

    boolean deserves(JsonNode report, int number) {
        boolean itsOwn = switch (this) {
            case BROKEN -> report.path("compilerOutput").asText().contains(tag(number));
            case WRONG -> report.at("/failure/actual").asText().strip().equals(tag(number));
            default -> true;
        };
        return itsOwn
                && report.path("verdict").asText().equals(verdict)
                && report.path("step").asInt(-1) == step;
    }

    private static String tag(int number) {
        return String.valueOf(FIRST_TAG + number);
    }
}
