package dev.thrill.submission.similarity;

import dev.thrill.platform.catalog.Catalog;
import dev.thrill.platform.database.Queries;
import dev.thrill.platform.queue.JobHandler;
import dev.thrill.platform.queue.JobRun;
import dev.thrill.platform.web.Text;
import dev.thrill.problem.Problem;
import dev.thrill.sandbox.Cores;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.submission.Submission;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Runs a similarity check on a worker. */
@ApplicationScoped
class SimilarityHandler implements JobHandler {
    static final String KIND = "similarity";

    /** Each student's latest program on their highest step, among languages that are compared together. */
    private static final String PROGRAMS = """
            select best.id, best.language, f.source from (
                select distinct on (s.account_id) s.id, s.language
                from submission s join member m using (course_id, account_id)
                where s.course_id = ?1 and s.problem = ?2 and m.role = 'STUDENT' and s.language in (?3)
                    and s.verdict is distinct from 'COMPILE_ERROR'
                order by s.account_id, s.step desc nulls last, s.id desc) best
            join submission_file f using (id)""";

    private record Input(List<Comparer.Program> programs, Map<String, String> starters) {}

    private final Catalog catalog;
    private final Sandbox sandbox;

    SimilarityHandler(Catalog catalog, Sandbox sandbox) {
        this.catalog = catalog;
        this.sandbox = sandbox;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void run(JobRun run) throws IOException {
        Input input = QuarkusTransaction.requiringNew()
                .call(() -> check(run.subject()).map(this::input).orElse(new Input(List.of(), Map.of())));
        // On cores of its own, so that it slows no program that is being timed.
        try (Cores cores = Cores.pair()) {
            Comparer.Findings findings = new Comparer(cores.pin(sandbox)).compare(input.programs, input.starters);
            run.finish(() -> check(run.subject()).ifPresent(check -> store(check, findings, input.programs)));
        }
    }

    @Override
    public void giveUp(long subject, String reason) {
        check(subject).ifPresent(check -> {
            check.state = SimilarityCheck.State.FAILED;
            check.failure = Text.tidy(reason, 500);
        });
    }

    private Input input(SimilarityCheck check) {
        return new Input(
                Comparer.PARSERS.stream()
                        .flatMap(parser -> Queries.sql(
                                Comparer.Program.class, PROGRAMS, check.courseId, check.problem, parser.languages())
                                .list()
                                .stream())
                        .toList(),
                catalog.find(check.problem).map(Problem::starters).orElse(Map.of()));
    }

    private static void store(SimilarityCheck check, Comparer.Findings findings, List<Comparer.Program> programs) {
        check.state = SimilarityCheck.State.DONE;
        check.compared = findings.compared();
        check.unparsed = findings.unparsed();
        check.leftOut = programs.size() - findings.compared();
        // A student may have been erased while JPlag ran.
        Map<Long, Submission> remaining =
                Submission.<Submission>list(
                                "id in ?1",
                                programs.stream().map(Comparer.Program::id).toList())
                        .stream()
                        .collect(Collectors.toMap(submission -> submission.id, submission -> submission));
        for (Comparer.Pair found : findings.pairs()) {
            Submission first = remaining.get(found.first());
            Submission second = remaining.get(found.second());
            if (first != null && second != null) {
                SimilarPair pair = new SimilarPair();
                pair.checkId = check.id;
                pair.first = first;
                pair.second = second;
                pair.similarity = found.similarity();
                pair.tokens = found.tokens();
                pair.firstLines = found.firstLines();
                pair.secondLines = found.secondLines();
                pair.persist();
            }
        }
    }

    private static Optional<SimilarityCheck> check(long id) {
        return SimilarityCheck.findByIdOptional(id);
    }
}
