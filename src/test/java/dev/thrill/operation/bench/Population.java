package dev.thrill.operation.bench;

import dev.thrill.operation.harness.Api;
import dev.thrill.operation.harness.Programs;
import dev.thrill.operation.harness.Site;
import java.sql.SQLException;
import java.util.List;

/** Fills a database with students, once its worker has shown that it can grade. */
final class Population {
    private final Site site;
    private int students;

    Population(Site site, Api api) throws Exception {
        this.site = site;
        String token = api.signIn("admin", Site.PASSWORD);
        long model = api.submit(token, Programs.reference(3));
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

    /** The first submission of each of the first students. */
    List<String> firstSubmissions(int count) throws SQLException {
        return site.sql("select min(s.id) from submission s join account a on a.id = account_id where not admin"
                + " group by account_id order by account_id limit " + count);
    }
}
