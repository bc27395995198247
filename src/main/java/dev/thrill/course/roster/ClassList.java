package dev.thrill.course.roster;

import dev.thrill.platform.spreadsheet.Row;
import dev.thrill.platform.spreadsheet.Sheet;
import dev.thrill.platform.spreadsheet.Sheets;
import dev.thrill.platform.spreadsheet.UnreadableTableException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A table with a row for each student, found among a file's titles and remarks: a roster or a gradebook. */
public record ClassList(Sheet sheet, Columns columns) {
    private static final int ROWS_SEARCHED = 50;
    private static final Set<String> NO_VALUE = Set.of("-", "–", "n/a", "#n/a");
    private static final String NO_HEADINGS = "None of the first " + ROWS_SEARCHED + " rows has a heading such as"
            + " Username or Email. Put a row of headings above the students: username, name, email.";

    /** The labels of the rows that Canvas and Google Classroom put above the students. */
    private static final Pattern POINTS_LABEL = Pattern.compile("points(possible)?|punkte|puntos|pontos|punten");

    private static final Pattern OTHER_LABEL = Pattern.compile("date|datum|fecha|data|classaverage");

    /** A list whose rows can be told apart. */
    public static ClassList read(byte[] file, ReadingOptions reading) throws UnreadableTableException {
        ClassList list = likeliest(file, reading);
        Optional<String> fault = list.fault(reading);
        if (fault.isPresent()) {
            throw new UnreadableTableException(fault.get());
        }
        return list;
    }

    /**
     * Takes as the header the row with the most known headings, in any reading of the file. Where none is known it is
     * the first of the widest rows, so that staff have headings to choose from.
     */
    static ClassList likeliest(byte[] file, ReadingOptions reading) throws UnreadableTableException {
        return Sheets.read(file, reading.encoding()).stream()
                .flatMap(sheet -> sheet.rows().stream()
                        .limit(ROWS_SEARCHED)
                        .map(row -> new ClassList(sheet, Columns.of(row, reading.headings()))))
                .reduce(BinaryOperator.maxBy(Comparator.comparing(ClassList::identifiesStudents)
                        .thenComparingInt(ClassList::knownColumns)
                        .thenComparingLong(list ->
                                list.identifiesStudents() ? 0 : list.header().filledCells())))
                .orElseThrow(() -> new UnreadableTableException(NO_HEADINGS));
    }

    /** Why its rows cannot be read, if they cannot. */
    Optional<String> fault(ReadingOptions reading) {
        return reading.headings().entrySet().stream()
                .filter(choice -> !choice.getValue().isEmpty() && !columns.has(choice.getKey()))
                .map(choice -> "Row " + header().number() + ": no column is headed \"" + choice.getValue()
                        + "\", which was chosen for " + choice.getKey().id() + ".")
                .findFirst()
                .or(() -> identifiesStudents() ? sheet.fault() : Optional.of(NO_HEADINGS));
    }

    public Row header() {
        return columns.header();
    }

    /** The rows under the header, less those that systems and people add and that are not students. */
    public List<Row> students() {
        return body().dropWhile(this::isSetting)
                .filter(row -> !row.cells().equals(header().cells()))
                .filter(row -> !isRemark(row) && !isPretendStudent(row))
                .toList();
    }

    /** Canvas's or Google Classroom's row of what each column is worth. */
    public Optional<Row> pointsPossible() {
        return body().takeWhile(this::isSetting)
                .filter(row -> !isLabelled(row, OTHER_LABEL))
                .reduce((earlier, later) -> isLabelled(earlier, POINTS_LABEL) ? earlier : later);
    }

    /** The column in which Moodle's grading worksheet says what its one assignment is worth. */
    public Optional<Integer> maximumGrade() {
        return columns.maximumGrade();
    }

    /** Whether a column holds names, addresses or the like. */
    public boolean describesStudents(int column) {
        String key = Field.key(header().cell(column));
        return columns.uses(column)
                || Arrays.stream(Field.values())
                        .anyMatch(field -> field.headings().contains(key));
    }

    /** A row's value for a field; empty when it has none. */
    public String value(Row row, Field field) {
        boolean identifier = field == Field.USERNAME || field == Field.STUDENT_NUMBER;
        return columns.values(row, field).stream()
                .filter(value -> !NO_VALUE.contains(value.toLowerCase(Locale.ROOT)))
                .map(value -> identifier ? withoutHash(value) : value)
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Brightspace begins each identifier with a {@code #}, which alone means that there is none. */
    public static String withoutHash(String identifier) {
        return identifier.startsWith("#") ? identifier.substring(1) : identifier;
    }

    /** The address in lower case, which may stand in the username column. */
    public String email(Row row) {
        String email = value(row, Field.EMAIL);
        String login = value(row, Field.USERNAME);
        return (email.isEmpty() && login.contains("@") ? login : email)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^mailto:", "")
                .replaceFirst("^[^<]*<([^<>]+)>$", "$1");
    }

    /** The username in lower case; failing one, the e-mail address up to the {@code @}. */
    public String username(Row row) {
        String login = value(row, Field.USERNAME).toLowerCase(Locale.ROOT);
        return (login.isEmpty() ? email(row) : login).replaceFirst("@.*", "");
    }

    private boolean identifiesStudents() {
        return columns.has(Field.USERNAME) || columns.has(Field.EMAIL) || columns.has(Field.STUDENT_NUMBER);
    }

    private int knownColumns() {
        return columns.positions().size();
    }

    private Stream<Row> body() {
        return sheet.rows().stream().filter(row -> row.number() > header().number());
    }

    private boolean isRemark(Row row) {
        String first = row.cell(0);
        return first.startsWith("# ")
                || (row.filledCells() == 1 && first.matches("```.*|#\\W*"))
                || (!columns.overflowedBy(row)
                        && Arrays.stream(Field.values())
                                .allMatch(field -> value(row, field).isEmpty()));
    }

    /** Canvas's rows of settings may be labelled in any language, but have no ID. */
    private boolean isSetting(Row row) {
        boolean unidentified =
                username(row).isEmpty() && value(row, Field.STUDENT_NUMBER).isEmpty();
        return unidentified
                && (isRemark(row)
                        || columns.canvasId()
                                .map(column -> row.cell(column).isEmpty())
                                .orElse(false)
                        || row.cells().stream().anyMatch("Points Possible"::equalsIgnoreCase)
                        || isLabelled(row, POINTS_LABEL)
                        || isLabelled(row, OTHER_LABEL));
    }

    private boolean isLabelled(Row row, Pattern label) {
        List<String> words = Arrays.stream(Field.values())
                .map(field -> value(row, field))
                .filter(value -> !value.isEmpty())
                .toList();
        return words.size() == 1 && label.matcher(Field.key(words.get(0))).matches();
    }

    /** The accounts through which Canvas and Blackboard let staff see a course as a student does. */
    private boolean isPretendStudent(Row row) {
        String login = value(row, Field.USERNAME);
        boolean named = value(row, Field.FULL_NAME).matches("Student, Test|Test Student")
                || (value(row, Field.GIVEN_NAME) + " " + value(row, Field.FAMILY_NAME)).equals("Test Student");
        return login.endsWith("_previewuser") || (named && email(row).isEmpty() && login.matches("([0-9a-f]{40})?"));
    }
}
