package dev.thrill.submission.worker;

import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.SandboxException;
import dev.thrill.sandbox.Scratch;
import java.util.Optional;

/** Whether this machine can grade at present. */
final class WorkerHealth {
    /** Enough for the largest inputs of one grading, so that a full disk is never blamed on a submission. */
    private static final long SCRATCH_MEBIBYTES = 256;

    private WorkerHealth() {}

    static Optional<String> fault(Sandbox sandbox) {
        try (Scratch scratch = Scratch.folder()) {
            if (scratch.path().toFile().getUsableSpace() < SCRATCH_MEBIBYTES << 20) {
                return Optional.of("Its scratch space has under " + SCRATCH_MEBIBYTES
                        + " MiB free. Free some, or name another folder in THRILL_SCRATCH.");
            }
            return sandbox.fault();
        } catch (SandboxException failure) {
            return Optional.of(String.valueOf(failure.getMessage()));
        }
    }
}
