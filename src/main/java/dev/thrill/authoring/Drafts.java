package dev.thrill.authoring;

import dev.thrill.lecture.timing.LectureFile;
import dev.thrill.problem.InvalidProblemException;
import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemFolders;
import dev.thrill.problem.ProblemLoader;
import java.nio.file.Path;

/** Reads a set more strictly than grading does, which trusts that this was done. No program is run. */
public final class Drafts {
    private Drafts() {}

    /** Throws {@link InvalidProblemException} with one mistake on each line of its message. */
    public static Problem read(Path root, String name) {
        Problem problem = ProblemLoader.draft(name, ProblemFolders.of(root, name));
        // The stage would otherwise be the first to read it, in front of a class.
        LectureFile.of(problem);
        return problem;
    }
}
