package dev.thrill.roster;

import dev.thrill.spreadsheet.Row;
import dev.thrill.spreadsheet.Sheet;
import dev.thrill.spreadsheet.Sheets;
import dev.thrill.spreadsheet.UnreadableTableException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table with a row for each student, found among a file's titles and remarks: a roster or a gradebook. */
public final class ClassList {
    private static final int ROWS_SEARCHED = 50;
    private static final Set<String> NO_VALUE = Set.of("-", "–", "n/a", "#n/a");

    private final Sheet sheet;
    private final Columns columns;

    private ClassList(Sheet sheet, Columns columns) {
        this.sheet = sheet;
        this.columns = columns;
    }

    /** Takes as the header the row with the most known headings, in any reading of the file. */
    public static ClassList read(byte[] file, @Nullable String encoding) throws UnreadableTableException {
        ClassList best = null;
        for (Sheet sheet : Sheets.read(file, encoding)) {
            for (Row row : sheet.rows().stream().limit(ROWS_SEARCHED).toList()) {
                ClassList list = new ClassList(sheet, Columns.of(row));
                if (list.identifiesStudents() && (best == null || list.knownColumns() > best.knownColumns())) {
                    best = list;
                }
            }
        }
        if (best == null) {
            throw new UnreadableTableException("None of the first " + ROWS_SEARCHED + " rows has a heading such as"
                    + " Username or Email. Put a row of headings above the students: username, name, email.");
        }
        Optional<String> fault = best.sheet.fault();
        if (fault.isPresent()) {
            throw new UnreadableTableException(fault.get());
        }
        return best;
    }

    public Sheet sheet() {
        return sheet;
    }

    public Row header() {
        return columns.header();
    }

    Columns columns() {
        return columns;
    }

    /** The rows under the header, less those that systems and people add and that are not students. */
    public List<Row> students() {
        return body().dropWhile(this::isCanvasSetting)
                .filter(row -> !row.cells().equals(header().cells()))
                .filter(row -> !isRemark(row) && !isPretendStudent(row))
                .toList();
    }

    /** Canvas's row of what each column is worth. */
    public Optional<Row> pointsPossible() {
        return body().takeWhile(this::isCanvasSetting).reduce((earlier, later) -> later);
    }

    /** Whether a column holds names, addresses or the like. */
    public boolean describesStudents(int column) {
        String key = Field.key(header().cell(column));
        return Arrays.stream(Field.values()).anyMatch(field -> field.headings().contains(key));
    }

    /** A row's value for a field; empty when it has none. */
    public String value(Row row, Field field) {
        return columns.values(row, field).stream()
                .filter(value -> !NO_VALUE.contains(value.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse("");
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
        return (login.isEmpty() ? email(row) : login).replaceFirst("^#", "").replaceFirst("@.*", "");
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

    /** Canvas puts rows of settings above the students, labelled in the user's language and without an ID. */
    private boolean isCanvasSetting(Row row) {
        boolean unidentified =
                username(row).isEmpty() && value(row, Field.STUDENT_NUMBER).isEmpty();
        return unidentified
                && (isRemark(row)
                        || columns.canvasId()
                                .map(column -> row.cell(column).isEmpty())
                                .orElse(false)
                        || row.cells().stream().anyMatch("Points Possible"::equalsIgnoreCase));
    }

    /** The accounts through which Canvas and Blackboard let staff see a course as a student does. */
    private boolean isPretendStudent(Row row) {
        String login = value(row, Field.USERNAME);
        boolean named = value(row, Field.FULL_NAME).matches("Student, Test|Test Student")
                || (value(row, Field.GIVEN_NAME) + " " + value(row, Field.FAMILY_NAME)).equals("Test Student");
        return login.endsWith("_previewuser") || (named && email(row).isEmpty() && login.matches("([0-9a-f]{40})?"));
    }
}
