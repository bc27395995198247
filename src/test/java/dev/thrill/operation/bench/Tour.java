package dev.thrill.operation.bench;

import dev.thrill.operation.harness.Api;
import dev.thrill.operation.harness.Site;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * Asks for each kind of page of the practice course in turn, on its busiest problem. Each round is about another
 * student, and no board comes from the server's cache.
 */
final class Tour {
    private static final String PAGES = """
            student /
            student /account
            student ~
            student ~/profile
            student ~/own-marks
            student ~/problems/primes
            student ~/problems/primes/references/0
            student ~/problems/primes/attempts
            student ~/problems/primes/compare?first={first}&second={last}
            student /submissions/{last}
            student /api/v1/submissions/{last}
            student ~/leaderboard
            student ~/problems/primes/leaderboard
            student /api/v1~/problems/primes/leaderboard
            display /display/{display}
            display /display/{display}/boards
            tutor ~/review?problem=primes
            tutor ~/review/queue
            tutor /submissions/{last}/review
            tutor ~/problems/primes/class
            tutor ~/marks/primes/{student}
            tutor ~/similarity?problem=primes
            tutor ~/similarity/{pair}
            tutor /workers
            lecturer ~/problems/primes/leaderboard?language=python
            lecturer ~/review?problem=primes
            lecturer ~/review/failures?problem=primes
            lecturer ~/review/queue
            lecturer ~/review/log
            lecturer ~/marks
            lecturer /api/v1~/marks/csv
            lecturer ~/marks/gradebook
            lecturer /api/v1~/marks/gradebook
            lecturer /api/v1~/submissions
            lecturer ~/regrades
            lecturer ~/regrades/{regrade}
            lecturer ~/assignments
            lecturer ~/assignments/primes
            lecturer ~/policies
            lecturer ~/people
            lecturer ~/people/{student}
            lecturer ~/groups
            lecturer ~/roster
            lecturer ~/settings
            lecturer ~/lti
            lecturer ~/stage""";

    /** The one request that sends something: a gradebook of the whole class, to be filled in. */
    private static final String GRADEBOOK = "lecturer /api/v1~/marks/gradebook";

    private final Api api;
    private final Term term;
    private final List<Map<String, String>> subjects = new ArrayList<>();
    private final String gradebook;
    private final TreeSet<String> errors = new TreeSet<>();

    Tour(Site site, Api api, Term term) throws SQLException {
        this.api = api;
        this.term = term;
        String course = "course_id = (select id from course where slug = 'practice')";
        String display = site.sql("select display_token from course where slug = 'practice'")
                .get(0);
        String regrade = site.sql("select id from regrade").get(0);
        List<String> tutors = site.sql("select 'tutor' || id from course_group where " + course);
        List<String> pairs =
                site.sql("select p.id from similar_pair p join similarity_check c on c.id = check_id where " + course);
        for (String row : site.sql("select concat_ws(' ', username, min(s.id), max(s.id)) from submission s"
                + " join account a on a.id = account_id where problem = 'primes' and step is not null and " + course
                + " group by username order by md5(username)")) {
            String[] cells = row.split(" ");
            subjects.add(Map.of(
                    "student",
                    cells[0],
                    "first",
                    cells[1],
                    "last",
                    cells[2],
                    "tutor",
                    tutors.get(subjects.size() % tutors.size()),
                    "pair",
                    pairs.get(subjects.size() % pairs.size()),
                    "lecturer",
                    "lecturer-practice",
                    "regrade",
                    regrade,
                    "display",
                    display));
        }
        gradebook = "Username,Name,Primes,Repeats\n"
                + String.join(
                        "\n",
                        site.sql("select username || ',' || name || ',,' from account a"
                                + " join member on account_id = a.id where role = 'STUDENT' and " + course));
    }

    /** The times of each page, under its reader and its address, where {@code ~} is the course. */
    Map<String, Timings> time(int rounds) throws Exception {
        Map<String, Timings> timings = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            for (String page : PAGES.lines().toList()) {
                if (page.contains("leaderboard") || page.contains("display")) {
                    term.outdateBoards();
                }
                HttpRequest request = request(page, subjects.get(round % subjects.size()));
                long began = System.nanoTime();
                int status = Api.HTTP.send(request, BodyHandlers.discarding()).statusCode();
                timings.computeIfAbsent(page, key -> new Timings()).addSince(began);
                if (status != 200) {
                    errors.add(page + " answered " + status);
                }
            }
        }
        return timings;
    }

    List<String> errors() {
        return List.copyOf(errors);
    }

    private HttpRequest request(String page, Map<String, String> subject) {
        String[] readerAndPath = page.split(" ");
        String path = readerAndPath[1].replace("~", "/courses/practice");
        for (Map.Entry<String, String> value : subject.entrySet()) {
            path = path.replace("{" + value.getKey() + "}", value.getValue());
        }
        HttpRequest.Builder request =
                page.startsWith("display") ? api.request(path) : api.request(path, subject.get(readerAndPath[0]));
        if (page.equals(GRADEBOOK)) {
            request.header("Content-Type", "text/csv").POST(BodyPublishers.ofString(gradebook));
        }
        return request.header("Accept-Encoding", "gzip").build();
    }
}
