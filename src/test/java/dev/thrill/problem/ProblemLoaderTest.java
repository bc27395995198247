package dev.thrill.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.thrill.authoring.Drafts;
import dev.thrill.authoring.SampleSet;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemLoaderTest {
    private SampleSet set;

    @BeforeEach
    void scaffold(@TempDir Path root) throws IOException {
        set = SampleSet.in(root, "words");
    }

    @Test
    void readsStepsCasesAndStarters() {
        Problem problem = set.load();

        assertThat(problem.showcase()).isEqualTo(100_000_000);
        assertThat(problem.answers()).isEqualTo(set.reference("Step1.java"));
        assertThat(problem.step(1).criteria())
                .containsExactly(
                        Criterion.growing(new Bound(new Growth(1, 1), new Growth(2, 0), "n"), null, false, "", null));
        assertThat(problem.starters().keySet()).containsExactly("java", "c", "cpp", "python", "rust");
        assertThat(problem.cases())
                .map(each -> each.name() + (each.secret() ? " secret" : ""))
                .containsExactly("1-clear-winner", "2-one-word", "tie secret");
    }

    @Test
    void aProbeVariesOneSizeAndTakesTheOthersFromTheParameters() throws IOException {
        set.edit("format: 1", "format: 1\nparameters: {m: 5, k: 2}\nprobes: {wide: {n: 90, m: [10, 2e3]}}");

        assertThat(set.load().probes().get("wide").points())
                .containsExactly(
                        new InputSpec("words", 90, Map.of("m", 10L, "k", 2L)),
                        new InputSpec("words", 90, Map.of("m", 2000L, "k", 2L)));
        assertThat(set.load().ordinaryInput(7).request(3)).isEqualTo("words 3 7 5 2\n");
    }

    @Test
    void aParameterMayRiseWithN() throws IOException {
        set.edit("format: 1", "format: 1\nparameters: {m: 5}\nprobes: {tied: {n: [90, 360], m: [10, 40]}}");

        assertThat(set.load().probes().get("tied").variable()).isEqualTo("n");
        assertThat(set.load().probes().get("tied").points())
                .containsExactly(
                        new InputSpec("words", 90, Map.of("m", 10L)), new InputSpec("words", 360, Map.of("m", 40L)));
        set.edit("[10, 40]", "[10, 40, 50]");
        assertThatThrownBy(set::load).hasMessageContaining("m must list as many sizes as n does");
    }

    @Test
    void aCriterionOnTotalsIsStillRead() throws IOException {
        set.edit("grows: n log n", "measure: work, atMost: 1.5, doubt: 0.1");

        assertThat(set.load().step(1).criteria())
                .containsExactly(new Criterion(Criterion.Measure.WORK, null, 1.5, 0.1, ""));
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            format: 1          | format: 2                          | format must be
            showcase: 1e8      | showcase: lots                     | showcase must be a whole number
            showcase: 1e8      | showcase: 2.5                      | showcase must be a whole number
            showcase: 1e8      | title: Again                       | Duplicate field 'title'
            hint: Where        | hnit: Where                        | 'hnit' is not known here. The keys are name, time
            hint: Where        | hint: Think: where                 | put text that holds a colon in quotes
            grows: n log n     | measure: work                      | atMost is missing
            grows: n log n     | measure: work, atMost: low         | atMost must be a number
            grows: n log n     | measure: speed, atMost: 1          | work-per-doubling
            grows: n log n     | grows: n, probe: sorted            | there is no probe called 'sorted'
            grows: n log n     | measure: work, atMost: 1, doubt: -1 | doubt must
            grows: n log n     | grows: fast                        | 'fast' is not a growth in n, such as n log n
            grows: n log n     | grows: n², not: n                  | not must grow faster than n²
            grows: n log n     | grows: n, doubt: 1                 | 'doubt' does not go with grows
            grows: n log n     | otherwise: Slow                    | a criterion needs grows or measure
            [{n: 100000}]      | {n: 100000}                        | checks must be a list
            [{n: 100000}]      | [{n: 9, m: 3}]                     | 'm' is not input, about, n or one of the parameters
            countTo: 100000    | countTo: 1000                      | countTo must be at least 16 times
            baseline: 8        | baseline: 800                      | baseline must lie between
            format: 1          | probes: {p: {n: [9, 3]}}\\nformat: 1 | n must list rising sizes
            format: 1          | probes: {p: {n: 9}}\\nformat: 1      | p must list several values for exactly one size
            format: 1          | parameters: {work: 3}\\nformat: 1    | work must not name a parameter
            """)
    void aMistakeIsNamedByItsLineBothInGradingAndInVerifying(String old, String wrong, String complaint)
            throws IOException {
        int line = set.edit(old, wrong.replace("\\n", "\n"));

        for (Throwable refusal :
                List.of(catchThrowable(set::load), catchThrowable(() -> Drafts.read(set.root(), set.name())))) {
            assertThat(refusal)
                    .isInstanceOf(InvalidProblemException.class)
                    .hasMessageStartingWith("problem.yaml, line " + line + ": ")
                    .hasMessageContaining(complaint);
        }
    }

    @Test
    void anUnclosedBracketNamesTheLineThatOpenedIt() throws IOException {
        int line = set.edit("to: 1e6}", "to: 1e6");

        assertThatThrownBy(set::load).hasMessageContaining("from line " + line);
    }

    @Test
    void verifyingListsEveryMistakeAtOnce() throws IOException {
        int first = set.edit("showcase: 1e8", "showcase: -1");
        int second = set.edit("growth: {power: 1}", "growth: 1");

        assertThat(catchThrowable(() -> Drafts.read(set.root(), set.name()))
                        .getMessage()
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("problem.yaml, line " + first + ": showcase must"),
                        line -> assertThat(line).startsWith("problem.yaml, line " + second + ": growth must hold"));
    }

    @Test
    void mistakesOfEveryKindAreListedOnceEachThoughAProgramIsMissing() throws IOException {
        Files.delete(set.reference("Step0.java"));
        List<Integer> lines = List.of(
                set.edit("title: The commonest word", "title: [a]"),
                set.edit("from: 100,", "from: few,"),
                set.edit("[{n: 1000}]", "[{n: 9, m: 3}]"),
                set.edit("grows: n log n", "grows: m, probe: sorted"));

        assertThat(catchThrowable(() -> Drafts.read(set.root(), set.name()))
                        .getMessage()
                        .lines())
                .map(line -> Integer.valueOf(line.split("line |:")[1]))
                .isEqualTo(lines);
    }

    @Test
    void onlyADraftMayLackCriteria() throws IOException {
        set.edit("- {grows: n log n}", "");
        set.edit("    criteria:", "");

        assertThatThrownBy(set::load).hasMessageContaining("this step has no criteria");
        assertThat(Drafts.read(set.root(), set.name()).step(1).criteria()).isEmpty();
    }

    @Test
    void aDamagedFileLoadsOrIsRefusedWithALine() throws IOException {
        String sound = Files.readString(set.file("problem.yaml"));
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            int at = random.nextInt(sound.length());
            String noise = List.of("", "\n", "[", "{", ": ", "- ", "*a", "\t", "\0", "~", "1e999", "\"")
                    .get(random.nextInt(12));
            set.write(
                    "problem.yaml",
                    new StringBuilder(sound)
                            .replace(at, at + random.nextInt(30), noise)
                            .toString());
            Throwable ofDraft = catchThrowable(() -> Drafts.read(set.root(), set.name()));
            if (ofDraft != null) {
                assertThat(ofDraft).isInstanceOf(InvalidProblemException.class).hasMessageContaining(", line ");
            }
            Throwable refusal = catchThrowable(set::load);
            if (refusal != null) {
                refused++;
                assertThat(refusal).isInstanceOf(InvalidProblemException.class).hasMessageContaining(", line ");
            }
        }
        assertThat(refused).isGreaterThan(100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsFilesAsWindowsSavesThem(String encoding) throws IOException {
        Problem plain = set.load();
        for (String file : List.of("problem.yaml", "statement.md")) {
            String saved = "\uFEFF" + Files.readString(set.file(file)).replace("\n", "\r\n");
            Files.writeString(set.file(file), saved, Charset.forName(encoding));
        }

        assertThat(set.load().steps()).isEqualTo(plain.steps());
        assertThat(set.load().statement()).isEqualTo(plain.statement());
    }

    @Test
    void refusesTextThatItWouldMisread() throws IOException {
        Files.writeString(set.file("statement.md"), "Time n²", Charset.forName("windows-1252"));

        assertThatThrownBy(set::load).hasMessageContaining("statement.md is not UTF-8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"problem.yaml", "statement.md", "Generator.java", "data/secret/tie.in", "data/secret/tie.ans"})
    void namesAMissingFile(String file) throws IOException {
        Files.delete(set.file(file));

        assertThatThrownBy(set::load).hasMessageStartingWith("problem-sets/words/" + file);
    }

    @Test
    void refusesTwoReferencesForOneStep() throws IOException {
        Files.writeString(set.reference("step1.py"), "print(0)");

        assertThatThrownBy(set::load).hasMessageContaining("Keep only one of").hasMessageContaining("step1.py");
    }

    @Test
    void findsCasesInGroups() throws IOException {
        set.write("data/secret/long/a.in", "1\na\n").write("data/secret/long/a.ans", "a 1\n");

        assertThat(set.load().cases()).filteredOn(Case::secret).map(Case::name).containsExactly("long/a", "tie");
    }

    @Test
    void theVersionFollowsEveryFileButLitter() throws IOException {
        String version = set.load().version();
        set.write(".DS_Store", "x").write("starters/__pycache__/main.pyc", "x").write("data/sample/._a.in", "x");
        assertThat(set.load().version()).isEqualTo(version);

        SampleSet.replace(set.reference("Step0.java"), "Time n²", "Quadratic");
        assertThat(set.load().version()).isNotEqualTo(version);
    }
}
