package dev.thrill.lecture.stage;

import dev.thrill.lecture.timing.Contender;
import dev.thrill.lecture.timing.PilotRuns;
import dev.thrill.lecture.timing.ProgramTimer;
import dev.thrill.lecture.timing.RunException;
import dev.thrill.lecture.timing.TypedAmounts;
import dev.thrill.problem.InputSpec;
import dev.thrill.scaling.HumanUnits;
import dev.thrill.scaling.Predictor;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** The things on a stage that take time: running the cue, forecasting it, and fitting it to a length of talk. */
final class StageRuns implements AutoCloseable {
    /** Forecasts go beyond what can be run, as far as a browser's numbers are exact. */
    static final long LARGEST_SIZE = 1_000_000_000_000_000L;

    private static final String REHEARSING = "Rehearsing on small inputs";
    private static final double QUICK_REHEARSAL_SECONDS = 0.3;
    private static final double LONGEST_REHEARSAL_SECONDS = 3;
    private static final double REHEARSAL_LIMIT_SECONDS = 60;
    private static final Duration FORECAST_PATIENCE = Duration.ofSeconds(10);

    private final StageState script;
    private final StagePrograms cast;
    private final ProgramTimer bench;
    private final BackgroundWork backstage;
    private final long largestRun;

    StageRuns(StageState script, StagePrograms cast, ProgramTimer bench, long largestRun) {
        this.script = script;
        this.cast = cast;
        this.bench = bench;
        this.largestRun = largestRun;
        backstage = new BackgroundWork(script);
    }

    boolean busy() {
        return backstage.busy();
    }

    void run(List<Integer> guesses) {
        if (script.performance().cue().n() > largestRun) {
            throw new RunException("The largest n that can be run is " + HumanUnits.count(largestRun)
                    + ". This one can only be forecast.");
        }
        addHeat(HeatEntry.Status.WAITING, guesses);
        backstage.begin("Getting ready", new Race(script, cast, bench)::run, fault -> {
            HeatEntry.Status ending = fault.isEmpty() ? HeatEntry.Status.STOPPED : HeatEntry.Status.FAILED;
            long now = System.currentTimeMillis();
            script.change(performance -> performance.withLastLanes(lane -> lane.cutShort(ending, now, fault)));
            conclude();
        });
    }

    void forecast(List<Integer> guesses) {
        NextRun cue = script.performance().cue();
        List<Entrant> unknown = cue.entrants().stream()
                .filter(entrant -> cast.predicted(entrant, cue) == null)
                .toList();
        if (unknown.isEmpty()) {
            addHeat(HeatEntry.Status.FORECAST, guesses);
            conclude();
            return;
        }
        backstage.begin(
                REHEARSING,
                () -> {
                    unknown.forEach(entrant -> rehearse(entrant, cue, QUICK_REHEARSAL_SECONDS));
                    addHeat(HeatEntry.Status.FORECAST, guesses);
                    conclude();
                },
                script::notice);
    }

    /** Chooses the n at which the slowest program of the cue should take this long. */
    void aim(double seconds) {
        NextRun cue = script.performance().cue();
        Runnable work = () -> {
            long n = largestRun;
            for (Entrant entrant : cue.entrants()) {
                double enough = Math.max(QUICK_REHEARSAL_SECONDS, Math.min(LONGEST_REHEARSAL_SECONDS, seconds / 20));
                n = Math.min(n, rehearse(entrant, cue, enough).sizeFor(seconds, largestRun));
            }
            long size = Math.min(largestRun, TypedAmounts.round((double) n, 3));
            script.change(performance -> performance.with(performance.cue().withInput(size, cue.parameters())));
            if (n == largestRun) {
                throw new RunException(
                        "Even the largest n that can be run takes less than " + HumanUnits.time(seconds) + ".");
            }
        };
        backstage.begin(REHEARSING, work, script::notice);
    }

    /** A run that was stopped before anything predicted it gets its forecast afterwards. */
    void stop() {
        int heats = script.performance().heats().size();
        boolean racing = heats > 0
                && script.performance().lastHeat().lanes().stream()
                        .anyMatch(lane -> lane.status() == HeatEntry.Status.RUNNING);
        backstage.stop();
        if (racing
                && !backstage.busy()
                && script.performance().lastHeat().lanes().stream().anyMatch(StageRuns::lacksForecast)) {
            backstage.begin(REHEARSING, this::forecastStopped, script::notice);
            backstage.await(FORECAST_PATIENCE);
        }
    }

    @Override
    public void close() {
        backstage.stop();
        bench.close();
    }

    private void forecastStopped() {
        Heat heat = script.performance().lastHeat();
        NextRun cue = script.performance().cue().withInput(heat.n(), heat.parameters());
        heat.lanes().stream()
                .filter(StageRuns::lacksForecast)
                .forEach(lane -> rehearse(lane.entrant(), cue, QUICK_REHEARSAL_SECONDS));
        script.change(performance -> performance.withLastLanes(
                lane -> lacksForecast(lane) ? lane.predicting(cast.predicted(lane.entrant(), cue)) : lane));
    }

    private static boolean lacksForecast(HeatEntry lane) {
        return lane.status() == HeatEntry.Status.STOPPED && lane.predicted() == null;
    }

    private Predictor rehearse(Entrant entrant, NextRun cue, double seconds) {
        Contender contender = cast.require(entrant.id());
        InputSpec input = new InputSpec(bench.problem().sweep().input(), cue.n(), cue.parameters());
        PilotRuns rehearsal = new PilotRuns(bench.problem().sweep().from(), largestRun, seconds);
        return cast.improve(
                entrant,
                cue.parameters(),
                predictor -> rehearsal.perform(
                        predictor,
                        n -> bench.time(contender, bench.input(input.withN(n)), REHEARSAL_LIMIT_SECONDS, Map.of()),
                        () -> false));
    }

    private void addHeat(HeatEntry.Status status, List<Integer> guesses) {
        Performance before = script.performance();
        NextRun cue = before.cue();
        Heat heat =
                new Heat(cue.n(), cue.parameters(), cast.lanes(cue, status), cue.hiding(), guesses, cast.rival(before));
        script.change(performance -> performance.adding(heat));
    }

    /** Learns from the last heat, settles the poll, and cues ten times the size unless something failed. */
    private void conclude() {
        Heat heat = script.performance().lastHeat();
        cast.learn(heat);
        boolean failed = heat.lanes().stream().anyMatch(lane -> lane.status() == HeatEntry.Status.FAILED);
        long next = failed ? heat.n() : Math.min(LARGEST_SIZE, heat.n() * 10);
        script.change(performance -> performance
                .with(performance.cue().suggesting(next))
                .with(performance.poll().answeredBy(heat.lanes())));
    }
}
