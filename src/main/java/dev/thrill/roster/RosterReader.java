package dev.thrill.roster;

import dev.thrill.spreadsheet.Row;
import dev.thrill.spreadsheet.UnreadableTableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a class list into students, or into problems that name their rows. */
public final class RosterReader {
    static final int MAX_STUDENTS = 10_000;
    private static final int MAX_REMARKS = 100;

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

    public static Roster read(byte[] file, @Nullable String encoding) {
        try {
            return new RosterReader(ClassList.read(file, encoding)).read();
        } catch (UnreadableTableException unreadable) {
            return Roster.unreadable(String.valueOf(unreadable.getMessage()));
        }
    }

    private Roster read() {
        String header = "Row " + list.header().number() + ": ";
        if (!list.columns().has(Field.USERNAME) && !list.columns().has(Field.EMAIL)) {
            return Roster.unreadable(header + "no column is headed Username or Email, and one of them is needed.");
        }
        List<Row> rows = list.students();
        if (rows.isEmpty()) {
            return Roster.unreadable(header + "there are no students under these headings.");
        }
        if (rows.size() > MAX_STUDENTS) {
            return Roster.unreadable("The file lists more than " + MAX_STUDENTS + " students. Import it in parts.");
        }
        rows.forEach(this::add);
        return new Roster(byUsername.values().stream().map(Listed::student).toList(), few(problems), few(notes));
    }

    private void add(Row row) {
        String place = "Row " + row.number() + ": ";
        StudentRow candidate = new StudentRow(list, row);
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
        } else {
            problems.add(place + "the username " + student.username() + " is also in row " + earlier.row()
                    + ", with other details. Keep one row, or give each their own username.");
        }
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
