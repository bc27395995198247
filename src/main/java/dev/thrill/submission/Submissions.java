package dev.thrill.submission;

import dev.thrill.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;

/** Finds submissions. */
@ApplicationScoped
public class Submissions {
    public Submission require(long id) {
        return Submission.<Submission>findByIdOptional(id).orElseThrow(Submissions::notFound);
    }

    /** The same answer whether it is someone else's or does not exist. */
    public static Refusal notFound() {
        return Refusal.notFound("There is no such submission, or it is not yours.");
    }
}
