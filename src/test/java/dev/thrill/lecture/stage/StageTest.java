package dev.thrill.lecture.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import dev.thrill.lecture.stage.laptop.Laptop;
import dev.thrill.lecture.timing.MovedSet;
import dev.thrill.platform.web.Refusal;
import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemSets;
import dev.thrill.sandbox.Cores;
import dev.thrill.sandbox.Sandbox;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine, on a problem set with no lecture.yaml. */
class StageTest {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    @TempDir
    Path folder;

    private Problem problem;
    private Laptop laptop;
    private long id;
    private Stage stage;

    @BeforeEach
    void open() {
        problem = MovedSet.of("primes", folder);
        laptop = new Laptop(List.of(problem), folder);
        id = laptop.add(Performance.beginning(problem));
        reopen();
    }

    @AfterEach
    void close() {
        stage.close();
    }

    @Test
    void waitsForAGradingAndThenKeepsGradingsWaiting() {
        obey("{'action': 'size', 'sizes': {'n': '1e9'}}");
        Cores grading = Cores.pair();
        try (grading) {
            obey("{'action': 'run'}");
            await().during(Duration.ofMillis(300))
                    .until(() -> stage.view(0).activity().equals(BackgroundWork.WAITING));
            assertThat(lane(0).status()).isEqualTo(HeatEntry.Status.WAITING);
        }
        until(view -> lane(0).status() == HeatEntry.Status.RUNNING);
        CompletableFuture<Void> nextGrading =
                CompletableFuture.runAsync(() -> Cores.pair().close());
        await().during(Duration.ofMillis(300)).until(() -> !nextGrading.isDone());
        stage.close();
        assertThat(nextGrading).succeedsWithin(PATIENCE);
    }

    @ParameterizedTest
    @CsvSource({"max-subarray", "inversions", "shortest-paths"})
    void theSetsForMarksRaceWithNoCodeOfTheirOwn(String name) {
        stage.close();
        problem = ProblemSets.named(name);
        laptop = new Laptop(List.of(problem), folder);
        id = laptop.add(Performance.beginning(problem));
        reopen();
        obey("{'action': 'select', 'programs': ['1', '2']}");
        obey("{'action': 'size', 'sizes': {'n': '2000'}}");
        obey("{'action': 'run'}");
        until(view -> lane(0).status() == HeatEntry.Status.DONE && lane(1).status() == HeatEntry.Status.DONE);
        assertThat(lane(0).answer()).isNotBlank().isEqualTo(lane(1).answer());
    }

    @Test
    void choosesTheSizeForATalkAndRemembersItsRuns() {
        obey("{'action': 'aim', 'length': '10s'}");
        StageView aimed = until(view -> view.activity().isEmpty());
        assertThat(aimed.upcoming().get(0).predicted()).isCloseTo(10, withinPercentage(2));
        assertThat(aimed.performance().heats()).as("a rehearsal is not shown").isEmpty();

        obey("{'action': 'size', 'sizes': {'n': '2e4'}}");
        obey("{'action': 'run'}");
        StageView before = until(view -> view.activity().isEmpty());
        stage.close();
        reopen();
        assertThat(stage.performance()).isEqualTo(before.performance());
        assertThat(stage.view(0).upcoming().get(0).predicted())
                .isCloseTo(100 * lane(0).seconds(), withinPercentage(0.1));
    }

    @Test
    void aRaceIsStoppedWithTheQuickLaneKeptAndAForecastForTheSlow() {
        obey("{'action': 'select', 'programs': ['0', '4']}");
        obey("{'action': 'size', 'sizes': {'n': '1e7'}}");
        obey("{'action': 'run'}");
        until(view -> lane(1).status() == HeatEntry.Status.DONE && lane(0).status() == HeatEntry.Status.RUNNING);
        await().until(() -> !Programs.running().isEmpty());
        assertThatThrownBy(() -> obey("{'action': 'run'}")).hasMessageContaining("Something is running");

        obey("{'action': 'stop'}");
        until(view -> view.activity().isEmpty());
        assertThat(Programs.running()).isEmpty();
        assertThat(lane(1).answer()).isEqualTo("664579");
        assertThat(lane(0).status()).isEqualTo(HeatEntry.Status.STOPPED);
        SpeedUp speedUp = stage.performance().lastHeat().speedUp();
        assertThat(speedUp.winner().id()).isEqualTo("4");
        assertThat(speedUp.over().total()).isEqualTo(lane(0).predicted()).isGreaterThan(600);
        assertThat(speedUp.basis()).isNotEqualTo(SpeedUp.Basis.MEASURED);
    }

    @Test
    void aRunThatFailsSaysWhyAndLeavesNAlone() {
        obey("{'action': 'select', 'programs': ['4']}");
        obey("{'action': 'size', 'sizes': {'n': '1e11'}}");
        obey("{'action': 'run'}");
        StageView view = until(each -> each.activity().isEmpty());
        assertThat(lane(0).status()).isEqualTo(HeatEntry.Status.FAILED);
        assertThat(lane(0).note()).startsWith("It ");
        assertThat(view.performance().cue().n()).isEqualTo(100_000_000_000L);
    }

    @Test
    void aRunThatNobodyWatchesIsStoppedAndSaved() {
        try (StageApi theatre = new StageApi(Sandbox.unconfined(), Duration.ofSeconds(1))) {
            theatre.obey(laptop, id, "{\"action\": \"size\", \"sizes\": {\"n\": \"1e9\"}}");
            theatre.obey(laptop, id, "{\"action\": \"run\"}");
            eventually(() -> laptop.load(id).orElseThrow().heats().stream()
                    .anyMatch(heat -> heat.lanes().get(0).status() == HeatEntry.Status.STOPPED));
            assertThat(Programs.running()).isEmpty();
        }
    }

    @Test
    void everyShippedSetCanBegin() {
        assertThat(ProblemSets.shipped().values())
                .allSatisfy(set -> assertThat(Performance.beginning(set).cue().n())
                        .isBetween(set.sweep().from(), set.sweep().to()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {}                                                          | The action is missing
            {'action': 'dance'}                                         | no such action
            {'action': 'select', 'programs': []}                        | from 1 to 4 programs
            {'action': 'select', 'programs': ['0', '1', '2', '3', '4']} | from 1 to 4 programs
            {'action': 'select', 'programs': [null]}                    | A program is missing
            {'action': 'select', 'programs': ['submission:1']}          | no accepted submission 1
            {'action': 'size', 'sizes': {'n': '-4'}}                    | n must be a whole number
            {'action': 'size', 'sizes': {'k': '4'}}                     | no size called "k"
            {'action': 'aim', 'length': '3 hours'}                      | from 1 second to 2 hours
            {'action': 'ask'}                                           | Phones cannot reach this laptop
            [                                                           | not the JSON object
            """)
    void refusesWithAReasonAndChangesNothing(String command, String reason) {
        Performance before = stage.performance();
        assertThatThrownBy(() -> obey(command)).isInstanceOf(Refusal.class).hasMessageContaining(reason);
        assertThat(stage.performance()).isEqualTo(before);
    }

    private void reopen() {
        stage = new Stage(laptop, id, problem, laptop.load(id).orElseThrow(), Sandbox.unconfined());
    }

    private void obey(String command) {
        stage.obey(StageJson.request(command.replace('\'', '"'), Command.class));
    }

    private HeatEntry lane(int place) {
        return stage.performance().lastHeat().lanes().get(place);
    }

    private StageView until(Predicate<StageView> holds) {
        eventually(() -> holds.test(stage.view(0)));
        return stage.view(0);
    }

    private static void eventually(Callable<Boolean> condition) {
        await().atMost(PATIENCE).until(condition);
    }
}
