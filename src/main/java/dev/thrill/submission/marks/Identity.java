package dev.thrill.submission.marks;

import dev.thrill.course.roster.ClassList;
import dev.thrill.course.roster.Field;
import dev.thrill.platform.spreadsheet.Row;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a gradebook's row or the course says of who someone is, ready to compare. What is not said is empty. */
record Identity(String username, String email, String number, String name) {
    static Identity of(ClassList file, Row row) {
        return new Identity(
                lower(file.value(row, Field.USERNAME)),
                file.email(row),
                lower(file.value(row, Field.STUDENT_NUMBER)),
                Stream.of(Field.GIVEN_NAME, Field.FAMILY_NAME, Field.FULL_NAME)
                        .map(field -> file.value(row, field))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" ")));
    }

    /** Earlier imports stored Brightspace's numbers with their {@code #}, and a username where there was no name. */
    static Identity of(StudentMarks student) {
        return new Identity(
                student.username(),
                lower(Objects.requireNonNullElse(student.email(), "")),
                lower(ClassList.withoutHash(Objects.requireNonNullElse(student.studentNumber(), ""))),
                student.name().equals(student.username()) ? "" : student.name());
    }

    /** As a spreadsheet leaves it. */
    String numberWithoutZeros() {
        return number.replaceFirst("^0+(?=\\d+$)", "");
    }

    boolean hasOtherNumberThan(Identity other) {
        return differ(numberWithoutZeros(), other.numberWithoutZeros());
    }

    boolean hasOtherAddressThan(Identity other) {
        return differ(email, other.email);
    }

    /** Names are shortened and reordered, so two differ only when they share no word. */
    boolean hasOtherNameThan(Identity other) {
        Set<String> mine = nameWords();
        Set<String> theirs = other.nameWords();
        return !mine.isEmpty() && !theirs.isEmpty() && Collections.disjoint(mine, theirs);
    }

    private Set<String> nameWords() {
        return Arrays.stream(name.split("[ ,-]"))
                .map(Field::key)
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toSet());
    }

    private static boolean differ(String one, String other) {
        return !one.isEmpty() && !other.isEmpty() && !one.equals(other);
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
