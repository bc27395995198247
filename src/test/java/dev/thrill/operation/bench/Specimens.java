package dev.thrill.operation.bench;

import dev.thrill.grading.Grader;
import dev.thrill.grading.LabelledProgram;
import dev.thrill.grading.Report;
import dev.thrill.grading.Scaling;
import dev.thrill.grading.log.RunLog;
import dev.thrill.grading.log.RunLogs;
import dev.thrill.language.RejectedUploadException;
import dev.thrill.language.Upload;
import dev.thrill.language.intake.SourceIntake;
import dev.thrill.operation.harness.Api;
import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemSets;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Real gradings to copy: each labelled program, its recorded run log, and the report that is decided from that. */
record Specimens(List<Specimen> all) {
    record Specimen(Upload upload, RunLog log, Report report) {}

    static Specimens replayed() throws IOException {
        Map<String, Problem> problems = ProblemSets.shipped();
        List<Specimen> all = new ArrayList<>();
        for (LabelledProgram program : LabelledProgram.recorded()) {
            Upload upload = new Upload(program.file().getFileName().toString(), Files.readAllBytes(program.file()));
            RunLog log = program.log();
            Grader.replay(problems.get(program.problem()), log)
                    .ifPresent(report -> all.add(new Specimen(upload, log, report)));
        }
        Collections.shuffle(all, new Random(1));
        return new Specimens(all);
    }

    /** Makes the temporary table {@code specimen}, numbered from 0, with the columns that the product would store. */
    void store(Connection connection) throws SQLException, IOException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("""
                    create temporary table specimen as
                    select 0 as number, problem, problem_version, file_name, language, s.verdict, s.step, failing_case,
                        relative_time, noise, speed_up, needs_review, f.bytes, source, body, l.bytes as log
                    from submission s, submission_file f, report, run_log l with no data""");
        }
        try (PreparedStatement insert = connection.prepareStatement(
                "insert into specimen values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?::jsonb, ?)")) {
            for (int number = 0; number < all.size(); number++) {
                Object[] row = row(number, all.get(number));
                for (int column = 0; column < row.length; column++) {
                    insert.setObject(column + 1, row[column]);
                }
                insert.execute();
            }
        }
    }

    private static Object[] row(int number, Specimen specimen) throws IOException {
        Report report = specimen.report;
        Scaling.Pace pace = report.scaling() == null ? null : report.scaling().pace();
        return new Object[] {
            number,
            report.problem(),
            report.problemVersion(),
            specimen.upload.fileName(),
            report.language(),
            report.verdict().name(),
            report.step(),
            report.failure() == null ? null : report.failure().name(),
            pace == null ? null : pace.relativeTime(),
            pace == null ? null : pace.noise(),
            pace == null ? null : pace.speedUpOverFirstStep(),
            report.needsReview(),
            specimen.upload.bytes(),
            source(specimen.upload),
            Api.JSON.writeValueAsString(report),
            RunLogs.compressed(specimen.log)
        };
    }

    private static String source(Upload upload) {
        try {
            return SourceIntake.read(upload).text();
        } catch (RejectedUploadException rejected) {
            return null;
        }
    }
}
