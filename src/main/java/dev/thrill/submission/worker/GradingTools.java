package dev.thrill.submission.worker;

import dev.thrill.grading.Grader;
import dev.thrill.sandbox.Sandbox;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** The server's sandbox and grader. No setting makes them unconfined. */
@Singleton
class GradingTools {
    @Produces
    @Singleton
    Sandbox sandbox() {
        return Sandbox.confined();
    }

    @Produces
    @Singleton
    Grader grader(Sandbox sandbox) {
        return new Grader(sandbox);
    }
}
