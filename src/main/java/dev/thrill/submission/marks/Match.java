package dev.thrill.submission.marks;

import java.util.ArrayList;
import java.util.List;

/**
 * The student whom a gradebook's row resembles, and how far that can be trusted.
 *
 * @param doubt why it is not sure; empty when it is
 */
record Match(StudentMarks student, Strength strength, String doubt) {
    enum Strength {
        SURE,
        /** Gets the mark, and is listed for staff to check. */
        WEAK,
        /** Gets no mark. */
        CONTRADICTED
    }

    /** The row has the student's whole username, address or number. */
    static Match exact(Identity row, StudentMarks student) {
        Identity known = Identity.of(student);
        List<String> against = contradictions(row, known);
        if (!against.isEmpty()) {
            return new Match(student, Strength.CONTRADICTED, String.join("; ", against));
        }
        // Neither disproves it: people choose their own usernames here, and change their names.
        List<String> doubts = new ArrayList<>();
        if (!row.username().isEmpty()
                && !row.username().equals(known.username())
                && !row.username().startsWith(known.username() + "@")) {
            doubts.add(difference("username", row.username(), known.username()));
        }
        if (row.hasOtherNameThan(known)) {
            doubts.add(difference("name", row.name(), known.name()));
        }
        return new Match(student, doubts.isEmpty() ? Strength.SURE : Strength.WEAK, String.join("; ", doubts));
    }

    /** Only a part of an identifier fits, which is so little that another name is enough to disprove it. */
    static Match partial(Identity row, StudentMarks student, String evidence) {
        Identity known = Identity.of(student);
        List<String> against = contradictions(row, known);
        if (row.hasOtherNameThan(known)) {
            against.add(difference("name", row.name(), known.name()));
        }
        return against.isEmpty()
                ? new Match(student, Strength.WEAK, evidence)
                : new Match(student, Strength.CONTRADICTED, String.join("; ", against));
    }

    private static List<String> contradictions(Identity row, Identity known) {
        List<String> against = new ArrayList<>();
        if (row.hasOtherNumberThan(known)) {
            against.add(difference("student number", row.number(), known.number()));
        }
        if (row.hasOtherAddressThan(known)) {
            against.add(difference("address", row.email(), known.email()));
        }
        return against;
    }

    private static String difference(String what, String there, String here) {
        return "the " + what + " is " + there + " in the file and " + here + " here";
    }
}
