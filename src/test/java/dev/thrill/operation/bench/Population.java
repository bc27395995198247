package dev.thrill.operation.bench;

import dev.thrill.operation.harness.Api;
import dev.thrill.operation.harness.Programs;
import dev.thrill.operation.harness.Site;
import java.sql.SQLException;
import java.util.List;

/** Fills a database with students and their past submissions, each a copy of one that was really graded. */
final class Population {
    private final Site site;
    private final long model;
    private int students;

    Population(Site site, Api api) throws Exception {
        this.site = site;
        String token = api.signIn("admin", Site.PASSWORD);
        model = api.submit(token, Programs.reference(3));
        if (!api.report(token, model).path("verdict").asText().equals("accepted")) {
            throw new AssertionError("A reference was not accepted: " + api.report(token, model));
        }
    }

    /** Student k's token is known, so nobody has to hash a password. */
    static String token(int student) {
        return "student" + student;
    }

    /** Adds students to a course, which is made if it is new. */
    void enrol(String course, int count) throws SQLException {
        site.sql("""
                insert into course (slug, name, time_zone, join_code, joinable, display_token, demonstration)
                values ('%1$s', '%1$s', 'UTC', '%1$s', false, '%1$s', false) on conflict do nothing;
                with made as (
                    insert into account (username, name, email, admin, created_at)
                    select 'student' || k, 'Student ' || k, '', false, now() from generate_series(%2$d, %3$d) k
                    returning id, username
                ), tokens as (
                    insert into token (account_id, kind, hash, label, created_at)
                    select id, 'API', encode(sha256(username::bytea), 'hex'), '', now() from made)
                insert into member (course_id, account_id, role, student_number, pseudonym, opted_out)
                select (select id from course where slug = '%1$s'), id, 'STUDENT', '', 'Runner ' || id, false from made
                """.formatted(course, students, students + count - 1));
        students += count;
    }

    /** Adds so many submissions, dealt round the students, the oldest first. Each has its file and its report. */
    void submit(long count) throws SQLException {
        site.sql("""
                create temporary table added (id bigint);
                with class as (select *, row_number() over (order by id) - 1 as seat from member where role = 'STUDENT'),
                made as (
                    insert into submission (course_id, account_id, problem, problem_version, file_name, language,
                        source_hash, uploaded_at, status, stage_detail, answers_right, verdict, step, relative_time,
                        noise, speed_up, needs_review)
                    select class.course_id, class.account_id, (array['primes', 'repeats'])[1 + k / %2$d %% 2],
                        m.problem_version, m.file_name, 'java', md5(random()::text),
                        now() - (%1$d - k) * interval '1 second', 'DONE', '', true, 'ACCEPTED', floor(random() * 5),
                        0.5 + random(), 0.05, 1 + 100 * random(), random() < 0.02
                    from generate_series(0, %1$d - 1) k join class on seat = k %% %2$d, submission m
                    where m.id = %3$d order by k returning id)
                insert into added select id from made;
                insert into submission_file select added.id, bytes, source from added, submission_file f where f.id = %3$d;
                insert into report (submission_id, state, verdict, step, body, created_at)
                select added.id, state, verdict, step, body, created_at from added, report where submission_id = %3$d;
                update submission s set report_id = r.id from report r where r.submission_id = s.id and s.report_id is null;
                delete from best_result;
                insert into best_result
                select distinct on (course_id, published, problem, account_id, language) course_id, published, problem,
                    account_id, language, id, step, relative_time, noise, speed_up, uploaded_at
                from submission, unnest(array[false, true]) published where step is not null
                order by course_id, published, problem, account_id, language, step desc, relative_time
                """.formatted(count, students, model));
        site.sql("update board_version set version = version + 1");
        site.sql("vacuum analyze");
        site.sql("checkpoint");
    }

    /** The first submission of each of the first students. */
    List<String> firstSubmissions(int count) throws SQLException {
        return site.sql("select min(s.id) from submission s join account a on a.id = account_id where not admin"
                + " group by account_id order by account_id limit " + count);
    }

    /** Takes away what a rush left waiting, so that the next measurement starts on an idle machine. */
    void dropWaiting() throws SQLException {
        site.sql("delete from job; delete from submission where status <> 'DONE'");
    }
}
