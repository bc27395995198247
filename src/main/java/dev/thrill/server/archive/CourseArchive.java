package dev.thrill.server.archive;

import dev.thrill.course.Course;
import dev.thrill.course.CourseProblem;
import dev.thrill.course.StaffLog;
import dev.thrill.platform.catalog.Catalog;
import dev.thrill.platform.database.Queries;
import dev.thrill.platform.web.Download;
import dev.thrill.submission.marks.MarkSheets;
import dev.thrill.submission.marks.MarksCsv;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.zip.ZipOutputStream;

/** Exports a whole course as it stood at one moment. */
@ApplicationScoped
class CourseArchive {
    private static final int TIMEOUT_SECONDS = 1_800;

    private final MarkSheets marks;
    private final Catalog catalog;
    private final StaffLog log;

    CourseArchive(MarkSheets marks, Catalog catalog, StaffLog log) {
        this.marks = marks;
        this.catalog = catalog;
        this.log = log;
    }

    /** The archive is finished before any of it is sent, so a slow download holds no database connection. */
    Response download(Course course) throws IOException {
        FileChannel file = FileChannel.open(
                Files.createTempFile("thrill-archive", ".zip"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        try {
            ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
            QuarkusTransaction.requiringNew()
                    .timeout(TIMEOUT_SECONDS)
                    .run(() -> write(course, new ArchiveWriter(zip, course.id)));
            zip.finish();
            zip.flush();
            return Download.of(Channels.newInputStream(file.position(0)), "application/zip", course.slug + ".zip");
        } catch (IOException | RuntimeException failure) {
            file.close();
            throw failure;
        }
    }

    private void write(Course course, ArchiveWriter writer) {
        Queries.update("set transaction isolation level repeatable read");
        writer.add("marks.csv", MarksCsv.of(marks.of(course, null)).bytes());
        Panache.getSession().doWork(writer::addRecords);
        for (CourseProblem problem : CourseProblem.<CourseProblem>list("course.id", course.id)) {
            catalog.find(problem.problem).ifPresent(writer::addProblem);
        }
        log.recordDownload("exported the course", "As one archive");
    }
}
