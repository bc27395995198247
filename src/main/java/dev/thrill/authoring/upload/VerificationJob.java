package dev.thrill.authoring.upload;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thrill.authoring.CheckResult;
import dev.thrill.authoring.Verification;
import dev.thrill.authoring.Verifier;
import dev.thrill.platform.catalog.SetArchive;
import dev.thrill.platform.catalog.SetVersion;
import dev.thrill.platform.catalog.SetVersion.State;
import dev.thrill.platform.queue.JobHandler;
import dev.thrill.platform.queue.JobRun;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.Scratch;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Verifies an uploaded set on a worker, with every program of it in the sandbox. */
@ApplicationScoped
class VerificationJob implements JobHandler {
    static final String KIND = "verification";

    private final Sandbox sandbox;
    private final ObjectMapper json;

    VerificationJob(Sandbox sandbox, ObjectMapper json) {
        this.sandbox = sandbox;
        this.json = json;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void run(JobRun run) throws IOException {
        long id = run.subject();
        byte[] zip = QuarkusTransaction.requiringNew().call(() -> version(id).zip());
        try (Scratch folder = Scratch.folder()) {
            String name = SetArchive.unpack(zip, folder.path());
            Verification verification = new Verifier(
                            sandbox,
                            Verifier.Options.USUAL,
                            activity -> run.update(() -> version(id).progress = activity))
                    .verify(folder.path(), name);
            run.finish(() -> record(version(id), verification));
        }
    }

    @Override
    public void giveUp(long id, String reason) {
        SetVersion version = version(id);
        CheckResult fault =
                CheckResult.failed("worker", "Verification could not finish. Upload the set again. " + reason);
        record(version, Verification.of(version.name, List.of(fault)));
    }

    private void record(SetVersion version, Verification verification) {
        try {
            version.verification = json.writeValueAsString(verification);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
        version.state = verification.passed() ? State.VERIFIED : State.FAILED;
        version.progress = "";
    }

    private static SetVersion version(long id) {
        return SetVersion.findById(id);
    }
}
