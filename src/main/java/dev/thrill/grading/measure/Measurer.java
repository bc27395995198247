package dev.thrill.grading.measure;

import dev.thrill.grading.Failure;
import dev.thrill.grading.JudgeException;
import dev.thrill.grading.Shortfall;
import dev.thrill.grading.Verdict;
import dev.thrill.grading.log.Calibration;
import dev.thrill.grading.log.Fault;
import dev.thrill.grading.log.Request;
import dev.thrill.grading.log.Run;
import dev.thrill.grading.log.RunLog;
import dev.thrill.language.CompileException;
import dev.thrill.language.Counting;
import dev.thrill.language.Inquest;
import dev.thrill.language.Program;
import dev.thrill.language.Source;
import dev.thrill.language.Work;
import dev.thrill.language.text.Clue;
import dev.thrill.problem.Case;
import dev.thrill.sandbox.Ending;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.SandboxException;
import dev.thrill.scaling.Gauge;
import dev.thrill.scaling.Tuning;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the runs of one program that it is asked for, and logs them. It checks each answer, and judges nothing else. */
public final class Measurer {
    public static final long MEMORY_BYTES = 1024 * Limits.MIB;

    private static final Limits INQUEST = Limits.of(10, MEMORY_BYTES);
    private static final int MOST_CLUES = 3;

    private final Session session;
    private final Program program;
    private final Counting counting;
    private final Slips slips;
    private final RunLog.Subject subject;
    private final List<Run> runs = new ArrayList<>();
    private final Map<Request, Future<Run>> begun = new HashMap<>();
    private final Map<Request, Work> works = new ConcurrentHashMap<>();
    private final Map<Failure, Path> failedInputs = new ConcurrentHashMap<>();
    private List<RunLog.Site> sites = List.of();
    private @Nullable Calibration calibration;

    public Measurer(Session session, Program program, RunLog.Subject subject, Slips slips) {
        this.slips = slips;
        this.session = session;
        this.program = program;
        this.subject = subject;
        counting = new Counting(program, session.sandbox, session.bench::write);
    }

    public RunLog log() {
        RunLog.Worker worker = new RunLog.Worker(
                session.confines(),
                session.cores(),
                MEMORY_BYTES,
                program.language().scale());
        return new RunLog(RunLog.FORMAT, Tuning.VERSION, subject, null, worker, sites, List.copyOf(runs), calibration);
    }

    /** Runs the stored and the random cases, until one fails that its author may see. */
    public void runCases() {
        List<Supplier<Question>> questions = new ArrayList<>();
        session.problem.cases().stream()
                .sorted(Comparator.comparing(Case::secret)
                        .thenComparingLong(each -> each.input().toFile().length()))
                .forEach(each -> questions.add(() -> Questions.stored(each, session.bench)));
        session.problem.randomCases().forEach(spec -> questions.add(() -> session.question(spec)));
        long seconds =
                (long) Math.ceil(Tuning.RUN_SECONDS * program.language().scale().slowness());
        AtomicBoolean settled = new AtomicBoolean();
        session.parallel
                .map(IntStream.range(0, questions.size()).boxed().toList(), number -> {
                    if (settled.get()) {
                        return Optional.<Run>empty();
                    }
                    Question question = questions.get(number).get();
                    Run run = run(
                            new Request(Request.Kind.CASE, question.spec(), number, seconds, 0),
                            question,
                            System.nanoTime());
                    if (!run.passed() && !(run.failed() && question.secret())) {
                        settled.set(true);
                    }
                    return Optional.of(run);
                })
                .forEach(run -> run.ifPresent(runs::add));
    }

    /**
     * Counted runs are made side by side, and all others one at a time.
     *
     * @param later begun on a core that the counted runs leave idle, and logged once they are asked for
     */
    public void make(List<Request> requests, List<Request> later) {
        List<Request> counted = requests.stream()
                .filter(request -> request.kind().counts())
                .sorted(Comparator.comparingLong(Request::n).reversed())
                .toList();
        if (!counted.isEmpty()) {
            Stream.concat(counted.stream(), later.stream())
                    .forEach(request ->
                            begun.computeIfAbsent(request, any -> session.parallel.start(() -> run(request))));
            counted.forEach(request -> runs.add(result(request)));
            tabulate();
        }
        for (Request request : requests) {
            if (!request.kind().counts()) {
                awaitQuiet();
                runs.add(result(request));
            }
        }
    }

    /** Returns once no run of this program is under way. */
    public void awaitQuiet() {
        begun.values().forEach(Parallel::await);
    }

    private Run result(Request request) {
        Future<Run> started = begun.get(request);
        return started == null ? run(request) : Parallel.await(started);
    }

    public void add(Calibration measured) {
        calibration = measured;
    }

    /** Looks for the cause of a failure, with one clue at most for a line. A secret input is never run again. */
    public List<Clue> investigate(Source source, Failure failure) {
        Inquest inquest = new Inquest(source, program.folder(), failedInputs.get(failure), INQUEST, session.sandbox);
        long lines = source.text().lines().count();
        Set<Integer> told = new HashSet<>();
        try {
            return program.language().investigate(inquest).stream()
                    .filter(clue -> 0 < clue.line() && clue.line() <= lines && told.add(clue.line()))
                    .limit(MOST_CLUES)
                    .toList();
        } catch (CompileException | SandboxException unavailable) {
            // The verdict stands, whether or not this machine can explain it.
            return List.of();
        }
    }

    private void tabulate() {
        List<Request> counted =
                runs.stream().map(Run::request).filter(works::containsKey).toList();
        SiteTable table = new SiteTable(
                counted.stream().map(works::get).toList(),
                counted.stream().map(Request::n).toList());
        sites = table.sites();
        runs.replaceAll(
                run -> works.containsKey(run.request()) ? run.with(table.counts(counted.indexOf(run.request()))) : run);
    }

    private Run run(Request request) {
        long start = System.nanoTime();
        Question question;
        try {
            question = session.question(Objects.requireNonNull(request.input()));
        } catch (JudgeException cannotBeDrawn) {
            if (request.kind() != Request.Kind.SHRINKING) {
                throw cannotBeDrawn;
            }
            return new Run(request, null, null, null, null);
        }
        return run(request, question, start);
    }

    private Run run(Request request, Question question, long start) {
        Limits limits = Limits.of((double) request.cpuSeconds(), MEMORY_BYTES);
        Optional<Outcome> made = request.kind().counts()
                ? counting.run(question.input(), limits, request.kind() == Request.Kind.HANDICAPPED)
                : Optional.of(session.sandbox.run(plain(request, limits).input(question.input())));
        if (made.isEmpty()) {
            return new Run(request, null, null, null, null);
        }
        Outcome outcome = made.get();
        Fault fault = Faults.of(outcome, program.language(), limits)
                .or(() -> Faults.inAnswer(question, outcome, session))
                .orElse(null);
        if (fault == null && request.kind().counts()) {
            counting.work(outcome).ifPresent(work -> works.put(request, work));
        }
        boolean refused =
                fault != null && fault.verdict() == Verdict.MEMORY_LIMIT && outcome.ending() != Ending.MEMORY_LIMIT;
        Run.Usage usage = new Run.Usage(
                outcome.cpuSeconds(),
                outcome.wallSeconds(),
                outcome.peakBytes(),
                refused ? MEMORY_BYTES : outcome.peakBytes(),
                outcome.runnableThreads(),
                new Gauge(outcome.dividingNanos(), outcome.formattingNanos()),
                question.secret() ? 0 : question.input().toFile().length(),
                Math.round((System.nanoTime() - start) / 1e6) / 1e3);
        if (fault == null || request.kind().counts()) {
            return new Run(request, usage, fault, null, null);
        }
        Shortfall shortfall = Faults.told(fault, question, outcome, slips, session);
        if (!question.secret()) {
            failedInputs.put(shortfall.failure(), question.input());
        }
        Fault logged = question.secret() ? new Fault(fault.verdict(), shortfall.message(), fault.exhausted()) : fault;
        return new Run(request, usage, logged, shortfall, null);
    }

    private Job plain(Request request, Limits limits) {
        Job job = program.language()
                .run(program.folder(), limits, Map.of(), session.sandbox)
                .threads(request.kind() == Request.Kind.CASE ? Job.Threads.IGNORE : Job.Threads.WATCH);
        if (request.residentBytes() > 0) {
            job.residentAtMost(request.residentBytes());
        }
        return request.kind() == Request.Kind.ON_ONE_CORE ? job.onOneCore() : job;
    }
}
