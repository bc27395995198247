package dev.thrill.scaling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.thrill.problem.Criterion.Measure;
import dev.thrill.problem.ProblemSets;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProfileTest {
    private static final double[] SIZES = {2_000, 8_000, 32_000};
    private static final GrowthNames NAMES = new GrowthNames(ProblemSets.named("inversions"), 0);

    private final Random random = new Random(12);

    @Test
    void noFactorReadingOrFixedTableMovesTheLeadingSlope() {
        for (int trial = 0; trial < 200; trial++) {
            double power = random.nextDouble(1.3, 3);
            double factor = random.nextDouble(16, 100) / Math.pow(SIZES[2], power - 1);
            double reading = random.nextDouble(1, 1e4);
            double table = random.nextDouble(1e9);

            Profile profile = profile(
                    site(1, "", n -> table),
                    site(2, "next", n -> reading * n),
                    site(3, "", n -> factor * Math.pow(n, power)));

            assertThat(profile.power()).isCloseTo(power, within(1e-4));
            assertThat(profile.lines("a", NAMES).get(0).line()).isEqualTo(3);
        }
    }

    @Test
    void aSiteThatIsSteepOnlyOnceDoesNotLead() {
        SiteCurve reading = site(1, "", n -> 500 * n);

        assertThat(profile(reading, site(2, "", n -> n < 9_000 ? n : 3 * n)).power())
                .isLessThan(1.05);
        assertThat(profile(reading, site(2, "", n -> Math.max(0, 2 * (n - 7_000))))
                        .power())
                .isLessThan(1.05);
        assertThat(profile(reading, site(2, "", n -> 2 * (n - 1_900))).power()).isLessThan(1.05);
    }

    @Test
    void aBusySiteThatIsStillSettingInShowsMostOfItsSlopeAndNeverMore() {
        for (int trial = 0; trial < 200; trial++) {
            double power = random.nextDouble(2, 3);
            double begins = random.nextDouble(0.5, 0.6) * SIZES[0];

            Profile profile = profile(
                    site(1, "vector", n -> 1e6 * Math.pow(n, power - 1)),
                    site(1, "vector", n -> Math.pow(n, power - 1) * (n - begins)));

            assertThat(profile.power()).as("from %f", begins).isBetween(power - 0.4, power);
        }
    }

    @Test
    void clearingWholePagesDoesNotSteepenTheTotalWhereverTheSecondBegins() {
        for (int trial = 0; trial < 200; trial++) {
            double page = random.nextDouble(SIZES[1], SIZES[2]);
            double clearing = random.nextDouble(0.1, 2);
            double takenAsStartUp = random.nextDouble(0.9);

            Profile profile = profile(
                    site(1, "", n -> 3 * n),
                    site(2, "fill", n -> clearing * page * (Math.ceil(n / page) - takenAsStartUp)));

            assertThat(profile.power()).as("pages of %f", page).isCloseTo(1, within(0.01));
        }
    }

    @Test
    void aFixedCostAtTheSameSiteDoesNotHideSteeperWork() {
        SiteCurve reading = site(1, "", n -> n);

        assertThat(profile(reading, site(2, "", n -> 1e10 + n * n)).power()).isGreaterThan(1.85);
        assertThat(profile(reading, site(2, "", n -> Math.max(1e8, n * n))).power())
                .isGreaterThan(1.85);
    }

    @Test
    void aSiteThatIsStillSettingInIsNoSteeperThanItsLine() {
        Profile profile = profile(site(1, "", n -> 20 * n * n), site(1, "", n -> n * n * Math.pow(1 - 1_900 / n, 3)));

        assertThat(profile.power()).isCloseTo(2, within(0.03));
    }

    /** The turns of std::sort's comparisons and of the loop inside memcmp, from a seed with lucky pivots. */
    @Test
    void aLibrarysLoopThatOvertakesItsCallsLeadsWhereAParameterRises() {
        SiteCurve calls = probed(100, 18_414, 29_722, 40_001);

        assertThat(byParameter(calls, probed(14, 8_352, 37_999, 75_748)).power())
                .isCloseTo(2, within(0.1));
        assertThat(byParameter(calls, probed(14, 4_000, 19_000, 38_000)).power())
                .as("a branch")
                .isLessThan(1.4);
        assertThat(byParameter(calls, probed(1, 0, 0, 75_748)).power())
                .as("a change of method")
                .isLessThan(1.4);
    }

    @Test
    void aLuckySizeDoesNotHideALinesBusiestLoopWhereAParameterRises() {
        assertThat(byParameter(probed(1, 2_500_000, 7_200_000, 11_900_000)).power())
                .isCloseTo(1.7, within(0.01));
        assertThat(byParameter(probed(1, 8_192, 8_192, 16_384)).power())
                .as("a table that doubles")
                .isLessThan(1.05);
    }

    @Test
    void whatRunsLessThanOnceForEachItemDoesNotLead() {
        Profile collisions = profile(site(1, "", n -> 20 * n), site(2, "", n -> n * n / 1e6));

        assertThat(collisions.power()).isCloseTo(1, within(0.01));
    }

    @Test
    void workSpreadThinOverManyLinesStillShowsInTheTotal() {
        SiteCurve[] thin = IntStream.rangeClosed(1, 400)
                .mapToObj(line -> site(line, "", n -> n * n / 1e5))
                .toArray(SiteCurve[]::new);

        assertThat(profile(thin).lead(Measure.GROWTH).orElseThrow().power()).isCloseTo(2, within(1e-4));
    }

    @Test
    void onlyTheBusiestSitesSayHowMostOfTheWorkGrows() {
        Profile profile = profile(site(1, "", n -> 200 * n), site(2, "", n -> n * Math.log(n)));

        assertThat(profile.lead(Measure.GROWTH).orElseThrow().power()).isCloseTo(1.1, within(0.02));
        assertThat(profile.lead(Measure.GROWTH_OF_MOST).orElseThrow().power()).isLessThan(1.01);
    }

    @Test
    void aLineIsToldItsShareItsGrowthAndTheRoutineThatItsLeadingWorkLiesIn() {
        Profile profile = profile(
                site(9, "append", n -> 10 * n),
                site(9, "pop", n -> n * n / 640),
                site(7, "", n -> 4 * n * Math.log(n) / Math.log(32_000) * 10),
                site(2, "", n -> 1));

        List<LineWork> lines = profile.lines("merge.py", NAMES);

        assertThat(lines).extracting(LineWork::line).containsExactly(9, 7);
        assertThat(lines.get(0)).isEqualTo(new LineWork("merge.py", 9, 1_920_000, 0.6, 2, "n²", "pop"));
        assertThat(Explanation.leadingLine(lines, profile.power()))
                .contains(
                        "Line 9 does 60% of the work, and grows like n² inside `pop`. The other lines grow like n log n at most.");
    }

    private static SiteCurve site(int line, String call, DoubleUnaryOperator turns) {
        return new SiteCurve(line, call, SlopesTest.at(turns, SIZES), SlopesTest.at(turns, SIZES));
    }

    private static SiteCurve probed(int instructions, double... turns) {
        double[] lengths = {488, 744, 1000};
        IntFunction<List<Point>> times = factor -> IntStream.range(0, lengths.length)
                .mapToObj(at -> new Point(lengths[at], factor * turns[at]))
                .toList();
        return new SiteCurve(1, "sort", times.apply(1), times.apply(instructions));
    }

    private static Profile byParameter(SiteCurve... sites) {
        return Profile.ofProbe(List.of(sites), total(sites), List.of(1440L, 2196L, 2951L), true);
    }

    private static Profile profile(SiteCurve... sites) {
        return Profile.ofSweep(List.of(sites), total(sites));
    }

    private static List<Point> total(SiteCurve... sites) {
        return IntStream.range(0, SIZES.length)
                .mapToObj(at -> new Point(
                        sites[0].work().get(at).x(),
                        Stream.of(sites)
                                .mapToDouble(site -> site.work().get(at).y())
                                .sum()))
                .toList();
    }
}
