package dev.thrill.operation.bench;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;

/** Twelve weeks of work by the students who are enrolled, and what staff did about it. */
final class Term {
    /** Each course gets a lecturer, and a tutor for each group of 30. Their tokens are their usernames. */
    private static final String STAFF = """
            insert into course_group (course_id, name)
            select course_id, 'Lab ' || generate_series(0, (count(*) - 1) / 30) from member where role = 'STUDENT'
            group by course_id on conflict do nothing;
            create temporary table post on commit drop as
            select id as course_id, 'lecturer-' || slug as username, 'LECTURER' as role, null::bigint as group_id
            from course union all
            select course_id, 'tutor' || id, 'TUTOR', id from course_group;
            insert into account (username, name, email, admin, created_at)
            select username, initcap(username), '', false, now() from post on conflict do nothing;
            insert into token (account_id, kind, hash, label, created_at)
            select id, 'API', encode(sha256(username::bytea), 'hex'), '', now() from account join post using (username)
            on conflict do nothing;
            insert into member (course_id, account_id, role, student_number, pseudonym, opted_out)
            select course_id, id, role, '', username, false from account join post using (username) on conflict do nothing;
            insert into member_group
            select m.id, group_id from post join account a using (username) join member m on m.account_id = a.id
            where group_id is not null
            union all
            select m.id, g.id from course_group g join (
                select id, course_id, 'Lab ' || (rank() over (partition by course_id order by id) - 1) / 30 as name
                from member where role = 'STUDENT') m using (course_id, name)
            on conflict do nothing""";

    /** Primes is due in an hour and the others in the days before, so that some work is late. */
    private static final String ASSIGNMENTS = """
            update course set free_late_days = 3, second_looks = true;
            insert into course_problem (course_id, problem, open, reference_policy)
            select distinct id, problem, true, 'AFTER_STEP' from course, specimen on conflict do nothing;
            insert into assignment (course_id, problem, title, opens_at, due_at, points, late_penalty_percent)
            select id, problem, initcap(problem), now() - interval '90 days', now() + interval '1 hour' - turn * interval '2 days',
                array(select generate_series(1, top + 1)), 10
            from course, (
                select problem, max(step) as top, rank() over (order by count(*) desc, problem) - 1 as turn
                from specimen group by problem) problems;
            insert into group_due_time (assignment_id, group_id, due_at)
            select a.id, g.id, due_at + interval '1 day' from assignment a join course_group g using (course_id)
            where g.id % 5 = 0;
            insert into extension (assignment_id, account_id, due_at, reason)
            select a.id, account_id, due_at + interval '3 days', 'Illness' from assignment a join member using (course_id)
            where role = 'STUDENT' and random() < 0.05;
            insert into mark_override (assignment_id, account_id, points, reason)
            select a.id, account_id, 1, 'Shown in the lab' from assignment a join member using (course_id)
            where role = 'STUDENT' and random() < 0.02;
            insert into accommodation (course_id, account_id, extra_hours, extra_late_days, extra_attempts, note)
            select course_id, account_id, 24, 2, 0, '' from member where role = 'STUDENT' and random() < 0.05""";

    /**
     * The specimens come in turn, so copies of one lie hundreds of rows apart. PostgreSQL compresses each value alone
     * and a zip looks back 32 KiB, so neither gains by them. Everyone has a first submission, and the rest fall at random.
     */
    private static final String SUBMISSIONS = """
            insert into submission (id, course_id, account_id, problem, problem_version, file_name, language, source_hash,
                uploaded_at, status, stage_detail, answers_right, verdict, step, failing_case, relative_time, noise,
                speed_up, needs_review, report_id)
            with class as (select *, row_number() over (order by id) - 1 as seat from member where role = 'STUDENT'),
            sent as materialized (
                select k, case when k <= seats then k - 1 else floor(random() * seats)::bigint end as seat, 0.8 + random() / 2 as pace
                from generate_series(1, %1$d) k, (select count(*) as seats from class) size)
            select k, course_id, account_id, problem, problem_version, file_name, language, encode(sha256(k::text::bytea), 'hex'),
                now() - interval '84 days' * (1 - k / %1$d.0), 'DONE', '', verdict = 'ACCEPTED', verdict, step,
                failing_case, relative_time * pace, noise, speed_up / pace, needs_review, k
            from sent join class using (seat) join specimen on number = k %% %2$d order by k;
            select setval('submission_id_seq', %1$d), setval('report_id_seq', %1$d);
            analyze submission""";

    private static final String CONTENTS = """
            insert into submission_file
            select id, bytes, source from submission join specimen on number = id %% %1$d order by id;
            insert into report (id, submission_id, state, verdict, step, body, created_at)
            select id, id, 'CURRENT', s.verdict, s.step, body, uploaded_at
            from submission s join specimen on number = id %% %1$d order by id;
            insert into run_log select id, log from submission join specimen on number = id %% %1$d order by id""";

    private static final String BOARDS = """
            insert into best_result
            select distinct on (course_id, published, problem, account_id, language) course_id, published, problem,
                account_id, language, id, step, relative_time, noise, speed_up, uploaded_at
            from submission, unnest(array[false, true]) published where step is not null
            order by course_id, published, problem, account_id, language, step desc, relative_time nulls last, id""";

    private static final String REVIEW = """
            insert into comment (submission_id, author_id, line, text, created_at)
            select s.id, m.account_id, 3, 'How often does this loop turn when n doubles?', uploaded_at
            from submission s join member m on m.course_id = s.course_id and role = 'LECTURER' where random() < 0.05;
            insert into audit_entry (course_id, actor_id, subject_id, action, detail, at)
            select course_id, author_id, account_id, 'commented', 'On submission ' || s.id, created_at
            from comment join submission s on s.id = submission_id;
            insert into second_look (submission_id, question, asked_at, answer, answered_at)
            select id, 'Why is this not a step higher?', uploaded_at, case when id % 2 = 0 then 'See line 3.' end,
                case when id % 2 = 0 then uploaded_at end
            from submission where random() < 0.01;
            insert into similarity_check (course_id, problem, state, compared, left_out, created_at)
            select course_id, problem, 'DONE', count(*), 0, now() from standing group by 1, 2;
            insert into similar_pair (check_id, first_id, second_id, similarity, tokens, first_lines, second_lines)
            select c.id, submission_id, other, 0.7 + 0.3 * random(), 80, '{3,4,5,6}', '{5,6,7,8}'
            from similarity_check c join (
                select *, lag(submission_id) over (partition by course_id, problem order by account_id) as other
                from standing) neighbours using (course_id, problem)
            where other is not null and random() < 0.2""";

    /** In the practice course, a regrade of one problem waits for a decision. A few of its steps have moved. */
    private static final String REGRADE = """
            insert into regrade (course_id, problem, only_outdated, state, created_at)
            select id, 'inversions', false, 'OPEN', now() from course where slug = 'practice';
            with again as (
                insert into report (submission_id, state, verdict, step, body, created_at)
                select s.id, 'PENDING', r.verdict, case when random() < 0.05 then 0 else r.step end, body, now()
                from regrade join submission s using (course_id, problem) join report r on r.id = s.report_id
                order by s.id returning id, submission_id
            ), logs as (
                insert into run_log select id, bytes from again join run_log on report_id = submission_id)
            insert into regrade_item (regrade_id, submission_id, before_id, after_id)
            select regrade.id, again.submission_id, again.submission_id, again.id from regrade, again""";

    /** The practice course is linked to a learning system that offers no service, so marks are compared but never sent. */
    private static final String LINK = """
            truncate lti_platform restart identity cascade;
            insert into lti_platform (name, issuer, client_id, deployment_ids, authorization_url, token_url, key_set_url,
                token_audience, origins)
            values ('Moodle', '', '', '{1}', '', '', '', '', '{}');
            insert into lti_course (platform_id, deployment_id, context_id, title, course_id, launched_at, compared_at, roster_failed)
            select 1, '1', '1', name, id, now(), now(), false from course where slug = 'practice';
            insert into lti_user (platform_id, subject, account_id)
            select 1, account_id, account_id from member join lti_course using (course_id);
            insert into lti_member (link_id, user_id, role, test_student, listed_at)
            select 1, u.id, role, false, now() from lti_user u join member using (account_id)""";

    private final Connection connection;
    private final int specimens;

    Term(Connection connection, Specimens specimens) throws SQLException, IOException {
        this.connection = connection;
        this.specimens = specimens.all().size();
        specimens.store(connection);
        // Checking each foreign key is slow, and restoring checks them all.
        run("set work_mem = '256MB'; set session_replication_role = replica");
    }

    /** Replaces whatever was submitted before. Each submission has its file, report and run log. */
    void fill(long submissions) throws SQLException {
        run("truncate submission, assignment, accommodation, audit_entry, similarity_check restart identity cascade");
        run("select setseed(0.5); analyze member, specimen");
        run(STAFF);
        run(ASSIGNMENTS);
        run(SUBMISSIONS.formatted(submissions, specimens));
        run(CONTENTS.formatted(specimens));
        run(BOARDS);
        run("analyze");
        run(REVIEW);
        run(REGRADE);
        run(LINK);
        outdateBoards();
        run("vacuum analyze");
        run("checkpoint");
    }

    /** As a new result does, so that the next reader of a board waits while it is ranked. */
    void outdateBoards() throws SQLException {
        run("insert into board_version as present select id, 1 from course"
                + " on conflict (course_id) do update set version = present.version + 1");
    }

    private void run(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
