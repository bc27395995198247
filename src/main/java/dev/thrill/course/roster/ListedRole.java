package dev.thrill.course.roster;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** What a class list's Role column says of someone. Institutions name their own roles, so some are not known. */
enum ListedRole {
    STUDENT,
    NOT_A_STUDENT,
    UNKNOWN;

    private static final Pattern STUDENT_WORDS = Pattern.compile(
            "(?i)^$|student|learner|participant|teilnehmer|studierende|etudiant|estudiante|alumn|estudante|alun[oa]"
                    + "|leerling|deelnemer");
    private static final Pattern OTHER_WORDS = Pattern.compile(
            "(?i)instruct|teach|lecturer|profess?or|tut(o|eu)r|ass?istant|\\b[gu]?ta\\b|^taenrollment|grader|marker"
                    + "|designer|builder|observer|admin|manager|coordinator|facilitator|staff|faculty|guest"
                    + "|trainer|dozent|lehr(er|ende)|enseignant|docent|leraar");

    /** Someone with several roles is a student if one of them is. */
    static ListedRole of(String cell) {
        String unaccented = Normalizer.normalize(cell, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        List<ListedRole> roles =
                Arrays.stream(unaccented.split(",")).map(ListedRole::ofOne).toList();
        if (roles.contains(STUDENT)) {
            return STUDENT;
        }
        return roles.contains(NOT_A_STUDENT) ? NOT_A_STUDENT : UNKNOWN;
    }

    /** In this order, since a "Student Assistant" teaches. */
    private static ListedRole ofOne(String role) {
        if (OTHER_WORDS.matcher(role).find()) {
            return NOT_A_STUDENT;
        }
        return STUDENT_WORDS.matcher(role).find() ? STUDENT : UNKNOWN;
    }
}
