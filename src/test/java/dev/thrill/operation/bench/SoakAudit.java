package dev.thrill.operation.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.thrill.operation.bench.SoakClass.Receipt;
import dev.thrill.operation.harness.Api;
import dev.thrill.operation.harness.Site;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Compares what the server says with what the students were told and what their programs deserve. */
record SoakAudit(Site site, Api api, SoakClass students) {
    enum Harm {
        LOST("acknowledged uploads lost or changed", "delete from submission where id = %d"),
        STORED_TWICE("students with more submissions or attempts than they sent", """
                insert into submission (course_id, account_id, problem, problem_version, file_name, source_hash,
                    uploaded_at, status, stage_detail, answers_right, needs_review)
                select course_id, account_id, problem, problem_version, file_name, source_hash,
                    uploaded_at, status, stage_detail, false, false from submission where id = %d"""),
        GRADED_TWICE("submissions with more than one report", """
                insert into report (submission_id, state, verdict, step, body, created_at)
                select submission_id, 'SUPERSEDED', verdict, step, body, created_at from report
                where submission_id = %d"""),
        MISJUDGED(
                "submissions without the verdict and step that they deserve",
                "update report set body = jsonb_set(body, '{step}', '2') where submission_id = %d"),
        MISMARKED("students with a wrong mark or best step", "update submission set step = 2 where id = %d");

        final String counted;
        private final String forgery;

        Harm(String counted, String forgery) {
            this.counted = counted;
            this.forgery = forgery;
        }
    }

    record Fault(Harm harm, String detail) {}

    List<Fault> faults() throws Exception {
        List<Fault> faults = new ArrayList<>();
        for (int student = 0; student < SoakClass.STUDENTS; student++) {
            faults.addAll(faultsOf(student));
        }
        return faults;
    }

    /** Does each harm to the database on purpose, and returns those that the audit then finds. */
    List<Harm> forgeriesFound() throws Exception {
        Receipt best = students.receipts().stream()
                .max(Comparator.comparingInt(receipt -> receipt.program().step))
                .orElseThrow();
        // Of equal submissions another could carry the mark, so the forgery takes them all.
        List<Receipt> victims = sentBy(best.student()).stream()
                .filter(receipt -> receipt.program() == best.program())
                .toList();
        List<Harm> found = new ArrayList<>();
        for (Harm harm : List.of(Harm.MISMARKED, Harm.MISJUDGED, Harm.GRADED_TWICE, Harm.STORED_TWICE, Harm.LOST)) {
            long before = count(harm, faultsOf(best.student()));
            for (Receipt victim : victims) {
                site.sql(harm.forgery.formatted(victim.id()));
            }
            if (count(harm, faultsOf(best.student())) > before) {
                found.add(harm);
            }
        }
        return found;
    }

    static long count(Harm harm, List<Fault> faults) {
        return faults.stream().filter(fault -> fault.harm() == harm).count();
    }

    private List<Fault> faultsOf(int student) throws Exception {
        String username = SoakClass.username(student);
        List<Receipt> sent = sentBy(student);
        String theirs = "submission s join account a on a.id = account_id where username = '" + username + "'";
        List<String> twice = site.sql(
                "select s.id from " + theirs + " and (select count(*) from report where submission_id = s.id) > 1");
        List<Fault> faults = new ArrayList<>();
        twice.forEach(id -> faults.add(new Fault(Harm.GRADED_TWICE, "submission " + id)));
        for (Receipt receipt : sent) {
            faultOf(receipt).ifPresent(faults::add);
        }
        JsonNode standing =
                api.get(Api.PRACTICE + "/problems/" + SoakProgram.PROBLEM + "/standing", students.token(student));
        if (site.count(theirs) > sent.size() || standing.path("attemptsUsed").asInt() > sent.size()) {
            faults.add(new Fault(Harm.STORED_TWICE, username));
        }
        int step = sent.stream().mapToInt(each -> each.program().step).max().orElse(-1);
        JsonNode forStaff =
                api.get(Api.PRACTICE + "/marks/" + SoakProgram.PROBLEM + "/" + username, students.staffToken());
        for (JsonNode mark : List.of(standing.path("mark"), forStaff)) {
            if (mark.path("points").asDouble(-1) != SoakClass.points(student, step)
                    || mark.path("step").asInt(-1) != step
                    || standing.path("step").asInt(-1) != step) {
                faults.add(new Fault(Harm.MISMARKED, username + " deserves step " + step + ": " + mark));
                break;
            }
        }
        return faults;
    }

    private Optional<Fault> faultOf(Receipt receipt) throws Exception {
        String token = students.token(receipt.student());
        HttpResponse<String> file = Api.HTTP.send(
                api.request("/api/v1/submissions/" + receipt.id() + "/file", token)
                        .build(),
                BodyHandlers.ofString());
        if (!file.body().equals(receipt.program().source(receipt.number()))) {
            return Optional.of(new Fault(Harm.LOST, receipt + ": " + file));
        }
        JsonNode submission = api.submission(token, receipt.id());
        JsonNode report = submission.path("report");
        boolean right = receipt.program().deserves(report, receipt.number())
                && submission.path("verdict").equals(report.path("verdict"));
        return right ? Optional.empty() : Optional.of(new Fault(Harm.MISJUDGED, receipt + ": " + submission));
    }

    private List<Receipt> sentBy(int student) {
        return students.receipts().stream()
                .filter(receipt -> receipt.student() == student)
                .toList();
    }
}
