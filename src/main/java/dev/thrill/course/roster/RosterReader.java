package dev.thrill.course.roster;

import dev.thrill.course.people.GroupNames;
import dev.thrill.platform.spreadsheet.Row;
import dev.thrill.platform.spreadsheet.UnreadableTableException;
import dev.thrill.platform.web.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns a class list into students, or into problems that name their rows. */
public final class RosterReader {
    static final int MAX_STUDENTS = 10_000;
    private static final int MAX_REMARKS = 100;
    private static final int MAX_QUOTED_LENGTH = 100;

    private record Listed(int row, RosterStudent student) {}

    private final ClassList list;
    private final Map<String, Listed> byUsername = new LinkedHashMap<>();
    private final Map<String, Integer> rowByNumber = new HashMap<>();
    private final List<String> problems = new ArrayList<>();
    private final List<String> notes;

    private RosterReader(ClassList list) {
        this.list = list;
        notes = new ArrayList<>(list.sheet().notes());
    }

    /** The course's groups tell a cell that lists several from a name that has a comma. */
    public static Roster read(byte[] file, ReadingOptions reading, List<String> courseGroups) {
        try {
            return new RosterReader(ClassList.likeliest(file, reading)).read(reading, courseGroups);
        } catch (UnreadableTableException unreadable) {
            return Roster.unreadable(String.valueOf(unreadable.getMessage()), ColumnUse.NONE);
        }
    }

    private Roster read(ReadingOptions reading, List<String> courseGroups) {
        ColumnUse columns = ColumnUse.of(list.columns());
        List<Row> rows = list.students();
        Optional<String> fault = list.fault(reading).or(() -> faultIn(rows));
        if (fault.isPresent()) {
            return Roster.unreadable(fault.get(), columns);
        }
        Set<String> knownGroups = new HashSet<>(courseGroups);
        rows.stream()
                .map(row -> list.value(row, Field.GROUP))
                .filter(cell -> !cell.isEmpty() && !cell.contains(","))
                .forEach(knownGroups::add);
        noteUnknownRoles(rows);
        rows.forEach(row -> add(row, knownGroups));
        List<RosterStudent> students =
                byUsername.values().stream().map(Listed::student).toList();
        if (students.isEmpty() && problems.isEmpty()) {
            problems.add("Nobody in the file has a student's role. To import them all the same, take no column for"
                    + " the role.");
        }
        noteUnsplitGroups(students, knownGroups);
        return new Roster(students, few(problems), few(notes), columns);
    }

    private Optional<String> faultIn(List<Row> rows) {
        String header = "Row " + list.header().number() + ": ";
        if (!list.columns().has(Field.USERNAME) && !list.columns().has(Field.EMAIL)) {
            return Optional.of(header + "no column is headed Username or Email, and one of them is needed.");
        }
        if (rows.isEmpty()) {
            return Optional.of(header + "there are no students under these headings.");
        }
        return rows.size() > MAX_STUDENTS
                ? Optional.of("The file lists more than " + MAX_STUDENTS + " students. Import it in parts.")
                : Optional.empty();
    }

    private void noteUnknownRoles(List<Row> rows) {
        rows.stream()
                .map(row -> list.value(row, Field.ROLE))
                .distinct()
                .filter(role -> ListedRole.of(role) == ListedRole.UNKNOWN)
                .forEach(
                        role -> notes.add("The role " + quoted(role) + " is not known, and was taken as a student's."));
    }

    private void noteUnsplitGroups(List<RosterStudent> students, Set<String> knownGroups) {
        students.stream()
                .flatMap(student -> student.groups().stream())
                .distinct()
                .filter(name -> name.contains(",") && !knownGroups.contains(name))
                .forEach(name -> notes.add(quoted(name) + " was taken as one new group. If it is several, head the"
                        + " column Groups, or make those groups first."));
    }

    private void add(Row row, Set<String> knownGroups) {
        String place = "Row " + row.number() + ": ";
        String role = list.value(row, Field.ROLE);
        if (ListedRole.of(role) == ListedRole.NOT_A_STUDENT) {
            notes.add(place + quoted(list.username(row)) + " has the role " + quoted(role) + ", and was left out.");
            return;
        }
        StudentRow candidate = new StudentRow(list, row, knownGroups);
        String fault = candidate.fault();
        if (fault != null) {
            problems.add(place + fault);
            return;
        }
        RosterStudent student = candidate.student();
        if (list.columns().has(Field.USERNAME)
                && list.value(row, Field.USERNAME).isEmpty()) {
            notes.add(place + "the username is empty, so " + student.username() + " was taken from the address.");
        }
        Listed earlier = byUsername.putIfAbsent(student.username(), new Listed(row.number(), student));
        if (earlier == null) {
            String number = student.studentNumber();
            Integer sharing = number == null ? null : rowByNumber.putIfAbsent(number, row.number());
            if (sharing != null) {
                problems.add(place + "the student number " + number + " is also in row " + sharing + ".");
            }
        } else if (earlier.student().equals(student)) {
            notes.add(place + "it repeats row " + earlier.row() + ", and was left out.");
        } else if (earlier.student()
                .alsoIn(student.groups())
                .equals(student.alsoIn(earlier.student().groups()))) {
            addGroups(place, earlier, student.groups());
        } else {
            problems.add(place + "the username " + student.username() + " is also in row " + earlier.row()
                    + ", with other details. Keep one row, or give each their own username.");
        }
    }

    /** Some exports have a row for each of a student's sections. */
    private void addGroups(String place, Listed earlier, List<String> groups) {
        RosterStudent student = earlier.student().alsoIn(groups);
        if (String.valueOf(student.group()).length() > GroupNames.MAX_LINE_LENGTH) {
            problems.add(place + "the groups of " + student.username() + " come to more than "
                    + GroupNames.MAX_LINE_LENGTH + " characters.");
        } else {
            byUsername.put(student.username(), new Listed(earlier.row(), student));
            notes.add(place + "it repeats row " + earlier.row() + " but for the group, so " + student.username()
                    + " is in the groups of both.");
        }
    }

    private static String quoted(String cell) {
        return '"' + Text.tidy(cell, MAX_QUOTED_LENGTH) + '"';
    }

    static List<String> few(List<String> remarks) {
        if (remarks.size() <= MAX_REMARKS) {
            return remarks;
        }
        List<String> first = new ArrayList<>(remarks.subList(0, MAX_REMARKS));
        first.add("And " + (remarks.size() - MAX_REMARKS) + " more.");
        return first;
    }
}
