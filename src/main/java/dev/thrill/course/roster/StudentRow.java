package dev.thrill.course.roster;

import dev.thrill.account.Usernames;
import dev.thrill.course.people.GroupNames;
import dev.thrill.platform.spreadsheet.Row;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One row of a class list, as a student. */
record StudentRow(ClassList list, Row row, Set<String> knownGroups) {
    private static final int MAX_LENGTH = 200;
    private static final Pattern EMAIL = Pattern.compile("[^@\\s,;<>]+@[^@\\s,;<>]+");
    private static final Pattern EXPONENT = Pattern.compile("(?i)\\d([.,]\\d+)?e\\+\\d+");
    private static final Pattern SHEET_ERROR = Pattern.compile("#(REF!|VALUE!|NAME\\?|DIV/0!|NUM!|NULL!)");
    private static final Pattern NAME_SUFFIX = Pattern.compile("(?i)(jr|sr|ii|iii|iv|phd)\\.?");

    RosterStudent student() {
        String username = list.username(row);
        // As typed, so that a list that went through a word processor changes nobody's name.
        String name = name().replaceAll("[‘’´]", "'").replaceAll("[‐‑–]", "-");
        return new RosterStudent(
                username,
                name.isEmpty() ? username : name,
                orNull(list.email(row)),
                orNull(list.value(row, Field.STUDENT_NUMBER)),
                GroupNames.split(
                        list.value(row, Field.GROUP),
                        knownGroups,
                        list.columns().listsGroups()));
    }

    /** Why the row cannot be taken, or null. */
    @Nullable
    String fault() {
        if (list.columns().overflowedBy(row)) {
            return "it has more cells than there are headings. Put quotation marks around a name that has a comma.";
        }
        for (Field field : Field.values()) {
            String fault = faultIn(
                    list.columns().values(row, field), field == Field.GROUP ? GroupNames.MAX_LINE_LENGTH : MAX_LENGTH);
            if (fault != null) {
                return fault;
            }
        }
        String email = list.email(row);
        String username = list.username(row);
        if (!email.isEmpty() && !EMAIL.matcher(email).matches()) {
            return "\"" + email + "\" is not an e-mail address.";
        }
        if (username.isEmpty()) {
            return "it has no username and no e-mail address.";
        }
        if (Usernames.valid(username).isEmpty()) {
            return "\"" + username + "\" cannot be a username, which has up to 100 of a to z, digits and _ . - + '.";
        }
        String unstorable = unstorable();
        if (unstorable != null) {
            return unstorable;
        }
        if (row.filledCells() == 1 && email.isEmpty() && hasNames()) {
            return "it holds only \"" + username + "\". Give the student a name, or delete the row.";
        }
        return null;
    }

    /** Accounts and groups have rules of their own, and an import must not fail where its preview passed. */
    private @Nullable String unstorable() {
        try {
            RosterStudent student = student();
            Text.optionalLine("the name", student.name(), MAX_LENGTH);
            Text.optionalLine("the e-mail address", student.email(), MAX_LENGTH);
            Text.optionalLine("the student number", student.studentNumber(), MAX_LENGTH);
            return null;
        } catch (Refusal refusal) {
            return refusal.reason().replaceFirst("^The ", "the ");
        }
    }

    private static @Nullable String faultIn(List<String> values, int maxLength) {
        if (values.stream().anyMatch(value -> value.length() > maxLength)) {
            return "a cell is longer than " + maxLength + " characters.";
        }
        if (values.size() > 1) {
            return "two columns with one heading hold \"" + values.get(0) + "\" and \"" + values.get(1)
                    + "\". Rename or delete one of the columns.";
        }
        String value = String.join("", values);
        if (EXPONENT.matcher(value).matches()) {
            return "a spreadsheet has rounded a number to " + value + ". Export the list again, as text.";
        }
        if (SHEET_ERROR.matcher(value).matches()) {
            return "a cell holds the spreadsheet error " + value + ".";
        }
        return value.contains("\ufffd") ? "\"" + value + "\" has lost a letter. Type it again." : null;
    }

    private boolean hasNames() {
        return list.columns().has(Field.FULL_NAME) || list.columns().has(Field.FAMILY_NAME);
    }

    private String name() {
        String given = list.value(row, Field.GIVEN_NAME);
        String family = list.value(row, Field.FAMILY_NAME);
        String full = givenNameFirst(list.value(row, Field.FULL_NAME));
        // Beside one half of the name, a column headed Name often holds just the other half.
        if (given.isEmpty() && !full.contains(family)) {
            given = full;
        } else if (family.isEmpty() && !full.contains(given)) {
            family = full;
        } else if (given.isEmpty() || family.isEmpty()) {
            return full;
        }
        return (given + " " + family).strip();
    }

    private static String givenNameFirst(String name) {
        String[] parts = name.split(" ?, ?", -1);
        return parts.length == 2 && !NAME_SUFFIX.matcher(parts[1]).matches()
                ? (parts[1] + " " + parts[0]).strip()
                : name;
    }

    private static @Nullable String orNull(String value) {
        return value.isEmpty() ? null : value;
    }
}
