package dev.thrill.submission.similarity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.problem.ProblemSets;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.submission.similarity.Comparer.Findings;
import dev.thrill.submission.similarity.Comparer.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ComparerTest {
    private static final String PYTHON = """
            def count(n):
                marks = [True] * n
                total = 0
                for i in range(2, n):
                    if marks[i]:
                        total += 1
                        for j in range(i * i, n, i):
                            marks[j] = False
                return total

            print(count(int(input())))
            """;
    private static final String C = """
            #include <stdio.h>
            int main(void) {
                long n, total = 0;
                scanf("%ld", &n);
                for (long i = 2; i < n; i++) {
                    int prime = 1;
                    for (long d = 2; d * d <= i; d++) {
                        if (i % d == 0) { prime = 0; break; }
                    }
                    total += prime;
                }
                printf("%ld\\n", total);
                return 0;
            }
            """;

    private final Comparer comparer = new Comparer(Sandbox.confined());

    @Test
    void findsRenamedCopiesInEachLanguageAndNamesWhatItCannotParse() throws IOException {
        String java = reference("primes", 4);
        Findings findings = comparer.compare(
                List.of(
                        new Program(1L, "java", java),
                        new Program(
                                2L,
                                "java",
                                "// All my own wörk\n\n"
                                        + java.replace("Step4", "Mine").replaceAll("\\bn\\b", "limit")),
                        new Program(3L, "java", reference("repeats", 3)),
                        new Program(4L, "java", "class A { int x = " + "(".repeat(50_000)),
                        new Program(5L, "python", PYTHON),
                        new Program(6L, "python", PYTHON.replace("marks", "sieve")),
                        new Program(7L, "python", "print(4)"),
                        new Program(8L, "c", C),
                        new Program(9L, "cpp", C.replace("total", "found"))),
                ProblemSets.shipped().get("primes").starters());

        assertThat(findings.compared()).isEqualTo(8);
        assertThat(findings.unparsed()).containsExactly(4L);
        assertThat(findings.pairs())
                .map(pair -> Set.of(pair.first(), pair.second()))
                .containsExactlyInAnyOrder(Set.of(1L, 2L), Set.of(5L, 6L), Set.of(8L, 9L));
        assertThat(findings.pairs()).allMatch(pair -> pair.similarity() > 0.8);
    }

    @Test
    void aCopyThatCannotBeParsedIsComparedAsPlainTokens() throws IOException {
        String java = reference("primes", 4);
        Findings findings = comparer.compare(
                List.of(
                        new Program(1L, "java", java),
                        new Program(2L, "java", java.replaceAll("\\bn\\b", "limit") + "void newer() {}"),
                        new Program(3L, "java", reference("repeats", 3)),
                        new Program(4L, "cpp", C),
                        new Program(5L, "cpp", C.replace("total", "größe") + "long big = 1'000'000;"),
                        new Program(6L, "python", PYTHON),
                        new Program(7L, "python", PYTHON.replace("marks", "篩"))),
                Map.of());

        assertThat(findings.compared()).isEqualTo(7);
        assertThat(findings.unparsed()).contains(5L).doesNotContain(1L, 3L, 4L, 6L);
        assertThat(findings.pairs())
                .map(pair -> Set.of(pair.first(), pair.second()))
                .containsExactlyInAnyOrder(Set.of(1L, 2L), Set.of(4L, 5L), Set.of(6L, 7L));
    }

    @Test
    void sharingOnlyTheStarterIsNoLead() throws IOException {
        String starter = reference("primes", 4);
        String body = starter.substring(0, starter.lastIndexOf('}'));
        List<Program> programs = List.of(
                new Program(1L, "java", body + "int own(int a) { while (a > 0) { a--; } return a; } }"),
                new Program(2L, "java", body + "void other() { try { own(); } catch (Error e) { throw e; } } }"),
                new Program(3L, "java", starter),
                new Program(4L, "java", starter));

        assertThat(comparer.compare(programs, Map.of()).pairs()).hasSize(6);
        assertThat(comparer.compare(programs, Map.of("java", starter)).pairs()).isEmpty();
    }

    private static String reference(String problem, int step) throws IOException {
        return Files.readString(ProblemSets.shipped().get(problem).step(step).reference());
    }
}
