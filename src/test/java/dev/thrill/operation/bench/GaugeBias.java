package dev.thrill.operation.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thrill.grading.Workbench;
import dev.thrill.language.Program;
import dev.thrill.language.Source;
import dev.thrill.sandbox.Cores;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Sandbox;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The gauge must show the core alone, or a pace would depend on which instructions a program happens to use. */
@Command(name = "bench-gauge", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class GaugeBias implements Callable<Integer> {
    private static final double MOST_BIAS = 1.1;
    private static final Limits LIMITS = Limits.of(10, 256 * Limits.MIB);
    private static final List<String> LOADS = List.of("adding", "dividing", "comparing strings", "missing the cache");
    private static final String SOURCE = """
            #include <stdio.h>
            #include <string.h>
            #include <time.h>
            char bytes[1 << 26];
            int main(void) {
                int load = getchar() - '0';
                volatile unsigned sink = 0, length = 500;
                while (clock() < CLOCKS_PER_SEC / 5)
                    for (unsigned i = 1; i < 100000; i++)
                        if (load == 0) sink += i;
                        else if (load == 1) sink = 1000003 % i;
                        else if (load == 2) sink = memcmp(bytes, bytes + 999, length);
                        else bytes[(sink = sink * 1664525 + 1013904223) >> 6]++;
            }
            """;

    @Option(names = "--rounds", description = "How often each load is run.")
    int rounds = 25;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new GaugeBias()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        Findings findings = new Findings();
        try (Cores cores = Cores.pair();
                Workbench bench = new Workbench(cores.pin(Sandbox.confined()))) {
            Program program = bench.compile(new Source("c", "load.c", SOURCE));
            // The host's speed drifts, so each reading is held against the first load's in the same round.
            double[][] ratios = new double[LOADS.size()][rounds];
            for (int round = 0; round < rounds; round++) {
                double first = reading(program, 0, bench);
                for (int load = 1; load < LOADS.size(); load++) {
                    ratios[load][round] = reading(program, load, bench) / first;
                }
            }
            for (int load = 1; load < LOADS.size(); load++) {
                Arrays.sort(ratios[load]);
                double median = ratios[load][rounds / 2];
                findings.expect(
                        Math.max(median, 1 / median) <= MOST_BIAS,
                        "beside a program that is %s, it reads %.2f times as long as beside one that is %s (within %s)",
                        LOADS.get(load),
                        median,
                        LOADS.get(0),
                        MOST_BIAS);
            }
        }
        return findings.exitStatus();
    }

    private static double reading(Program program, int load, Workbench bench) {
        Outcome outcome = bench.sandbox()
                .run(program.language()
                        .run(program.folder(), LIMITS, Map.of(), bench.sandbox())
                        .threads(Job.Threads.WATCH)
                        .input(bench.write(String.valueOf(load).getBytes(UTF_8))));
        Workbench.demandSuccess(outcome, "The load");
        return outcome.formattingNanos();
    }
}
