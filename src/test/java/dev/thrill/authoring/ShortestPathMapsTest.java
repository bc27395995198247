package dev.thrill.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.grading.Workbench;
import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemSets;
import dev.thrill.sandbox.Sandbox;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A slope is read from three maps, so a method's work on each must not be left to the seed. */
class ShortestPathMapsTest {
    private static final Problem PROBLEM = ProblemSets.named("shortest-paths");

    private record Road(int from, int to, long length) {
        static Road of(String line) {
            String[] words = line.split(" ");
            return new Road(Integer.parseInt(words[0]), Integer.parseInt(words[1]), Long.parseLong(words[2]));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {600, 2400, 9600})
    void bellmanFordNeedsARoundForEveryOtherTownAtAnySeed(long n) throws Exception {
        try (Workbench bench = new Workbench(Sandbox.confined())) {
            for (long seed = 0; seed < 4; seed++) {
                List<String> lines =
                        Files.readAllLines(bench.generate(PROBLEM, new InputSpec("crowded", n, Map.of()), seed));
                int towns = Integer.parseInt(lines.get(0).split(" ")[0]);
                List<Road> listed = lines.stream().skip(1).map(Road::of).toList();
                List<Road> byTown = listed.stream()
                        .sorted(Comparator.comparingInt(Road::from))
                        .toList();

                assertThat(List.of(rounds(towns, listed), rounds(towns, byTown)))
                        .as("with %d towns, at seed %d", towns, seed)
                        .allSatisfy(rounds -> assertThat(rounds).isBetween(towns / 2, towns / 2 + 2));
            }
        }
    }

    private static int rounds(int towns, List<Road> roads) {
        long[] distances = new long[towns + 1];
        Arrays.fill(distances, 2, towns + 1, Long.MAX_VALUE / 2);
        int rounds = 0;
        for (boolean improved = true; improved; rounds++) {
            improved = false;
            for (Road road : roads) {
                if (distances[road.from] + road.length < distances[road.to]) {
                    distances[road.to] = distances[road.from] + road.length;
                    improved = true;
                }
            }
        }
        return rounds;
    }
}
