package dev.thrill.authoring.upload;

import dev.thrill.account.Visitor;
import dev.thrill.authoring.Drafts;
import dev.thrill.platform.catalog.SetArchive;
import dev.thrill.platform.catalog.SetName;
import dev.thrill.platform.catalog.SetVersion;
import dev.thrill.platform.catalog.SetVersion.State;
import dev.thrill.platform.catalog.SetZip;
import dev.thrill.platform.database.Queries;
import dev.thrill.platform.queue.Queue;
import dev.thrill.platform.queue.QueuedJob;
import dev.thrill.platform.web.RateLimiter;
import dev.thrill.platform.web.Refusal;
import dev.thrill.problem.InvalidProblemException;
import dev.thrill.problem.Problem;
import dev.thrill.sandbox.Printable;
import dev.thrill.sandbox.Scratch;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Takes a zip as the next version of a problem set, and queues its verification. No program of it runs here. */
@ApplicationScoped
class SetUploads {
    private static final int UPLOADS_AN_HOUR = 60;
    private static final int LONGEST_REASON = 4_000;

    private final Visitor visitor;
    private final Queue queue;
    private final RateLimiter rates;

    SetUploads(Visitor visitor, Queue queue, RateLimiter rates) {
        this.visitor = visitor;
        this.queue = queue;
        this.rates = rates;
    }

    SetVersion receive(@Nullable FileUpload file) {
        if (file == null || file.size() == 0) {
            throw Refusal.badRequest("Choose a zip to upload. 'thrill problem pack NAME' makes one.");
        }
        if (file.size() > SetArchive.MOST_BYTES) {
            throw Refusal.tooLarge("The zip is larger than " + (SetArchive.MOST_BYTES >> 20) + " MiB.");
        }
        rates.spend("sets:" + visitor.id(), UPLOADS_AN_HOUR, Duration.ofHours(1), "That is many uploads in one hour.");
        try (Scratch folder = Scratch.folder()) {
            String name = SetArchive.unpack(Files.readAllBytes(file.uploadedFile()), folder.path());
            // Packed again, it holds the set alone, whatever else was in the zip.
            return store(Drafts.read(folder.path(), name), SetArchive.pack(folder.path(), name));
        } catch (InvalidProblemException e) {
            throw Refusal.badRequest(Printable.of(String.valueOf(e.getMessage()), LONGEST_REASON));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the visitor may replace the set or read its files. */
    boolean mayManage(List<SetVersion> versions) {
        return visitor.isAdmin()
                || versions.stream().anyMatch(version -> Objects.equals(version.uploaderId, visitor.id()));
    }

    @Transactional
    SetVersion store(Problem problem, byte[] zip) {
        Queries.lock("problem set " + problem.name());
        List<SetVersion> versions = SetVersion.named(problem.name());
        if (versions.isEmpty()) {
            SetName.checkNotShipped(problem.name());
        } else if (!mayManage(versions)) {
            throw Refusal.forbidden("Someone else uploaded " + problem.name() + ". Only they or the admin can"
                    + " replace it, so give yours another name.");
        }
        dropUnverified(problem.name());
        Optional<SetVersion> current = SetVersion.current(problem.name());
        if (current.isPresent() && current.get().version.equals(problem.version())) {
            return current.get();
        }
        if (current.isPresent() && current.get().steps != problem.steps().size()) {
            throw Refusal.conflict(problem.name() + " has " + current.get().steps + " steps and this zip has "
                    + problem.steps().size() + ". Marks rest on step numbers, so upload it under a new name.");
        }
        SetVersion version = new SetVersion();
        version.name = problem.name();
        version.version = problem.version();
        version.title = problem.title();
        version.steps = problem.steps().size();
        version.uploaderId = visitor.id();
        version.uploadedAt = Instant.now();
        version.persist();
        SetZip.store(version.id, zip);
        queue.enqueue(QueuedJob.background(VerificationJob.KIND, version.id));
        return version;
    }

    /** A newer upload takes the place of one that failed or still waits. Verified versions are kept for good. */
    private void dropUnverified(String name) {
        for (SetVersion version : SetVersion.named(name)) {
            if (version.state != State.VERIFIED) {
                queue.cancel(VerificationJob.KIND, version.id);
                // Its verification may have ended since it was read.
                SetVersion.delete("id = ?1 and state <> ?2", version.id, State.VERIFIED);
            }
        }
    }
}
